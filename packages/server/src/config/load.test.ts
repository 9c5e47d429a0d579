import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { logRules } from "@shardwright/schema/log-rules";
import { expect, onTestFinished, test } from "vitest";
import { loadConfig } from "./load.ts";
import { readYaml } from "./yaml-file.ts";

function fileOf(text) {
  const folder = mkdtempSync(join(tmpdir(), "shardwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "settings.yaml"), text);
  return join(folder, "settings.yaml");
}

function faultOf(flags, environment) {
  try {
    return loadConfig(flags, environment);
  } catch (error) {
    return error;
  }
}

test("flags win over the environment, that over the file, and that over the defaults", () => {
  const config = fileOf("loginPort: 1\ntickRate: 1\naccounts: { autoCreate: false, maxCharacters: 1 }\npacks: [a, b]");
  const environment = { SHARDWRIGHT_LOGIN_PORT: "2", SHARDWRIGHT_ACCOUNTS_MAX_CHARACTERS: "2", SHARDWRIGHT_PORT: "x" };
  expect(loadConfig({ config, loginPort: "3", set: ["characters.startZone=253"] }, environment)).toMatchObject({
    loginPort: 3,
    tickRate: 1,
    packs: ["a", "b"],
    accounts: { autoCreate: false, maxCharacters: 2, defaultRole: "player" },
    characters: { startZone: "253" },
    console: { port: 9180 },
  });
});

test("SC-1: tunables are set like settings, and only those that were set are kept", () => {
  const { tunables } = loadConfig({
    config: fileOf("Player: { MinNameLength: 2 }"),
    set: ["player.maxnamelength=9"],
  });
  expect(tunables).toEqual({ "Player.MinNameLength": 2, "Player.MaxNameLength": 9 });
});

test.each([
  [{ set: ["accounts.autocraete=false"] }, {}, "Did you mean accounts.autoCreate?"],
  [{}, { SHARDWRIGHT_DATABSE: "x" }, "(from SHARDWRIGHT_DATABSE). Did you mean database?"],
  [{ set: ["tickRate"] }, {}, "KEY=VALUE"],
  [{ loginPort: "70000" }, {}, "loginPort (from --login-port)"],
  [{ set: ["Player.MaxNameLength=0"] }, {}, "Bad value for Player.MaxNameLength"],
  [{ set: ["accounts.autoCreate=maybe"] }, {}, "expected boolean"],
  [{ database: "mysql://host" }, {}, "postgres://"],
  [{ config: "missing.yaml" }, {}, "Cannot read the settings in missing.yaml"],
])("%j with %j is refused, saying %s", (flags, environment, message) => {
  const error = faultOf(flags, environment);
  expect(error.name).toBe("UserError");
  expect(error.message).toContain(message);
});

test("a broken file is refused by its line, without quoting it", () => {
  const error = faultOf({ config: fileOf("name: a\ndatabase: hunter2: [") });
  expect(error.message).toMatch(/line 2/);
  expect(error.message).not.toContain("hunter2");
});

test("settings and log rules take yes and no, numbers in quotes, other letter case and keys without a value", () => {
  const config = fileOf('name:\ntickRate: "10"\naccounts: { autoCreate: No, defaultRole: Designer }');
  expect(loadConfig({ config })).toMatchObject({
    name: "Shardwright",
    tickRate: 10,
    accounts: { autoCreate: false, defaultRole: "designer" },
  });
  const rules =
    'console:\nfile: { lowest: WARNING, keep: "3", daily: yes }\ncategories: { LUA: { Error: { color: Red } } }';
  const parsed = logRules.parse(readYaml(fileOf(rules)));
  expect(parsed.file).toMatchObject({ lowest: "warning", keep: 3, daily: true });
  expect(parsed.categories).toEqual({ LUA: { error: { color: "red" } } });
});
