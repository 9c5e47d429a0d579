import { setImmediate as nextTurn } from "node:timers/promises";
import type { Content } from "@shardwright/schema/content";

/** A tick that comes due waits no longer than this. */
const SLICE_MS = 2;

/**
 * Gives a function that reads a zone's definitions between ticks, while a client is on its way there. Content parses a
 * definition at its first use, which would otherwise double the cost of the ticks that load the zone.
 */
export function zoneReader(): (content: Content, zoneId: number) => Promise<void> {
  const read = new WeakMap<Content, Set<number>>();
  return async (content, zoneId) => {
    const zones = read.get(content) ?? new Set<number>();
    if (zones.has(zoneId)) return;
    read.set(content, zones.add(zoneId));
    let sliceEndMs = 0;
    for (const id of content.placements.idsBy("zone", zoneId)) {
      if (performance.now() > sliceEndMs) {
        await nextTurn();
        sliceEndMs = performance.now() + SLICE_MS;
      }
      for (const { spawn } of content.placements.get(id)?.spawns ?? []) content.spawns.get(spawn);
    }
  };
}
