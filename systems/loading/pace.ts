import { defineTopic } from "@shardwright/engine";
import { emit } from "../core/emit.ts";
import { send } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";

/** Listeners add what hastens or slows a character to `speedPercent`. */
export const pacing = defineTopic<{ player: Entity; speedPercent: number }>("pacing");

export const speedPercentOf = (world: World, player: Entity): number =>
  emit(world, pacing, { player, speedPercent: 0 }).speedPercent;

/** Call it when what a `pacing` listener would say has changed. */
export function sendRunSpeed(world: World, player: Entity): void {
  send(world, player, { type: "runSpeed", speedPercent: speedPercentOf(world, player) });
}
