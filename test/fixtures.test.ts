import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { hearChat } from "@shardwright/schema/layouts/chat";
import { restoreBackup } from "@shardwright/schema/services/accounts";
import { tunables } from "@shardwright/systems/core/tunables";
import { variableOf } from "@shardwright/systems/variables/variables";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer } from "./support/server.ts";
import { answerTo } from "./support/talk.ts";

const FOLDER = join(import.meta.dirname, "fixtures/format-1");
const backup = readFileSync(join(FOLDER, "world.jsonl"), "utf8");
const rowsOf = (table) =>
  backup
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .flatMap((line) => (line.table === table ? line.rows : []));

let game, elder, entity;
beforeAll(async () => {
  game = await startTestServer({ pack: [join(FOLDER, "pack")], set: ["accounts.autoCreate=false"] });
  const file = join(game.data, "world.gz");
  writeFileSync(file, gzipSync(backup));
  await game.server.store.call(restoreBackup, { file, replace: false });
  await game.restart();
  elder = await game.enter("Elder");
  entity = game.world.resources.players.byName.get("elder");
});
afterAll(() => game?.stop());

test("each stored part of the first release is read, and would be written back whole", () => {
  const { world } = game;
  const { vitals, ...stored } = Object.fromEntries(rowsOf("character_parts").map(({ name, data }) => [name, data]));
  const live = Object.fromEntries([...world.rules.parts].map(([name, { save }]) => [name, save(world, entity)]));
  expect(Object.keys(stored)).toHaveLength(19);
  expect(live).toMatchObject(stored);
  // Health returns with time.
  expect(live.vitals.health).toBeGreaterThanOrEqual(vitals.health);
  expect(live.vitals.health).toBeLessThan(world.components.Vitals[entity].maxHealth);
});

test("its character plays on in the pack of format 1", async () => {
  await answerTo(elder, "/loc", "3.00 0.00 5.00 in OldCove, heading 90");
  expect(elder.view.sheet).toMatchObject({ level: 12, coinsPlat: 1, coinsGold: 2, coinsSilver: 3, coinsCopper: 4 });
  expect(elder.view.worn).toMatchObject([{ name: "a gaff", uniqueId: 100_000_002 }]);
  expect(elder.view.journal.find("Mend the Nets")).toMatchObject({ isCompleted: false });
  await answerTo(elder, "/accept_reward 0 0", "You receive 1 a blue float");
  expect(elder.view.items.find(({ name }) => name === "a blue float").uniqueId).toBeGreaterThanOrEqual(100_020_000);
  elder.useVerb(elder.view.spawn("Old Wren"), "hail");
  await elder.expect(hearChat, ({ message }) => message === "Still here, Elder?");
  expect([game.errors, elder.faults]).toEqual([[], []]);
});

test("its channels, event, leaderboard and variables are as they were", async () => {
  const { world } = game;
  const settingsOf = (name) => world.components.Channel[world.resources.channels.byName.get(name)].settings;
  expect(settingsOf("loft")).toMatchObject({ persistent: true, minLevel: 2, owner: { name: "Elder" } });
  expect(settingsOf("quayside")).toMatchObject({ minLevel: 5, muted: [{ id: 1 }] });
  expect(tunables(world)).toMatchObject({ "Player.MaxLevel": 30, "Merchant.SellRate": 2 });
  expect(world.resources.collectors.get(1)).toEqual({ name: "Elder", active: 1, completed: 1, found: 2 });
  expect([variableOf(world, "world", entity, "tides"), variableOf(world, "account", entity, "gift")]).toEqual([
    41,
    true,
  ]);
  expect(rowsOf("world_records").map(({ data }) => data)).toContain(world.resources.languages.salt);
});
