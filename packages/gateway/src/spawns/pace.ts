import type { Zone } from "./state.ts";

/** Rounds are at least this far apart for each client, since datagrams are most of the work: 0.25 s for 2,000. */
const MS_PER_CLIENT = 0.125;
/** And for each player in a viewer's sight, up to a pause that still shows every move of one who reports 4 a second. */
const NEIGHBOURS = { msEach: 0.7, mostMs: 140 };
/** A spawn's updates are this far apart for each pair of players in sight of each other: 0.6 s for 500. */
const MS_PER_PAIR = 0.0023;
const LONGEST_PAUSE_MS = 1000;
const DISTANT_ROUND_MS = 500;
/** On a busy worker, distant spawns are sent in no more than one round of this many. */
const ROUNDS_PER_DISTANT = 4;
/** Longer pauses are rounded to this, so that the zones' turns stay put while players come and go. */
const GRAIN_MS = 50;
/** Its multiples spread evenly over a period, however many there are. */
const GOLDEN_RATIO = 0.618;

export const workerPauseMs = (clients: number, strain: number): number =>
  Math.min(LONGEST_PAUSE_MS, MS_PER_CLIENT * clients * strain);

/** Each zone has its own moment in the period, or one stall would leave all their rounds in the same tick for good. */
function nextTurnMs({ key }: Zone, nowMs: number, pauseMs: number): number {
  if (pauseMs < 2 * GRAIN_MS) return nowMs + pauseMs;
  const periodMs = GRAIN_MS * Math.round(pauseMs / GRAIN_MS);
  return nowMs + periodMs - ((nowMs + key * GOLDEN_RATIO * periodMs) % periodMs);
}

export const nextDistantRoundMs = (zone: Zone, nowMs: number, leastPauseMs: number): number =>
  ROUNDS_PER_DISTANT * leastPauseMs > DISTANT_ROUND_MS
    ? nextTurnMs(zone, nowMs, ROUNDS_PER_DISTANT * leastPauseMs)
    : nowMs + DISTANT_ROUND_MS;

/**
 * When the zone's next round is, and what share of its changed spawns this one takes. A dense crowd's updates go a part
 * at a time, since chat would wait behind all of them at once.
 */
export function paceOf(zone: Zone, nowMs: number, leastPauseMs: number): { nextRoundMs: number; share: number } {
  let inView = 0;
  let seated = 0;
  for (const viewer of zone.viewers) {
    inView += viewer?.playersInView ?? 0;
    seated += viewer ? 1 : 0;
  }
  // Other workers' viewers are unknown here, so this worker's stand for all the zone's players.
  const neighbours = inView / Math.max(1, seated);
  const forNeighbours = Math.min(NEIGHBOURS.mostMs, NEIGHBOURS.msEach * neighbours);
  const forPairs = Math.min(LONGEST_PAUSE_MS, MS_PER_PAIR * zone.players * neighbours);
  const pauseMs = Math.max(forNeighbours, leastPauseMs);
  return {
    nextRoundMs: leastPauseMs > forNeighbours ? nextTurnMs(zone, nowMs, pauseMs) : nowMs + pauseMs,
    share: forPairs > pauseMs ? pauseMs / forPairs : 1,
  };
}
