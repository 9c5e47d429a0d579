import type { PetKind } from "@shardwright/components/brains";
import { defineTopic } from "@shardwright/engine";
import type { Ability } from "@shardwright/schema/pack/abilities";
import type { Entity } from "../core/world.ts";

/** An ability has reached one of its targets, before its effects. */
export const castOn = defineTopic<{ caster: Entity; target: Entity; ability: Ability }>("castOn");
/** An ability calls for a pet. `target` is the enemy that it was cast at, or 0. */
export const summoning = defineTopic<{ owner: Entity; target: Entity; ability: Ability; npc: number; kind: PetKind }>(
  "summoning",
);
export const effectEnded = defineTopic<{ bearer: Entity; abilityId: number }>("effectEnded");
/** A player has picked an ability of its book. A listener that does the rest itself, as harvesting does, sets `handled`. */
export const abilityChosen = defineTopic<{ player: Entity; ability: Ability; handled: boolean }>("abilityChosen");
