import type { TimerTask } from "@shardwright/components/core";
import type { Table } from "@shardwright/components/table";
import type { Timer } from "@shardwright/engine";
import { query } from "bitecs";
import { attach } from "./entities.ts";
import { attempt } from "./faults.ts";
import { defineSystem } from "./feature.ts";
import type { Entity, World } from "./world.ts";

/** Timers beyond this wait for the next tick. */
const MAX_FIRED_PER_TICK = 2000;
const PLAYERS_PER_STRIDE = 20;
const LONGEST_STRIDE = 5;

/** Runs once, in a later tick, unless the owner is gone by then (SC-7). For the world's own timers, see `worldEntity`. */
export function after(world: World, owner: Entity, name: string, delayMs: number, run: () => void): void {
  start(world, delayMs, { owner, name, repeatMs: 0, run });
}

export function every(world: World, owner: Entity, name: string, periodMs: number, run: () => void): void {
  start(world, periodMs, { owner, name, repeatMs: Math.max(1, periodMs), run });
}

/** Cancels every timer of that name, and says whether there was one. */
export function cancelTimer(world: World, owner: Entity, name: string): boolean {
  const owned = world.components.Timers[owner];
  let found = false;
  for (const timer of owned ?? []) {
    if (timer.task.name !== name) continue;
    world.resources.timers.cancel(timer);
    owned?.delete(timer);
    found = true;
  }
  return found;
}

/** The first entity of every world, which owns what nothing else does. */
export const worldEntity: Entity = 1;

/** True once in each period. Entities pass their id as `stagger` to spread their turns over it. */
export function isTurn(world: World, periodMs: number, stagger = 0): boolean {
  return (world.clock.tick + stagger) % ticksIn(world, periodMs) === 0;
}

/** An integer to V8 too, which takes the remainder of a fraction many times more slowly. */
const ticksIn = (world: World, periodMs: number): number =>
  Math.max(1, Math.round(periodMs / world.settings.stepMs)) | 0;

/** Those with all these components whose turn it is, as `isTurn` would say. It reads nothing of the others. */
export function eachInTurn(world: World, periodMs: number, ...components: Table<unknown>[]): Entity[] {
  const { Doomed } = world.components;
  const period = ticksIn(world, periodMs);
  const due = (period - (world.clock.tick % period)) % period;
  const found: Entity[] = [];
  const all = query(world, components);
  for (let at = 0; at < all.length; at++) {
    const eid = all[at] as Entity;
    if (eid % period === due && !Doomed[eid]) found.push(eid);
  }
  world.tally.handled += found.length;
  return found;
}

/** How many ticks apart the NPCs that are not fighting take their steps: 1, until the world holds a crowd. */
export const strollingStride = (world: World): number =>
  Math.min(LONGEST_STRIDE, 1 + Math.floor(world.resources.players.byCharacter.size / PLAYERS_PER_STRIDE));

function start(world: World, delayMs: number, task: TimerTask): void {
  const { Timers } = world.components;
  const owned = Timers[task.owner] ?? attach(world, task.owner, Timers, new Set<Timer<TimerTask>>());
  owned.add(world.resources.timers.add(world.clock.nowMs + Math.max(1, delayMs || 0), task));
}

export const fireTimers = defineSystem({
  name: "timers",
  reads: ["Doomed"],
  writes: ["Timers"],
  run(world, { Timers, Doomed }) {
    for (let fired = 0; fired < MAX_FIRED_PER_TICK; fired++) {
      const timer = world.resources.timers.takeDue(world.clock.nowMs);
      if (!timer) return;
      const { task } = timer;
      Timers[task.owner]?.delete(timer);
      if (Doomed[task.owner]) continue;
      if (task.repeatMs > 0) start(world, task.repeatMs, task);
      world.tally.handled++;
      attempt(world, `The timer ${task.name}`, task.run);
    }
  },
});
