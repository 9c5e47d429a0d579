import { defineTopic } from "@shardwright/engine";
import type { Entity } from "../core/world.ts";

/** Any hostile act, whether it lands or not, before its damage is taken. `hate` is what it earns. */
export const attacked = defineTopic<{ attacker: Entity; victim: Entity; hate: number }>("attacked");
/** An auto-attack is about to be made. Listeners may change `accuracy`, the percent added to its chance. */
export const swinging = defineTopic<{ attacker: Entity; victim: Entity; damageType: string; accuracy: number }>(
  "swinging",
);
/** A blow has landed, and its damage is yet to be taken. Listeners may change `amount`. */
export const wounding = defineTopic<{ victim: Entity; attacker: Entity; amount: number }>("wounding");

/** By damage or a heal, not by regeneration. `change` is negative for damage; `by` is 0 if nobody did it. */
export const healthChanged = defineTopic<{ spawn: Entity; by: Entity; change: number }>("healthChanged");
/** `killer` is 0 if nobody did it. */
export const died = defineTopic<{ victim: Entity; killer: Entity }>("died");
/** Follows an NPC's death, with the players who share in it. There is at least one. */
export const killCredited = defineTopic<{ victim: Entity; players: readonly Entity[] }>("killCredited");
export const revived = defineTopic<{ player: Entity }>("revived");
