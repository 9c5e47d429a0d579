import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { contentFrom } from "@shardwright/content";
import { silentLogs } from "@shardwright/schema/log";
import { changeAccount } from "@shardwright/schema/services/access";
import { createAccount, findAccount } from "@shardwright/schema/services/accounts";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { resolveTunables } from "@shardwright/schema/tunables/resolve";
import { openStore } from "@shardwright/store";
import { freshDataFolder } from "@shardwright/store/testing";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { loadConfig } from "../config/load.ts";
import { workerFile } from "../worker-file.ts";
import { createAccess } from "./index.ts";
import { createPasswords } from "./passwords.ts";
import { chooseStartZone } from "./start-zone.ts";

const HOME = "127.0.0.1";
const content = contentFrom({
  zones: ["Isle", "Colony", "Outpost", "Barracks", "Woods"].map((name, index) => ({ id: index + 1, name, file: name })),
  startingZones: [
    { id: 1, city: 1, deity: 1, zone: 2, ruleFlag: 1 },
    { id: 2, city: 1, deity: 0, zone: 3, ruleFlag: 1 },
    { id: 3, city: 2, class: 1, zone: 4 },
    { id: 4, city: 4, minClient: 60000, zone: 5, ruleFlag: 2 },
  ],
  nameFilters: [{ pattern: "%gnoll%" }, { pattern: "b_rk" }],
  models: [{ id: 77, name: "ec/pc/human/human_male" }],
});
const choice = { race: 9, gender: 1, classId: 3, deity: 1, startingCity: 1, clientVersion: 546 };
const modelFiles = { classic: { model: "ec/pc/human/human_male", hair: "unknown" }, soga: {} };
const draft = (name, changes = {}) => ({ ...choice, name, look: { bodyAge: 3 }, modelFiles, ...changes });

let data, store;
beforeAll(async () => {
  data = await freshDataFolder();
  store = await openStore({ ...loadConfig({ data }), workerFile: workerFile("store") });
});
afterAll(async () => {
  await store.close();
  rmSync(data, { recursive: true });
});

async function open(...set) {
  const clock = { ms: 0 };
  const notices = [];
  const { lobby, staffLogin, close } = createAccess({
    store,
    config: loadConfig({ set }),
    content: () => content,
    logs: silentLogs,
    players: () => 0,
    portFor: (zoneId) => ({ address: HOME, port: 9100 + zoneId }),
    notify: ({ name }, payload) => notices.push({ name, payload }),
    now: () => clock.ms,
  });
  onTestFinished(close);
  async function join(name) {
    const { accountId } = await lobby.login(name, "secret", HOME);
    return { accountId, ...(await lobby.create(accountId, draft(name))) };
  }
  return { lobby, staffLogin, clock, notices, join };
}

test("a first login makes the account, with the default role, and only its password opens it", async () => {
  const { lobby, join } = await open("accounts.defaultRole=admin");
  const [first, second] = await Promise.all([join("anna"), lobby.login("ANNA", "secret", HOME)]);
  expect(second).toEqual({ accountId: first.accountId, status: 200 });
  expect(await lobby.login("anna", "wrong", HOME)).toEqual({ refusal: "wrongPassword" });
  expect(await store.call(peekCharacter, { name: "anna" })).toMatchObject({ name: "Anna", status: 200, parts: {} });
  expect((await store.call(findAccount, { name: "anna" })).passwordHash).toMatch(/^\$argon2id\$/);
  expect(await lobby.characters(first.accountId)).toMatchObject([
    { name: "Anna", level: 1, look: { model: 77, bodyAge: 3, race: 9 }, zone: { name: "Colony" } },
  ]);
});

test("no account is made with autoCreate off, by a staff login, or from a bad name or an empty password", async () => {
  const [closed, { lobby, staffLogin }] = [await open("accounts.autoCreate=false"), await open()];
  const answers = await Promise.all([
    closed.lobby.login("stranger", "secret", HOME),
    staffLogin("stranger", "secret", HOME),
    lobby.login("stranger", "", HOME),
    lobby.login("two\nlines", "secret", HOME),
  ]);
  expect(answers).toEqual(Array(4).fill({ refusal: "wrongPassword" }));
  expect(await store.call(findAccount, { name: "stranger" })).toBeNull();
});

test("failures slow an account, even when they come at once, and an address", async () => {
  const { lobby, clock, join } = await open();
  await join("bert");
  const guesses = await Promise.all([1, 2, 3, 4, 5, 6, 7].map((n) => lobby.login("bert", `no${n}`, `127.0.1.${n}`)));
  expect(guesses.filter(({ refusal }) => refusal === "wrongPassword")).toHaveLength(5);
  expect(await lobby.login("bert", "secret", HOME)).toEqual({ refusal: "throttled" });
  clock.ms += 1000;
  expect(await lobby.login("bert", "secret", HOME)).toHaveProperty("accountId");
  for (let n = 0; n < 20; n++) await lobby.login(`name${n}`, "", "127.0.2.1");
  expect(await lobby.login("bert", "secret", "127.0.2.1")).toEqual({ refusal: "throttled" });
});

