import { LRUCache } from "lru-cache";

const MOST_KEYS = 20_000;
const FORGET_MS = 15 * 60_000;
const LONGEST_WAIT_MS = 60_000;

/** After `freeFailures`, a key must wait a second, and twice as long after each further failure. */
export function createThrottle(freeFailures: number, now: () => number) {
  const entries = new LRUCache<string, { failures: number; atMs: number }>({ max: MOST_KEYS });
  return {
    blocks(key: string): boolean {
      const entry = entries.get(key);
      if (!entry || entry.failures < freeFailures) return false;
      return now() - entry.atMs < Math.min(1000 * 2 ** (entry.failures - freeFailures), LONGEST_WAIT_MS);
    },
    fail(key: string): void {
      const entry = entries.get(key);
      const earlier = entry && now() - entry.atMs < FORGET_MS ? entry.failures : 0;
      entries.set(key, { failures: earlier + 1, atMs: now() });
    },
    forgive(key: string): void {
      entries.delete(key);
    },
  };
}
