import fc from "fast-check";
import { expect, test } from "vitest";
import { TimerQueue } from "./timer-queue.ts";

test("timers come out by due time, then by arrival, and cancelled ones never do", () => {
  const plans = fc.array(fc.record({ dueMs: fc.nat(20), isCancelled: fc.boolean() }), { maxLength: 60 });
  const property = fc.property(plans, (planned) => {
    const queue = new TimerQueue();
    const timers = planned.map((plan) => queue.add(plan.dueMs, plan));
    for (const timer of timers) if (timer.task.isCancelled) queue.cancel(timer);
    const expected = planned.filter((plan) => !plan.isCancelled && plan.dueMs <= 15).sort((a, b) => a.dueMs - b.dueMs);
    for (const plan of expected) expect(queue.takeDue(15).task).toBe(plan);
    expect(queue.takeDue(15)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});
