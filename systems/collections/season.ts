import type { Collection } from "@shardwright/schema/pack/collections";
import type { World } from "../core/world.ts";

/** Days are UTC. Both ends count, and a yearly season may run over New Year. */
function isInSeason({ start, end }: NonNullable<Collection["season"]>, nowMs: number): boolean {
  const date = new Date(nowMs).toISOString().slice(0, 10);
  const hasBegun = date.slice(-start.length) >= start;
  const hasNotEnded = date.slice(-end.length) <= end;
  const wraps = start.length === end.length && start.length < date.length && start > end;
  return wraps ? hasBegun || hasNotEnded : hasBegun && hasNotEnded;
}

/** Whether pieces can be added now. With both a season and an event, either one opens it. */
export function isOpen(world: World, { season, event }: Collection): boolean {
  if (!season && event === undefined) return true;
  const isRunning = event !== undefined && world.resources.runningEvents.has(event);
  return isRunning || (season !== undefined && isInSeason(season, world.clock.nowMs));
}
