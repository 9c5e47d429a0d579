import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@shardwright/schema/user-error";
import { sql } from "kysely";
import { backUp, summarise } from "./backup/write.ts";
import { backupFile, backupFolder } from "./folders.ts";
import type { WorkerSettings } from "./protocol.ts";
import type { Database, Report } from "./query.ts";

const ROUND_MS = 60_000;
const ROUNDS_PER_VACUUM = 10;

function automaticFiles(data: string): string[] {
  const folder = backupFolder(data);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => name.startsWith("auto-"))
    .sort()
    .map((name) => join(folder, name));
}

/** Goes by the newest file's age, so that restarts neither put a backup off nor rotate the older ones away. */
async function backUpIfDue(db: Database, { data, backups }: WorkerSettings): Promise<void> {
  const newest = automaticFiles(data).findLast((file) => file.endsWith(".gz"));
  if (newest && Date.now() - statSync(newest).mtimeMs < backups.everyMinutes * 60_000) return;
  if ((await summarise(db)).accounts === 0) return;
  await backUp(db, backupFile(data, "auto"));
  const files = automaticFiles(data);
  const kept = files.filter((file) => file.endsWith(".gz")).slice(-backups.keep);
  for (const file of files) if (!kept.includes(file)) rmSync(file);
}

/**
 * PGlite has no background processes. Left alone, its log and its dead rows would grow for ever, and so would the
 * recovery after a kill. Answers with the function that stops the upkeep.
 */
export function startUpkeep(db: Database, settings: WorkerSettings, report: Report): () => Promise<void> {
  let rounds = 0;
  let running: Promise<void> | undefined;
  async function round(): Promise<void> {
    if (++rounds % ROUNDS_PER_VACUUM === 0) await sql`vacuum (analyze)`.execute(db);
    await sql`checkpoint`.execute(db);
    if (settings.backups.keep > 0) await backUpIfDue(db, settings);
  }
  const timer = setInterval(
    () => {
      running ??= round()
        .catch((error) => report("error", `The database's upkeep failed: ${messageOf(error)}`))
        .finally(() => {
          running = undefined;
        });
    },
    Math.min(ROUND_MS, settings.backups.everyMinutes * 60_000),
  );
  return async () => {
    clearInterval(timer);
    await running;
  };
}
