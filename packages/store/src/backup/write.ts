import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { BackupSummary } from "@shardwright/schema/services/accounts";
import { TABLE_NAMES } from "@shardwright/schema/tables";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { sql } from "kysely";
import { appliedMigrations, existingTables } from "../migrate.ts";
import type { Database } from "../query.ts";
import { type BackupLine, FORMAT } from "./format.ts";

const PAGE_ROWS = 500;

const line = (content: BackupLine): string => `${JSON.stringify(content)}\n`;

export async function summarise(db: Database): Promise<BackupSummary> {
  const { rows } = await sql<BackupSummary>`
    select (select count(*) from accounts) as accounts, (select count(*) from characters) as characters`.execute(db);
  return rows[0] ?? { accounts: 0, characters: 0 };
}

/** Knows no columns, so that it also serves for a database that has yet to be migrated. */
async function* lines(db: Database): AsyncGenerator<string> {
  yield line({ format: FORMAT, createdAt: new Date().toISOString(), migrations: await appliedMigrations(db) });
  for (const table of await existingTables(db, TABLE_NAMES)) {
    await sql`declare page no scroll cursor for select to_json(t)::text as json from ${sql.id(table)} t`.execute(db);
    for (;;) {
      const { rows } = await sql<{ json: string }>`fetch ${sql.lit(PAGE_ROWS)} from page`.execute(db);
      if (rows.length === 0) break;
      yield `{"table":"${table}","rows":[${rows.map(({ json }) => json).join()}]}\n`;
    }
    await sql`close page`.execute(db);
    // Kept so that the id of a deleted row is never given out again.
    const { rows } = await sql<{ sequence: string; value: number }>`
      select sequencename::text as sequence, last_value as value from pg_sequences
      where schemaname = current_schema() and sequencename = ${`${table}_id_seq`} and last_value > 0`.execute(db);
    yield* rows.map(line);
  }
  yield line({ end: true });
}

/** Writes one moment of the database. The file appears whole and on the disk, or not at all. */
export async function backUp(db: Database, file: string): Promise<BackupSummary> {
  const unfinished = `${file}.partial`;
  try {
    await mkdir(dirname(file), { recursive: true });
    const summary = await db
      .transaction()
      .setIsolationLevel("repeatable read")
      .execute(async (snapshot) => {
        const output = createWriteStream(unfinished, { mode: 0o600, flush: true });
        await pipeline(lines(snapshot), createGzip({ level: 3 }), output);
        return summarise(snapshot);
      });
    await rename(unfinished, file);
    return summary;
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    throw new UserError(`Cannot write the backup ${file}: ${messageOf(error)}`);
  }
}
