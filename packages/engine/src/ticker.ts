/** After a longer stall the missed ticks are skipped, not run back to back. */
const MAX_CATCH_UP_TICKS = 4;

/** Calls `step` every `stepMs` without drift, telling it how late it is. Returns the way to stop. */
export function startTicker(stepMs: number, step: (latenessMs: number) => void): () => void {
  let dueMs = performance.now();
  let timer = setTimeout(run);
  function run(): void {
    const latenessMs = Math.max(0, performance.now() - dueMs);
    if (latenessMs > MAX_CATCH_UP_TICKS * stepMs) dueMs += latenessMs;
    dueMs += stepMs;
    timer = setTimeout(run, dueMs - performance.now());
    step(latenessMs);
  }
  return () => clearTimeout(timer);
}
