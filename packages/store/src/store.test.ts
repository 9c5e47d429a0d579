import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { changeAccount } from "@shardwright/schema/services/access";
import * as accounts from "@shardwright/schema/services/accounts";
import {
  loadCharacter,
  loadRecords,
  peekCharacter,
  reserveItemIds,
  saveBatch,
} from "@shardwright/schema/services/storage";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openStore } from "./store.ts";
import { freshDataFolder, hasPostgres, startPostgres } from "./testing/index.ts";
import { baseOptions, batchOf, enter, newCharacter, saveOf } from "./testing/samples.ts";

const FIXTURE = join(import.meta.dirname, "testing/fixtures/backup-0001.jsonl");

for (const kind of ["embedded", "postgres"]) {
  describe.skipIf(kind === "postgres" && !hasPostgres)(`the ${kind} database`, () => {
    let postgres, options, store;
    const notices = [];
    const call = (service, request) => store.call(service, request);
    const peek = (name) => call(peekCharacter, { name });

    beforeAll(async () => {
      postgres = kind === "postgres" ? await startPostgres() : undefined;
      options = { ...baseOptions, data: await freshDataFolder(), database: await postgres?.createDatabase() };
      store = await openStore(options);
      store.onNotice((notice) => notices.push(notice));
    });
    afterAll(async () => {
      await store?.close();
      await postgres?.stop();
      rmSync(options.data, { recursive: true });
    });

    test("CL-15: a save changes the card and the parts that it names, and keeps the others", async () => {
      const ann = await enter(call, "Anna");
      expect(ann).toMatchObject({ name: "Anna", accountName: "Anna", status: 100, epoch: 1, zoneId: 1, parts: {} });
      await call(saveBatch, batchOf(saveOf(ann, { coin: 5, bag: [{ uid: 2 ** 40 }], motto: '\'; -- \\u0000 "é🐉"' })));
      expect(await call(saveBatch, batchOf(saveOf(ann, { coin: 6 }, { level: 2 })))).toEqual({ stale: [] });
      const parts = { coin: 6, bag: [{ uid: 2 ** 40 }], motto: '\'; -- \\u0000 "é🐉"' };
      expect(await peek("aNNA")).toEqual({ ...ann, level: 2, parts });
      expect(store.health()).toMatchObject({ kind, ok: true, commits: 2, waiting: 0 });
    });

    test("a save from before the latest load, or from before any, is refused", async () => {
      const first = await enter(call, "Bert");
      const second = await call(loadCharacter, { id: first.id });
      const character = newCharacter("Unplayed");
      const made = await call(accounts.createCharacter, { accountId: first.accountId, character, maxCharacters: 2 });
      const early = saveOf({ id: made.characterId, epoch: 0 }, { coin: 1 });
      const { stale } = await call(saveBatch, batchOf(saveOf(first, { coin: 1 }), early));
      expect(stale).toEqual([first.id, made.characterId]);
      expect(await peek("Bert")).toEqual(second);
    });

    test("a load sees the save that was asked for just before it", async () => {
      const cleo = await enter(call, "Cleo");
      const saving = call(saveBatch, batchOf(saveOf(cleo, { coin: 1, xp: 1 }), saveOf(cleo, { coin: 2 })));
      expect((await call(loadCharacter, { id: cleo.id })).parts).toEqual({ coin: 2, xp: 1 });
      expect(await saving).toEqual({ stale: [] });
    });

    test("an entry that the database cannot take holds back no other", async () => {
      const [dora, egon] = [await enter(call, "Dora"), await enter(call, "Egon")];
      const batch = batchOf(saveOf(dora, { coin: 1 }, { level: 2 ** 40 }), saveOf(egon, { note: "a\0b\ud800" }));
      expect(await call(saveBatch, batch)).toEqual({ stale: [dora.id] });
      expect((await peek("Dora")).parts).toEqual({});
      expect((await peek("Egon")).parts).toEqual({ note: "a\ufffdb\ufffd" });
    });

    test("records are written, replaced and deleted", async () => {
      const record = (key, data) => ({ kind: "channel", key, data });
      await call(saveBatch, { characters: [], records: [record("a", 1), record("b", { x: 1 }), record("c", 3)] });
      await call(saveBatch, { characters: [], records: [record("a", 2), record("a", null), record("c", false)] });
      expect(await call(loadRecords, { kind: "channel" })).toEqual([record("b", { x: 1 }), record("c", false)]);
      expect(await call(loadRecords, { kind: "channel", key: "b" })).toEqual([record("b", { x: 1 })]);
    });

    test("joint records and their characters are all written or none, and the rest of the batch is", async () => {
      const [pia, quin, rolf] = [await enter(call, "Pia"), await enter(call, "Quin"), await enter(call, "Rolf")];
      async function deposit(coin, ...ofPia) {
        const characters = [...ofPia, saveOf(quin, { coin }), saveOf(rolf, { coin })];
        const joint = { characterIds: [pia.id, quin.id], records: [{ kind: "bank", key: "joint", data: coin }] };
        const outcome = await call(saveBatch, {
          characters,
          records: [{ kind: "bank", key: "own", data: coin }],
          joint,
        });
        const records = Object.fromEntries((await call(loadRecords, { kind: "bank" })).map((r) => [r.key, r.data]));
        return { ...outcome, ...records, quin: (await peek("Quin")).parts.coin, rolf: (await peek("Rolf")).parts.coin };
      }
      const written = (coin, stale) => ({ stale, joint: coin, quin: coin, own: coin, rolf: coin });
      const refused = (coin, stale) => ({ stale, isJointRefused: true, joint: 1, quin: 1, own: coin, rolf: coin });
      expect(await deposit(1, saveOf(pia, {}))).toEqual(written(1, []));
      expect(await deposit(2, saveOf(pia, {}, { level: 2 ** 40 }))).toEqual(refused(2, [pia.id, quin.id]));
      expect(await deposit(3)).toEqual(refused(3, [quin.id]));
      await call(loadCharacter, { id: pia.id });
      expect(await deposit(4, saveOf(pia, {}))).toEqual(refused(4, [pia.id, quin.id]));
      await call(accounts.deleteCharacter, { accountId: pia.accountId, characterId: pia.id });
      expect(await deposit(5, saveOf(pia, {}))).toEqual(written(5, [pia.id]));
    });

    test("reserved item ids never overlap", async () => {
      const firsts = await Promise.all([10, 2 ** 32, 1].map((count) => call(reserveItemIds, { count })));
      expect(firsts).toEqual([100_000_000, 100_000_010, 100_000_010 + 2 ** 32]);
    });

    test("of several who ask for a name at once, one wins; and no account passes its limit", async () => {
      const ids = [];
      for (const name of ["r1", "r2", "r3"]) {
        ids.push((await call(accounts.createAccount, { name, passwordHash: "h", status: 0 })).id);
      }
      const create = (accountId, name) =>
        call(accounts.createCharacter, { accountId, character: newCharacter(name), maxCharacters: 2 });
      const refusals = async (asks) => (await Promise.all(asks)).flatMap(({ refusal }) => refusal ?? []);
      const rivals = ["Fred", "FRED", "fred"].map((name, index) => create(ids[index], name));
      expect(await refusals(rivals)).toEqual(["nameTaken", "nameTaken"]);
      await refusals(["Gail", "Gwen", "Gert", "Gina"].map((name) => create(ids[0], name)));
      expect(await call(accounts.listCharacters, { accountId: ids[0] })).toHaveLength(2);
      expect(await call(accounts.createAccount, { name: "R1", passwordHash: "h", status: 0 })).toBeNull();
    });

    test("only its owner deletes a character, which is announced, frees its name and refuses late saves", async () => {
      const [hugo, ivy] = [await enter(call, "Hugo"), await enter(call, "Ivys")];
      await call(saveBatch, batchOf(saveOf(hugo, { coin: 9 })));
      expect(await call(accounts.deleteCharacter, { accountId: ivy.accountId, characterId: hugo.id })).toBe(false);
      expect(await call(accounts.deleteCharacter, { accountId: hugo.accountId, characterId: hugo.id })).toBe(true);
      const notice = { topic: "characterDeleted", payload: { characterId: hugo.id, name: "Hugo" } };
      await expect.poll(() => notices).toContainEqual(notice);
      expect(await call(saveBatch, batchOf(saveOf(hugo, { coin: 10 })))).toEqual({ stale: [hugo.id] });
      await call(accounts.createCharacter, {
        accountId: ivy.accountId,
        character: newCharacter("Hugo"),
        maxCharacters: 7,
      });
      expect(await peek("Hugo")).toMatchObject({ accountId: ivy.accountId, parts: {} });
    });

    test("a deleted character is taken out of lists, channels and the leaderboard, in the same transaction", async () => {
      const [gone, kept] = [await enter(call, "Gone"), await enter(call, "Kept")];
      const [asGone, asKept] = [gone, kept].map(({ id, name }) => ({ id, name }));
      const records = [
        { kind: "channel", key: "own", data: { name: "Gone", owner: asGone, banned: [asKept], muted: [] } },
        { kind: "channel", key: "other", data: { owner: asKept, banned: [asGone], muted: [asKept, asGone] } },
        ...[gone, kept].map(({ id, name }) => ({ kind: "collector", key: String(id), data: { name } })),
      ];
      const contacts = { friends: ["Anna", "Gone", "Bert"], ignored: ["Gone"] };
      await call(saveBatch, { characters: [saveOf(kept, { contacts, titles: { all: ["Gone"] } })], records });
      await call(accounts.deleteCharacter, { accountId: gone.accountId, characterId: gone.id });
      const dataOf = async (kind, key) => (await call(loadRecords, { kind, key })).map(({ data }) => data);
      expect((await peek("Kept")).parts).toEqual({
        contacts: { friends: ["Anna", "Bert"], ignored: [] },
        titles: { all: ["Gone"] },
      });
      expect(await dataOf("channel", "own")).toEqual([{ name: "Gone", banned: [asKept], muted: [] }]);
      expect(await dataOf("channel", "other")).toEqual([{ owner: asKept, banned: [], muted: [asKept] }]);
      expect(await dataOf("collector")).toEqual([{ name: "Kept" }]);
    });

    test("a ban is announced, and stops loads but not the last save", async () => {
      const jack = await enter(call, "Jack");
      expect(await call(changeAccount, { name: "JACK", banned: true })).toBe(true);
      const payload = { accountId: jack.accountId, status: 100, banned: true };
      await expect.poll(() => notices).toContainEqual({ topic: "accountChanged", payload });
      expect(await call(loadCharacter, { id: jack.id })).toBeNull();
      expect(await call(saveBatch, batchOf(saveOf(jack, { coin: 1 })))).toEqual({ stale: [] });
      expect(await call(changeAccount, { name: "nobody", banned: true })).toBe(false);
    });

    test("an import is all or nothing, harmless twice, and gives nothing to a namesake", async () => {
      await enter(call, "Kurt");
      const account = (name, ...names) => {
        const characters = names.map((name) => ({ ...newCharacter(name), parts: { coin: 3 } }));
        return { name, passwordHash: "h", status: 0, banned: false, characters };
      };
      const old = [account("lena", "Lena", "Kurt"), account("kurt", "Karl")];
      const run = (list, dryRun = false) => call(accounts.importPlayers, { accounts: list, dryRun });
      await expect(run([...old, { ...account("bad"), status: 2 ** 40 }])).rejects.toThrow("out of range");
      const outcome = {
        accounts: { added: ["lena"], present: [], taken: ["kurt"] },
        characters: { added: ["Lena"], present: [], taken: ["Kurt"] },
      };
      expect(await run(old, true)).toEqual(outcome);
      expect(await run(old)).toEqual(outcome);
      const lena = await peek("Lena");
      expect(lena.parts).toEqual({ coin: 3 });
      await call(accounts.deleteCharacter, { accountId: lena.accountId, characterId: lena.id });
      expect((await run(old)).characters).toEqual({ added: [], present: ["Lena"], taken: ["Kurt"] });
      expect([await peek("Lena"), await peek("Karl")]).toEqual([null, null]);
    });

    describe("restoring", () => {
      let file, mona;
      const restore = (from, replace = true) => call(accounts.restoreBackup, { file: from, replace });
      function variant(bytes) {
        writeFileSync(`${file}.variant`, bytes);
        return `${file}.variant`;
      }

      beforeAll(async () => {
        file = join(options.data, "backups/test.jsonl.gz");
        const loaded = await enter(call, "Mona");
        await call(saveBatch, batchOf(saveOf(loaded, { coin: 7, nothing: null })));
        mona = await peek("Mona");
        await call(accounts.writeBackup, { file });
        if (postgres) await expect(restore(file)).rejects.toThrow("A server is using this database");
        await store.close();
        store = await openStore(options, false);
      });

      test("a faulty or unwanted backup is refused by name, and changes nothing", async () => {
        const text = gunzipSync(readFileSync(file)).toString();
        await expect(restore(file, false)).rejects.toThrow("--replace");
        await expect(restore(variant("text"))).rejects.toThrow("Cannot restore");
        await expect(restore(variant(readFileSync(file).subarray(0, 400)))).rejects.toThrow("Cannot restore");
        await expect(restore(variant(gzipSync(text.replace('{"end":true}\n', ""))))).rejects.toThrow("cut off");
        const newer = gzipSync(text.replace('"migrations":[', '"migrations":["9999-guilds",'));
        await expect(restore(variant(newer))).rejects.toThrow(/newer release.*9999-guilds/);
        expect(await peek("Mona")).toEqual(mona);
        expect(existsSync(`${file}.partial`)).toBe(false);
      });

      test("a backup brings back the moment that it was taken", async () => {
        await enter(call, "Nora");
        await restore(file);
        expect([await peek("Mona"), await peek("Nora")]).toEqual([mona, null]);
        expect((await enter(call, "Olaf")).id).toBeGreaterThan(mona.id);
      });

      test("a backup of the first release still loads, and no id is used again", async () => {
        expect(await restore(variant(gzipSync(readFileSync(FIXTURE))))).toEqual({ accounts: 1, characters: 1 });
        expect(await peek("Elder")).toMatchObject({ id: 4, accountName: "elder", level: 12, parts: { sample: [1] } });
        expect(await call(loadRecords, { kind: "sample" })).toHaveLength(1);
        expect(await call(reserveItemIds, { count: 1 })).toBe(100_004_096);
        expect((await enter(call, "Young")).id).toBe(10);
      });
    });
  });
}
