import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import { findAccount } from "@shardwright/schema/services/accounts";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { openEmbedded } from "./drivers/embedded.ts";
import { backupFolder } from "./folders.ts";
import { migrate } from "./migrate.ts";
import { openStore } from "./store.ts";
import { freshDataFolder } from "./testing/index.ts";
import { baseOptions } from "./testing/samples.ts";

test("an embedded migration cut short is done anew, after a backup; a newer database is refused by name", async () => {
  const [data, killed] = [await freshDataFolder(), mkdtempSync(join(tmpdir(), "shardwright-"))];
  onTestFinished(() => {
    for (const folder of [data, killed]) rmSync(folder, { recursive: true });
  });
  const { db } = await openEmbedded(data, (error) => expect.fail(String(error)));
  await migrate(db, "it", undefined, { "0001-players": MIGRATIONS["0001-players"] });
  await db.insertInto("accounts").values({ name: "ann", password_hash: "h", status: 0 }).execute();
  const ruinous = {
    async up(transaction) {
      await sql`delete from accounts`.execute(transaction);
      await sql`checkpoint`.execute(transaction);
      // PGlite writes only while it is called, so these are the very files that a kill would leave now.
      cpSync(data, killed, { recursive: true });
    },
  };
  await migrate(db, "it", undefined, { ...MIGRATIONS, "9999-ruin": ruinous });
  await db.destroy();

  const store = await openStore({ ...baseOptions, data: killed });
  const account = await store.call(findAccount, { name: "ann" }).finally(store.close);
  expect(account).toMatchObject({ passwordHash: "h" });
  const backups = readdirSync(backupFolder(killed));
  expect(backups).toEqual([expect.stringMatching(/^before-migration-.*\.gz$/)]);
  const backup = gunzipSync(readFileSync(join(backupFolder(killed), backups[0]))).toString();
  expect(backup).toMatch(/"migrations":\["0001-players"\].*"name":"ann".*\{"end":true\}/s);

  await expect(openStore({ ...baseOptions, data })).rejects.toThrow(/newer release.*9999-ruin/);
});
