import { afterEach, expect, test, vi } from "vitest";
import { createStrain } from "./strain.ts";

afterEach(() => vi.restoreAllMocks());

test("rounds stretch while the thread is busy, up to a bound, and come back only once it has time to spare", () => {
  const load = { utilization: 0.5 };
  vi.spyOn(performance, "eventLoopUtilization").mockReturnValue(load);
  const strainAt = createStrain();
  let nowMs = 0;
  function after(seconds, utilization) {
    load.utilization = utilization;
    for (const endMs = nowMs + seconds * 1000; nowMs < endMs; nowMs += 50) strainAt(nowMs);
    return strainAt(nowMs - 1);
  }
  expect(after(5, 0.8)).toBe(1);
  expect(after(1, 0.9)).toBeCloseTo(1.69);
  expect(after(60, 0.9)).toBe(20);
  expect(after(60, 0.7)).toBe(20);
  expect(after(10, 0.5)).toBe(1);
});
