const PERIOD_MS = 500;
const BUSY = 0.85;
const RELAXED = 0.65;
const STEP = 1.3;
const MOST = 20;

/**
 * By how much to stretch the pause between rounds: 1, unless this thread has had no time to spare. Positions are all
 * that can give way, and if they did not, chat would queue behind them.
 */
export function createStrain(): (nowMs: number) => number {
  let since = performance.eventLoopUtilization();
  let dueAtMs = 0;
  let strain = 1;
  return (nowMs) => {
    if (nowMs < dueAtMs) return strain;
    const { utilization } = performance.eventLoopUtilization(since);
    since = performance.eventLoopUtilization();
    dueAtMs = nowMs + PERIOD_MS;
    if (utilization > BUSY) strain = Math.min(MOST, strain * STEP);
    else if (utilization < RELAXED) strain = Math.max(1, strain / STEP);
    return strain;
  };
}
