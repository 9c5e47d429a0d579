import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import { changeAccount } from "@shardwright/schema/services/access";
import { findAccount } from "@shardwright/schema/services/accounts";
import { peekCharacter, saveBatch } from "@shardwright/schema/services/storage";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openPostgres } from "./drivers/postgres.ts";
import { existingTables, migrate } from "./migrate.ts";
import { Unavailable } from "./protocol.ts";
import { openStore } from "./store.ts";
import { hasPostgres, startLink, startPostgres } from "./testing/index.ts";
import { baseOptions, batchOf, enter, saveOf } from "./testing/samples.ts";

const patiently = { timeout: 30_000, interval: 20 };

describe.skipIf(!hasPostgres)("PostgreSQL in trouble", () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.stop());

  async function open(database) {
    const store = await openStore({ ...baseOptions, database });
    onTestFinished(() => store.close());
    return store;
  }
  async function linkTo(database) {
    const link = await startLink(database);
    onTestFinished(() => link.close());
    return link;
  }

  test("processes may start at once; while the database is away, saves wait, and a ban is heard after", async () => {
    const database = await postgres.createDatabase();
    const link = await linkTo(database);
    const [store, other] = await Promise.all([open(link.url), open(database)]);
    const notices = [];
    store.onNotice(({ payload }) => notices.push(payload));
    const ann = await enter(store.call, "Anna");

    link.cut();
    const saves = [1, 2, 3].map((coin) => store.call(saveBatch, batchOf(saveOf(ann, { coin }))));
    await expect.poll(() => store.health(), patiently).toMatchObject({ ok: false, waiting: 3, commits: 0 });
    await expect(store.call(findAccount, { name: "Anna" })).rejects.toBeInstanceOf(Unavailable);
    await other.call(changeAccount, { name: "Anna", banned: true });

    link.mend();
    expect(await Promise.all(saves)).toEqual(Array(3).fill({ stale: [] }));
    expect((await other.call(peekCharacter, { name: "Anna" })).parts).toEqual({ coin: 3 });
    await expect.poll(() => notices, patiently).toContainEqual({ accountId: ann.accountId, status: 100, banned: true });
    expect(store.health().ok).toBe(true);
  });

  test("a migration cut short leaves nothing, none runs if its backup fails, and a newer database is refused", async () => {
    const database = await postgres.createDatabase();
    const link = await linkTo(database);
    // An uncommitted table of the same name holds the migration at its last statement.
    const blocker = new pg.Client(database);
    await blocker.connect();
    await blocker.query("begin; create table counters (a int)");
    const starting = open(link.url).catch((error) => error);
    const held = "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";
    await expect.poll(async () => (await postgres.run(database, held)).rowCount, patiently).toBe(1);
    link.cut();
    expect((await starting).message).toContain("Cannot use the database");
    await blocker.end();

    expect(await enter((await open(database)).call, "Anna")).toMatchObject({ name: "Anna" });
    const { db } = openPostgres(database);
    const guilds = { up: (db) => db.schema.createTable("guilds").addColumn("id", "integer").execute() };
    const upgrade = (backUp) => migrate(db, "it", backUp, { ...MIGRATIONS, "9999-guilds": guilds });
    await expect(upgrade(() => Promise.reject(new Error("no room for a backup")))).rejects.toThrow("no room");
    expect(await existingTables(db, ["guilds"])).toEqual([]);
    await upgrade(async () => {});
    await db.destroy();
    await expect(open(database)).rejects.toThrow(/newer release.*9999-guilds/);
  });

  test("an unreachable database is named, without its password", async () => {
    const link = await linkTo(await postgres.createDatabase());
    link.cut();
    const error = await open(link.url.replace(/(:[^:@/]*)?@/, ":hunter2@")).catch((error) => error);
    expect(error.name).toBe("UserError");
    expect(error.message).toContain(new URL(link.url).host);
    expect(error.message).not.toContain("hunter2");
  });
});
