import { defineTopic } from "@shardwright/engine";
import type { Entity } from "../core/world.ts";

/** The NPC has begun to fight. */
export const aggroed = defineTopic<{ npc: Entity; enemy: Entity }>("aggroed");
/** The NPC has lived through its fight, and has no enemy left. */
export const combatReset = defineTopic<{ npc: Entity }>("combatReset");
/** The last living member of a spawn group has died. */
export const groupDied = defineTopic<{ npc: Entity; killer: Entity }>("groupDied");
/** A scripted brain's turn. `enemy` is its most hated, or 0. */
export const thinking = defineTopic<{ npc: Entity; enemy: Entity }>("thinking");
