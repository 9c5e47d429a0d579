import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { findAccount } from "@shardwright/schema/services/accounts";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { startTestServer } from "./support/server.ts";

const MAIN = fileURLToPath(new URL("../packages/server/dist/main.js", import.meta.url));
const SAMPLE = fileURLToPath(new URL("../../shared/eq2emu/players", import.meta.url));

const WORLD = `
INSERT INTO zones (id, name, file) VALUES (12, 'Antonica', 'antonica'), (253, 'QueensColony', 'tutorial_island02');
INSERT INTO items (id, name) VALUES (2871, 'a'), (20509, 'b'), (1787, 'c'), (2267, 'd'), (3600, 'e'), (1, 'f');
INSERT INTO collections (id, collection_name, collection_category) VALUES (316, 'Shells', 'Beach');
INSERT INTO collection_details (collection_id, item_id) VALUES (316, 1787), (316, 2267), (316, 3600), (316, 1);`;

const DIGEST = createHash("sha512").update("old secret").digest("hex");
const PLAYERS = `
INSERT INTO account (id, name, passwd) VALUES (1, 'wren', '${DIGEST}');
INSERT INTO characters (id, account_id, name, race, class, level, current_zone_id, x) VALUES (1, 1, 'Wren', 9, 3, 7, 12, 25);
INSERT INTO character_details (char_id, coin_gold) VALUES (1, 5);
INSERT INTO character_items (id, char_id, item_id) VALUES (1, 1, 2871);`;

const folder = mkdtempSync(join(tmpdir(), "shardwright-moving-"));
const pack = join(folder, "pack");
const run = async (...args) => (await promisify(execFile)(process.execPath, [MAIN, "import", ...args])).stdout;

function dumpFile(name, sql) {
  writeFileSync(join(folder, name), sql);
  return join(folder, name);
}

let t;
beforeAll(async () => {
  await run("eq2emu", dumpFile("world.sql", WORLD), "--out", pack);
  t = await startTestServer({ pack: [pack] });
});
afterAll(async () => {
  await t?.stop();
  rmSync(folder, { recursive: true, force: true });
});

const importPlayers = (...args) => run("eq2emu-players", ...args, "--data", t.data);
const stored = (service, name) => t.server.store.call(service, { name });

async function play(account, password, name) {
  const bot = t.bot();
  await bot.login(account, password);
  await bot.play(name);
  return bot;
}

test("players move into a running server once, and an old password works and is upgraded", async () => {
  const dump = dumpFile("players.sql", PLAYERS);
  expect(await importPlayers(dump, "--dry-run")).toMatch(/1 {2}characters/);
  expect(await stored(findAccount, "wren")).toBeNull();

  await importPlayers(dump);
  const wrapped = (await stored(findAccount, "wren")).passwordHash;
  expect(wrapped).not.toContain(DIGEST);
  await expect(t.bot().login("wren", DIGEST)).rejects.toThrow();
  const bot = await play("wren", "old secret", "Wren");
  expect(bot.at.x).toBe(25);
  expect(bot.view.items.map((item) => item.itemId)).toContain(2871);
  await bot.camp();
  await vi.waitFor(async () => expect((await stored(findAccount, "wren")).passwordHash).toMatch(/^\$argon2id/));

  const { parts } = await stored(peekCharacter, "Wren");
  expect(await importPlayers(dump)).toMatch(/1 {2}characters that an earlier import brought/);
  expect((await stored(peekCharacter, "Wren")).parts).toMatchObject({ items: parts.items, coin: 50_000 });
  expect(t.errors).toEqual([]);
});

describe.skipIf(!existsSync(SAMPLE))("EQ2Emu's sample characters (needs ../shared)", () => {
  const rich = { coin: 999_999, items: [2871, 20509], known: [0], pieces: [1787, 2267, 3600] };
  const dwarf = { coin: 0, items: [], known: [0, 3], pieces: [] };
  beforeAll(() => importPlayers(SAMPLE));

  test.for(Object.entries({ Moleredazal: rich, Varevevomal: dwarf, Vaderodozoz: rich, Delazozaror: dwarf }))(
    "%s logs in with the old password, and has the old things",
    async ([name, has]) => {
      const bot = await play(name.toLowerCase(), "correct horse", name);
      expect(bot.view.items.map((item) => item.itemId).filter(Boolean)).toEqual(has.items);
      await bot.close();
      const { parts } = await stored(peekCharacter, name);
      expect(parts).toMatchObject({ coin: has.coin, languages: { known: has.known } });
      expect(parts.collections.flatMap((entry) => entry.found).sort()).toEqual(has.pieces);
      expect(t.errors).toEqual([]);
    },
  );
});

test("a kill while a pack is written leaves a whole pack, and the next import clears up", async () => {
  const out = join(folder, "killed");
  const zones = () => readFileSync(join(out, "zones.jsonl"), "utf8").split("\n").length - 1;
  const drafts = () => readdirSync(folder).filter((name) => name.startsWith(".killed"));
  cpSync(pack, out, { recursive: true });

  const rows = Array.from({ length: 30_000 }, (_, id) => `(${id},'Zone${id}','terrain')`);
  const large = dumpFile("large.sql", `INSERT INTO zones (id, name, file) VALUES ${rows};`);
  const child = spawn(process.execPath, [MAIN, "import", "eq2emu", large, "--out", out], { stdio: "ignore" });
  const exit = once(child, "exit");
  const isWriting = () => drafts().some((draft) => existsSync(join(folder, draft, "zones.jsonl")));
  await vi.waitUntil(() => isWriting() || child.exitCode !== null, { interval: 2, timeout: 20_000 });
  child.kill("SIGKILL");
  await exit;
  expect(zones()).toBe(isWriting() ? 2 : rows.length);

  await run("eq2emu", join(folder, "world.sql"), "--out", out);
  expect([zones(), drafts()]).toEqual([2, []]);
});
