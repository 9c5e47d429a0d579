import { setTimeout as sleep } from "node:timers/promises";
import type { GatewayStats, Ports } from "./api.ts";
import type { Lane } from "./lane.ts";

/** A stalled worker is left out, so that it cannot hold up the report that would show it. */
const PATIENCE_MS = 2000;

export function addCounts(total: Record<string, number>, counts: Readonly<Record<string, number>>): void {
  for (const [name, count] of Object.entries(counts)) total[name] = (total[name] ?? 0) + count;
}

export async function gatherStats(
  lanes: readonly Lane[],
  ports: readonly Ports[],
  restarts: readonly number[],
): Promise<GatewayStats> {
  const late = sleep(PATIENCE_MS, undefined, { ref: false });
  const answers = await Promise.all(
    lanes.map((lane) => Promise.race([lane.calls.ask("figures").catch(() => undefined), late])),
  );
  const stats: GatewayStats = { dropped: {}, unserved: {}, sessions: [], workers: [] };
  for (const [index, lane] of lanes.entries()) {
    const answer = answers[index];
    if (!answer) continue;
    const { dropped, unserved, sessions, ...figures } = answer;
    addCounts(stats.dropped, dropped);
    addCounts(stats.unserved, unserved);
    stats.sessions.push(...sessions);
    stats.workers.push({
      ...figures,
      index,
      port: ports[index]?.worldPort ?? 0,
      restarts: restarts[index] ?? 0,
      sessions: sessions.length,
      outputBytes: lane.output.unreadBytes + lane.output.backlogBytes,
      inputWaitMs: lane.input.waitMs,
    });
  }
  return stats;
}
