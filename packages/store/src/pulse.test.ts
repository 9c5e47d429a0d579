import { expect, onTestFinished, test, vi } from "vitest";
import { createPulse, watchPulse, withPulse } from "./pulse.ts";

test("a statement that never ends is noticed, and neither idleness nor a run of statements is", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [pulse, onStuck] = [createPulse(), vi.fn()];
  const stop = watchPulse(pulse, 1000, onStuck);
  vi.advanceTimersByTime(5000);
  for (let statement = 0; statement < 5; statement++) await withPulse(pulse, async () => vi.advanceTimersByTime(900));
  expect(onStuck).not.toHaveBeenCalled();
  withPulse(pulse, () => new Promise(() => {}));
  vi.advanceTimersByTime(5000);
  expect(onStuck).toHaveBeenCalledOnce();
  stop();
});
