import { attach } from "@shardwright/systems/core/entities";
import { spawnIdOf } from "@shardwright/systems/core/spawns";
import { after, cancelTimer, worldEntity } from "@shardwright/systems/core/timers";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import type { Call } from "./define.ts";

const coreName = (name: string) => `script ${name}`;

/**
 * SC-7. `fire` runs within the tick's budget, and gives the delay until it should run again, if it should.
 * A timer counts against its owner until then, so timers that breed cannot pile up.
 */
export function startTimer(
  { world, scripts, script }: Call,
  owner: Entity,
  name: string,
  delayMs: number,
  fire: () => number | undefined,
): void {
  const { ScriptTimers, Doomed } = world.components;
  const timers = ScriptTimers[owner] ?? attach(world, owner, ScriptTimers, new Set<{ name: string }>());
  const most = tunables(world)["Scripts.TimersPerOwner"];
  if (timers.size >= most) {
    const whose = owner === worldEntity ? "the world" : spawnIdOf(world, owner) ? "the spawn" : "the zone";
    throw new RangeError(`${whose} has ${most} timers already (Scripts.TimersPerOwner)`);
  }
  const timer = { name };
  const isLive = () => ScriptTimers[owner] === timers && timers.has(timer) && !Doomed[owner];
  const run = () => {
    const againMs = isLive() ? fire() : undefined;
    if (againMs !== undefined && isLive()) wait(againMs);
    else timers.delete(timer);
  };
  const wait = (ms: number) =>
    after(world, owner, coreName(name), ms, () => scripts.later(world, script, run) || timers.delete(timer));
  timers.add(timer);
  wait(delayMs);
}

/** With no name, all that scripts gave the owner. */
export function stopTimers(world: World, owner: Entity, name: string): void {
  const timers = world.components.ScriptTimers[owner];
  for (const timer of timers ?? []) {
    if (name && timer.name !== name) continue;
    timers?.delete(timer);
    cancelTimer(world, owner, coreName(timer.name));
  }
}
