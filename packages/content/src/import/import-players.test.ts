import type { ImportedAccount } from "@shardwright/schema/services/accounts";
import { expect, test } from "vitest";
import { readPlayers } from "./import-players.ts";
import { folderWith, sqlOf, type Tables } from "./testing/dumps.ts";

const DIGEST = "ab".repeat(64);
const PLAYERS: Tables = {
  account: [{ id: 1, name: "ann", passwd: DIGEST }],
  characters: [
    { id: 5, account_id: 1, name: "Ann", race: 2, class: 3, level: 12, model_type: 134, tradeskill_class: 3 },
  ],
  character_details: [{ id: 1, char_id: 5, coin_plat: 1, coin_silver: 2, bank_copper: 3, current_language: 3, xp: 40 }],
  character_items: [{ id: 1, char_id: 5, type: "EQUIPPED", slot: 3, item_id: 20, attuned: 1 }],
};

async function moved(changes: Tables = {}) {
  const dump = await readPlayers([folderWith({ "players.sql": sqlOf({ ...PLAYERS, ...changes }) })]);
  const accounts: ImportedAccount[] = [];
  const report = await dump.writeTo({
    wrapSha512: async (digest) => `wrapped ${digest}`,
    reserveItemIds: async () => 1000,
    async store(given) {
      accounts.push(...given);
      const added = { added: given.map(({ name }) => name), present: [], taken: [] };
      return { accounts: added, characters: added };
    },
  });
  return { accounts, parts: accounts[0]?.characters[0]?.parts, report: report.format("full") };
}

test("a character comes with its card, look, coin and languages", async () => {
  const { accounts, parts } = await moved({
    character_languages: [3, 45].map((id) => ({ id, char_id: 5, language_id: id })),
    char_colors: [{ id: 1, char_id: 5, type: "eye_color", red: -2 }],
  });
  expect(accounts).toMatchObject([{ name: "ann", passwordHash: `wrapped ${DIGEST}`, status: 0, banned: false }]);
  expect(accounts[0]?.characters).toMatchObject([
    { name: "Ann", classId: 3, level: 12, look: { race: 2, model: 134, colors: { eye: [254, 0, 0] } } },
  ]);
  expect(parts).toMatchObject({
    coin: 1_000_203,
    languages: { known: [0, 3], spoken: 3 },
    progress: { experience: 40, tradeskillClassId: 47 },
  });
});

test("items keep their places under new ids, and one with no place goes to the overflow", async () => {
  const rows = [
    { id: 1, bag_id: 2, slot: 4, count: 20 },
    { id: 2, bag_id: 0, slot: 1 },
    { id: 3, type: "DELETED" },
    { id: 4, bag_id: 3, slot: 0 },
    { id: 5, bag_id: -4, slot: 0 },
    { id: 6, bag_id: -3, slot: 2 },
    { id: 7, type: "EQUIPPED", slot: 1 },
  ];
  const { parts } = await moved({ character_items: rows.map((row) => ({ ...row, char_id: 5, item_id: row.id })) });
  expect(parts?.items).toEqual([
    { uniqueId: 1000, itemId: 1, count: 20, container: 1001, slot: 4 },
    { uniqueId: 1001, itemId: 2, count: 1, container: "carried", slot: 1 },
    { uniqueId: 1002, itemId: 4, count: 1, container: "overflow", slot: 0 },
    { uniqueId: 1003, itemId: 5, count: 1, container: "overflow", slot: 1 },
    { uniqueId: 1004, itemId: 6, count: 1, container: "bank", slot: 2 },
    { uniqueId: 1005, itemId: 7, count: 1, container: "worn", slot: 1 },
  ]);
});

test("a quest is active, completed, or both when it was taken again", async () => {
  const [early, late] = ["2020-01-01 00:00:00", "2021-01-01 00:00:00"];
  const { parts } = await moved({
    character_quests: [
      { id: 1, char_id: 5, quest_id: 1, given_date: early, completed_date: "0000-00-00 00:00:00" },
      { id: 2, char_id: 5, quest_id: 2, given_date: early, completed_date: late },
      { id: 3, char_id: 5, quest_id: 3, given_date: late, completed_date: early, complete_count: 4 },
    ],
    character_quest_progress: [{ id: 1, char_id: 5, quest_id: 1, step_id: 2, progress: 6 }],
  });
  expect(parts?.quests).toMatchObject({
    active: [{ id: 1, acceptedAtMs: Date.UTC(2020, 0), steps: { 2: 6 } }, { id: 3 }],
    completed: [
      { id: 2, count: 1 },
      { id: 3, count: 4 },
    ],
  });
});

test("bans, staff, odd passwords, deleted and ownerless characters are dealt with and reported", async () => {
  const { accounts, report } = await moved({
    account: [
      { id: 1, name: "ann", passwd: DIGEST },
      { id: 2, name: "bob", passwd: "plain" },
      { id: 3, name: "cy", passwd: DIGEST, account_enabled: 0 },
    ],
    characters: [
      { id: 5, account_id: 1, name: "Ann", admin_status: 100 },
      { id: 6, account_id: 1, name: "Gone", admin_status: 200, deleted: 1 },
      { id: 7, account_id: 2, name: "Bob", admin_status: -2 },
      { id: 8, account_id: 9, name: "Stray" },
    ],
  });
  expect(accounts.map(({ status, banned, characters }) => [status, banned, characters.length])).toEqual([
    [100, false, 1],
    [0, true, 1],
    [0, true, 0],
  ]);
  expect(accounts[1]?.passwordHash).not.toContain("plain");
  expect(report).toMatch(/1 {2}deleted characters.*not SHA-512.*: bob.*not in the dumps: Stray.*ann \(100\)/s);
});

test("a missing dump or a bad value stops the import before anything is stored", async () => {
  await expect(moved({ account: [] })).rejects.toThrow(/login database/);
  await expect(moved({ character_items: [] })).rejects.toThrow(/lack the table "character_items"/);
  await expect(moved({ character_details: [{ char_id: 5, coin_gold: -1 }] })).rejects.toThrow(/Ann has a bad coin/);
});
