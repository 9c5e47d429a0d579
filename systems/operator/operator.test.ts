import { TUNABLES } from "@shardwright/schema/tunables/index";
import { expect, test } from "vitest";
import { createScenario } from "../testing/scenario.ts";

function withEdits(options) {
  const edits = [];
  const editContent = (request) => edits.push(...request.edits) && { ok: true, changes: {} };
  return { edits, ...createScenario({ ...options, services: { editContent } }) };
}

test("/tick gives staff the profiler's lines, and is not for players", () => {
  const { join } = createScenario({ services: { summariseTicks: () => ["first", "second"] } });
  expect(join({ name: "Staff", status: 100 }).command("/tick")).toBe("first\nsecond");
  expect(join({ name: "Guest", status: 0 }).command("/tick")).toBe("/tick needs admin status 100.");
});

test("/tunable set stores a value of the tunable's type, under the spelling that a pack has used", () => {
  const { console, edits } = withEdits({ pack: { tunables: [{ name: "R_Zone.ViewDistance", value: 90 }] } });
  expect(console('/tunable set zone.viewdistance "120"')).toBe("Zone.ViewDistance is now 120.");
  expect(edits).toEqual([{ action: "upsert", kind: "tunables", entry: { name: "R_Zone.ViewDistance", value: 120 } }]);
});

test("/tunable refuses what would not hold, and says why", () => {
  const { console, edits } = withEdits({ tunables: { "Zone.ViewMargin": 5 } });
  expect(console("/tunable set Zone.ViewDistance 0")).toBe("Zone.ViewDistance must be a number from 1 to 5000.");
  expect(console("/tunable set Zone.ViewMargin 9")).toMatch(/fixed by the server's settings/);
  expect(console("/tunable set Zone.Nothing 9")).toMatch(/must be one that \/tunables lists/);
  expect(console("/tunable reset Zone.ViewDistance")).toBe("No pack sets Zone.ViewDistance.");
  expect(edits).toEqual([]);
});

test("a secret typed into /tunable set is neither stored nor logged", () => {
  const { console, edits, logged } = withEdits();
  const [name] = Object.entries(TUNABLES).find(([, { secret }]) => secret);
  expect(console(`/tunable set ${name} hunter2`)).toMatch(/not a secret/);
  expect(JSON.stringify([edits, logged])).not.toContain("hunter2");
});
