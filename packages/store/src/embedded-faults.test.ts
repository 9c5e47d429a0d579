import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import { findAccount } from "@shardwright/schema/services/accounts";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openEmbedded } from "./drivers/embedded.ts";
import { backupFolder } from "./folders.ts";
import { migrate } from "./migrate.ts";
import { openStore } from "./store.ts";
import { freshDataFolder } from "./testing/index.ts";
import { baseOptions } from "./testing/samples.ts";
import { modules } from "./testing/template.ts";

const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;
// Among the installed packages, so that the bundle finds PGlite.
const outfile = join(modules, `.cache/victim-${process.pid}.mjs`);

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, "testing/victim.ts")];
  const external = ["@electric-sql/pglite"];
  await build({ entryPoints, outfile, external, bundle: true, platform: "node", format: "esm" });
});
afterAll(() => rmSync(outfile, { force: true }));

/** How the process ended, and the data folder that it left. One that hangs is ended by SIGTERM. */
async function suffer(harm) {
  const data = await freshDataFolder();
  onTestFinished(() => rmSync(data, { recursive: true }));
  return { data, ...spawnSync(process.execPath, [outfile, harm, data], { encoding: "utf8", timeout: 50_000 }) };
}

test("a migration cut short by kill -9 is done anew, after a backup; a newer database is refused by name", async () => {
  const { data, signal, stderr } = await suffer("killedInMigration");
  expect([signal, stderr]).toEqual(["SIGKILL", ""]);

  const store = await openStore({ ...baseOptions, data });
  const account = await store.call(findAccount, { name: "ann" }).finally(store.close);
  expect(account).toMatchObject({ passwordHash: "h" });
  const backups = readdirSync(backupFolder(data));
  expect(backups).toEqual([expect.stringMatching(/^before-migration-.*\.gz$/)]);
  const backup = gunzipSync(readFileSync(join(backupFolder(data), backups[0]))).toString();
  expect(backup).toMatch(/"migrations":\["0001-players"\].*"name":"ann".*\{"end":true\}/s);

  const { db } = await openEmbedded(data, (error) => expect.fail(String(error)));
  await migrate(db, "it", undefined, { ...MIGRATIONS, "9999-guilds": { up: async () => {} } });
  await db.destroy();
  await expect(openStore({ ...baseOptions, data })).rejects.toThrow(/newer release.*9999-guilds/);
});

test.skipIf(!hasPrlimit)("a commit on a full disk does not hang, but ends the database with the cause", async () => {
  const { status, stdout } = await suffer("diskFullAtCommit");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/could not write to log file.*File too large/)]);
});
