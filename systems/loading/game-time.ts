import type { GameDate, LoadingMessage } from "@shardwright/schema/messages/loading";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";

/** The calendar follows the clock, so it needs no saving, and every process of a cluster agrees on it. */
const EPOCH = { unixMs: Date.UTC(2026, 0, 1), year: 4068 };
const HOUR = 60;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;
const YEAR = 12 * MONTH;

export function gameDate(world: World): GameDate {
  const minuteMs = 1000 * tunables(world)["World.SecondsPerGameMinute"];
  const minutes = Math.max(0, EPOCH.year * YEAR + Math.floor((world.clock.nowMs - EPOCH.unixMs) / minuteMs));
  return {
    year: Math.floor(minutes / YEAR),
    month: Math.floor((minutes % YEAR) / MONTH),
    day: Math.floor((minutes % MONTH) / DAY),
    hour: Math.floor((minutes % DAY) / HOUR),
    minute: minutes % HOUR,
  };
}

export const gameTime = (world: World): LoadingMessage => ({
  type: "gameTime",
  date: gameDate(world),
  unixSeconds: Math.floor(world.clock.nowMs / 1000),
});
