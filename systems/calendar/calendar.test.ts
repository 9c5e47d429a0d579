import { expect, test } from "vitest";
import { tunables } from "../core/tunables.ts";
import { createScenario } from "../testing/scenario.ts";

const FAIR = {
  id: 1,
  name: "Fair",
  schedule: "0 20 * * *",
  timeZone: "Europe/Berlin",
  durationMinutes: 30,
  startMessage: "Roll up!",
  tunables: { "Chat.SayRange": 99 },
};

function at(time, { event = FAIR, store } = {}) {
  const scenario = createScenario({ pack: { events: [event] }, nowMs: Date.parse(time), store });
  const ann = scenario.join({ name: "Ann" });
  const news = (seconds) => scenario.wait(seconds) ?? ann.take("text").map(({ text }) => text);
  const ends = () => scenario.logged.filter(({ text }) => text === "Fair has ended.").length;
  return { ...scenario, ann, news, ends, sayRange: () => tunables(scenario.world)["Chat.SayRange"] };
}

test("SC-9 an event starts at its local hour on both sides of a daylight-saving change", () => {
  for (const time of ["2026-03-28T18:59:57Z", "2026-03-29T17:59:57Z"]) {
    const { news, sayRange } = at(time);
    expect([news(1), sayRange()]).toEqual([[], 30]);
    expect([news(3), sayRange()]).toEqual([["Roll up!"], 99]);
  }
});

test("SC-9 an event in the hour that the clocks repeat runs once", () => {
  const event = { ...FAIR, schedule: "30 2 * * *", durationMinutes: 0.05 };
  const first = at("2026-10-25T00:29:58Z", { event });
  expect(first.news(8)).toEqual(["Roll up!", "Fair has ended."]);
  expect(at("2026-10-25T01:29:58Z", { event, store: first.store }).news(8)).toEqual([]);
});

test("SC-9 players ask the time left, and staff start, end and skip", () => {
  const { ann, console, news } = at("2026-01-01T17:00:00Z");
  expect(ann.command("/events")).toBe("Fair begins in 2 h.");
  expect(console("/event skip Fair")).toBe("Fair begins in 1 d 2 h.");
  expect(console("/event start Fair 5")).toBe("Fair ends in 5 min.");
  console("/event end fair");
  expect(news(2)).toEqual(["Roll up!", "Fair has ended."]);
  expect(console("/event end fair")).toBe("Fair is not running.");
});

test("SC-9 an event on one date runs then, even if the server starts late", () => {
  const event = { ...FAIR, schedule: "2026-05-01T12:00:00" };
  const late = at("2026-05-01T10:10:00Z", { event });
  expect([late.sayRange(), late.console("/events")]).toEqual([99, "Fair ends in 20 min."]);
  expect(at("2026-05-01T11:00:00Z", { event }).console("/events")).toBe("Fair is not scheduled.");
});

test("SC-10 after a restart an event resumes with its effects, or ends once if overdue", () => {
  const { store, console } = at("2026-01-01T10:00:00Z");
  console("/event start Fair 60");
  const resumed = at("2026-01-01T10:30:00Z", { store });
  expect([resumed.sayRange(), resumed.ends()]).toEqual([99, 0]);
  const overdue = at("2026-01-01T12:00:00Z", { store });
  expect([overdue.sayRange(), overdue.ends()]).toEqual([30, 1]);
  expect(at("2026-01-01T12:05:00Z", { store }).ends()).toBe(0);
});
