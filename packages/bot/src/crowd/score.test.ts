import { expect, test } from "vitest";
import { Score } from "./score.ts";

test("a late copy is missing and awaited until it comes, and its wait is counted", () => {
  const score = new Score();
  score.said("hail", 2, 1000);
  score.heard("hail", 0, 1040);
  expect(score.report(1500)).toMatchObject({ lines: 0, chatMissing: 0 });
  expect(score.report(3500)).toMatchObject({ lines: 1, chatMissing: 1, chatDelivered: 0.5 });
  expect(score.isAwaitingChat(3500)).toBe(true);

  score.heard("hail", 0, 4000);
  expect(score.isAwaitingChat(4000)).toBe(false);
  expect(score.report(4000)).toMatchObject({ chatMissing: 0, chatDelivered: 1, chatMs: { p50: 40, p99: 3000 } });
});

test("a copy that never comes stays missing, and is no longer awaited", () => {
  const score = new Score();
  score.said("hail", 1, 0);
  expect(score.isAwaitingChat(31_000)).toBe(false);
  score.said("again", 0, 31_000);
  expect(score.report(31_000).chatMissing).toBe(1);
});
