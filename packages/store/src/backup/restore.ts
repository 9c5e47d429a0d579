import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import type { BackupSummary } from "@shardwright/schema/services/accounts";
import { TABLE_NAMES } from "@shardwright/schema/tables";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { type Kysely, sql } from "kysely";
import { existingTables, refuseIfNewer } from "../migrate.ts";
import { type Database, jsonb } from "../query.ts";
import { type BackupLine, FORMAT, SERVING_LOCK } from "./format.ts";
import { summarise } from "./write.ts";

async function* readLines(file: string): AsyncGenerator<BackupLine> {
  // The pipeline's errors reach the loop through its last stream.
  const input = pipeline(createReadStream(file), createGunzip(), () => {});
  try {
    for await (const text of createInterface({ input })) yield JSON.parse(text);
  } finally {
    input.destroy();
  }
}

async function runMigrations(db: Database, isWanted: (name: string) => boolean): Promise<void> {
  for (const name of Object.keys(MIGRATIONS).sort().filter(isWanted)) await MIGRATIONS[name]?.up(db as Kysely<unknown>);
}

/** Makes the tables as they were when the backup was taken, fills them, and migrates them to the present. */
async function load(db: Database, file: string): Promise<void> {
  let migrations: string[] | undefined;
  let isWhole = false;
  for await (const line of readLines(file)) {
    if (!migrations) {
      if (!("format" in line) || line.format !== FORMAT) throw new Error("it is not a Shardwright backup");
      migrations = line.migrations;
      refuseIfNewer(migrations, `the backup ${file}`);
      for (const table of await existingTables(db, TABLE_NAMES)) {
        await sql`drop table ${sql.id(table)} cascade`.execute(db);
      }
      await runMigrations(db, (name) => line.migrations.includes(name));
    } else if ("table" in line) {
      if (!TABLE_NAMES.includes(line.table)) throw new Error(`it holds an unknown table, ${line.table}`);
      const table = sql.id(line.table);
      await sql`insert into ${table} select * from jsonb_populate_recordset(null::${table}, ${jsonb(line.rows)})`.execute(
        db,
      );
    } else if ("sequence" in line) {
      await sql`select setval(${line.sequence}::text::regclass, ${line.value})`.execute(db);
    } else isWhole = "end" in line;
  }
  if (!isWhole) throw new Error("it is cut off");
  await runMigrations(db, (name) => !migrations?.includes(name));
}

/** One transaction: a faulty backup leaves the database as it was. */
export function restore(db: Database, file: string, replace: boolean): Promise<BackupSummary> {
  return db.transaction().execute(async (transaction) => {
    const lock = sql<{ alone: boolean }>`select pg_try_advisory_xact_lock(${sql.lit(SERVING_LOCK)}) as alone`;
    if (!(await lock.execute(transaction)).rows[0]?.alone) {
      throw new UserError("A server is using this database. Stop it before you restore.");
    }
    const { accounts } = await summarise(transaction);
    if (accounts > 0 && !replace) {
      throw new UserError(`The database already holds accounts (${accounts}). Add --replace to overwrite them.`);
    }
    await load(transaction, file).catch((error) => {
      throw error instanceof UserError ? error : new UserError(`Cannot restore ${file}: ${messageOf(error)}.`);
    });
    return summarise(transaction);
  });
}
