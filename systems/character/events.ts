import { defineTopic } from "@shardwright/engine";
import type { StatValues } from "@shardwright/schema/messages/character";
import type { Entity } from "../core/world.ts";

/** Listeners add what gear, effects or scripts give to `bonuses`. Call `refreshStats` when that changes. */
export const statsGathered = defineTopic<{ player: Entity; bonuses: StatValues }>("statsGathered");
export const statsChanged = defineTopic<{ player: Entity }>("statsChanged");
/** Of the adventure level. The stats have already followed. */
export const levelChanged = defineTopic<{ player: Entity; from: number; to: number }>("levelChanged");
/** Of the adventure class. */
export const classChanged = defineTopic<{ player: Entity; from: number; to: number }>("classChanged");
/** A new character has its stats, skills and items, and is in no zone yet. */
export const characterCreated = defineTopic<{ player: Entity }>("characterCreated");
