import { contentRefused } from "@shardwright/schema/services/content";
import { expect, test } from "vitest";
import { createScenario, MEADOW } from "../testing/scenario.ts";

const FAULT = { severity: "error", message: "item 1, prise: unknown key", file: "a.yaml", line: 3, column: 5 };
const REPORT = { errors: 1, warnings: 0, faults: [FAULT] };
const told = (player) => player.take("text").map(({ text }) => text);

test("RE-4 /reload says what changed, or why nothing did, and is for staff", () => {
  const outcomes = [
    { ok: true, changes: { items: [1, 2] } },
    { ok: false, ...REPORT },
  ];
  const scenario = createScenario({ services: { reloadContent: () => outcomes.shift() } });
  expect(scenario.join({ name: "Ann", status: 0 }).command("/reload")).toContain("needs admin status 100");
  expect(scenario.console("/reload rules")).toBe("Reloaded: changed items (2).");
  expect(scenario.console("/reload")).toContain("a.yaml:3:5: error: item 1, prise: unknown key");
});

test("designers in the game hear of a broken file and of a change, and players do not", () => {
  const scenario = createScenario();
  const [designer, player] = [scenario.join({ name: "Dee", status: 100 }), scenario.join({ name: "Ann", status: 0 })];
  told(designer);
  scenario.notify(contentRefused, REPORT);
  scenario.reload({ items: [{ id: 1, name: "Rock" }] });
  expect(told(designer)).toEqual(
    expect.arrayContaining(["a.yaml:3:5: error: item 1, prise: unknown key", "The world has changed items (1)."]),
  );
  expect(told(player)).toEqual([]);
});

test("SC-1 a tunable comes from the zone's rule set, a setting, a pack, the world's rule set or its default", () => {
  const ruleSets = [1, 2].map((id) => ({ id, values: { "R_Player.maxlevel": id * 10 } }));
  const world = { ruleSets, variables: [{ name: "default_ruleset_id", value: "1" }] };
  const pack = { ...world, tunables: [{ name: "Player.MaxLevel", value: 30 }] };
  const settings = { "Player.MaxLevel": 40 };
  const shown = (options) => createScenario(options).join({ status: 100 }).command("/tunables player.maxlevel");
  expect(shown({})).toBe("Player.MaxLevel = 50 (default)");
  expect(shown({ pack: world })).toBe("Player.MaxLevel = 10 (world rule set)");
  expect(shown({ pack })).toBe("Player.MaxLevel = 30 (pack)");
  expect(shown({ pack, tunables: settings })).toBe("Player.MaxLevel = 40 (setting)");
  const zones = [{ ...MEADOW, ruleSet: 2 }];
  expect(shown({ pack: { ...pack, zones }, tunables: settings })).toBe("Player.MaxLevel = 20 (zone rule set)");
});

test("/tunables never shows a secret", () => {
  const scenario = createScenario({ tunables: { "Discord.DiscordBotToken": "hunter2" } });
  expect(scenario.console("/tunables BotToken")).toBe("Discord.DiscordBotToken = (secret) (setting)");
});
