import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "./context.ts";

const RETRY_MS = 100;

/**
 * Repeats an attempt that needs another process, for as long as a dead one can keep its lease. It gives up at once while
 * NATS is away, since then no lease is about to end.
 */
export async function outlasting<Result>({ bus, leaseMs }: Context, attempt: () => Promise<Result>): Promise<Result> {
  const endMs = performance.now() + 2 * leaseMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!bus.isConnected() || performance.now() > endMs) throw error;
      await sleep(RETRY_MS, undefined, { ref: false });
    }
  }
}
