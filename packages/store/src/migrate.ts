import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import { UserError } from "@shardwright/schema/user-error";
import { Migrator, sql } from "kysely";
import type { Database } from "./query.ts";

const MIGRATION_TABLE = "shardwright_migrations";

/** Those of these tables that the database has, in the same order. */
export async function existingTables(db: Database, names: readonly string[]): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select tablename::text as name from pg_tables where schemaname = current_schema()`.execute(db);
  return names.filter((name) => rows.some((row) => row.name === name));
}

export async function appliedMigrations(db: Database): Promise<string[]> {
  if ((await existingTables(db, [MIGRATION_TABLE])).length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from ${sql.id(MIGRATION_TABLE)} order by name`.execute(db);
  return rows.map(({ name }) => name);
}

export function refuseIfNewer(applied: string[], label: string, known = MIGRATIONS): void {
  const unknown = applied.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  throw new UserError(
    `Cannot use ${label}: it comes from a newer release (migration ${unknown}). Upgrade Shardwright.`,
  );
}

/** All in one transaction and under a lock, so neither a kill nor a second process leaves it half done. */
export async function migrate(
  db: Database,
  label: string,
  beforeChange?: () => Promise<unknown>,
  known = MIGRATIONS,
): Promise<void> {
  const applied = await appliedMigrations(db);
  refuseIfNewer(applied, label, known);
  if (applied.length === Object.keys(known).length) return;
  if (applied.length > 0) await beforeChange?.();
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => known },
    migrationTableName: MIGRATION_TABLE,
    migrationLockTableName: `${MIGRATION_TABLE}_lock`,
  }).migrateToLatest();
  if (error) throw error;
}