test("an EQ2Emu password works, is never stored bare, and is upgraded at its first login", async () => {
  const { lobby } = await open();
  const digest = createHash("sha512").update("correct horse").digest("hex");
  const passwordHash = await createPasswords().wrapSha512(digest);
  const { id } = await store.call(createAccount, { name: "old", passwordHash, status: 0 });
  expect(passwordHash).not.toContain(digest);
  expect(await lobby.login("old", digest, HOME)).toEqual({ refusal: "wrongPassword" });
  expect(await lobby.login("old", "correct horse", HOME)).toEqual({ accountId: id, status: 0 });
  expect((await store.call(findAccount, { name: "old" })).passwordHash).toMatch(/^\$argon2id\$/);
  expect(await lobby.login("old", "correct horse", HOME)).toEqual({ accountId: id, status: 0 });
});

test("a character's name and choices are checked", async () => {
  const { lobby, join } = await open("accounts.maxCharacters=2", "characters.startZone=woods");
  const { accountId } = await join("cleo");
  const refusal = async (...args) => (await lobby.create(accountId, draft(...args))).refusal;
  expect([await refusal("Abe"), await refusal("A".repeat(16))]).toEqual(["nameLength", "nameLength"]);
  expect([await refusal("Ann Lee"), await refusal("R2dee")]).toEqual(["nameForm", "nameForm"]);
  expect([await refusal("BigGnolls"), await refusal("Bork")]).toEqual(["nameFiltered", "nameFiltered"]);
  expect([await refusal("Dora", { race: 99 }), await refusal("Dora", { classId: 46 })]).toEqual([
    "badChoice",
    "badChoice",
  ]);
  expect([await refusal("CLEO"), await refusal("Borka"), await refusal("Dora")]).toEqual([
    "nameTaken",
    undefined,
    "full",
  ]);
  expect((await lobby.characters(accountId)).map(({ zone }) => zone.name)).toEqual(["Woods", "Woods"]);
  await expect(open("characters.startZone=Nowhere")).rejects.toThrow("no such zone");
});

test("a ticket admits its own account's character, once, and not for ever", async () => {
  const { lobby, clock, join } = await open();
  const [{ accountId, characterId }, other] = [await join("egon"), await join("fred")];
  expect(await lobby.play(other.accountId, characterId)).toEqual({ refusal: "notYours" });
  expect(await lobby.play(accountId, 2 ** 32 - 1)).toEqual({ refusal: "notYours" });
  expect(await lobby.delete(other.accountId, characterId)).toBe(false);
  const { ticket } = await lobby.play(accountId, characterId);
  expect(ticket.port).toBe(9102);
  expect(await lobby.redeem(other.accountId, ticket.code, HOME)).toBeUndefined();
  for (let guess = 1; guess <= 20; guess++) await lobby.redeem(accountId, ticket.code + guess, "127.0.3.1");
  expect(await lobby.redeem(accountId, ticket.code, "127.0.3.1")).toBeUndefined();
  expect(await lobby.redeem(accountId, ticket.code, HOME)).toBe(characterId);
  expect(await lobby.redeem(accountId, ticket.code, HOME)).toBeUndefined();
  const late = await lobby.play(accountId, characterId);
  clock.ms += 120_000;
  expect(await lobby.redeem(accountId, late.ticket.code, HOME)).toBeUndefined();
});

test("a ban reaches the tick, voids a ticket, and shuts an open lobby session out", async () => {
  const { lobby, notices, join } = await open();
  const { accountId, characterId } = await join("gail");
  const { ticket } = await lobby.play(accountId, characterId);
  await store.call(changeAccount, { name: "gail", banned: true });
  await expect
    .poll(() => notices)
    .toEqual([{ name: "accountChanged", payload: { accountId, status: 0, banned: true } }]);
  expect(await lobby.redeem(accountId, ticket.code, HOME)).toBeUndefined();
  expect(await lobby.play(accountId, characterId)).toEqual({ refusal: "banned" });
  expect(await lobby.login("gail", "secret", HOME)).toEqual({ refusal: "banned" });
  expect(await lobby.delete(accountId, characterId)).toBe(false);
});

test.each([
  [{ deity: 0 }, {}, "Outpost"],
  [{ startingCity: 2 }, {}, "Barracks"],
  [{ startingCity: 2, classId: 23 }, {}, "Isle"],
  [{ startingCity: 4, clientVersion: 60114 }, {}, "Woods"],
  [{ startingCity: 4 }, { "World.DefaultStartingZoneID": 2 }, "Colony"],
  [{}, { "World.StartingZoneRuleFlag": 2 }, "Isle"],
])("the choice %j, under %j, starts in %s", (changes, settings, name) => {
  const tunables = resolveTunables(content, { settings }).values;
  expect(chooseStartZone(content, { ...choice, ...changes }, tunables).name).toBe(name);
});
