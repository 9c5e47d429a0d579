import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BackupSummary, restoreBackup, writeBackup } from "@shardwright/schema/services/accounts";
import { UserError } from "@shardwright/schema/user-error";
import type { Command } from "commander";
import type { SettingFlags } from "../config/load.ts";
import { counted } from "./counted.ts";
import { requireDatabase, withDatabase } from "./database.ts";
import { configFrom, newCommand, withSettings } from "./frame.ts";

const contents = ({ accounts, characters }: BackupSummary): string =>
  `${counted(accounts, "account")} and ${counted(characters, "character")}`;

async function backup(named: string | undefined, flags: SettingFlags): Promise<void> {
  const config = await configFrom(flags);
  await requireDatabase(config);
  const { backupFile } = await import("@shardwright/store");
  const file = resolve(named ?? backupFile(config.data, "manual"));
  if (existsSync(file)) throw new UserError(`${file} is already there, and a backup overwrites nothing.`);
  const summary = await withDatabase(config, (call) => call(writeBackup, { file }));
  console.log(`Backed up ${contents(summary)} to ${file}.`);
}

async function restore(named: string, { replace = false, ...flags }: SettingFlags & { replace?: boolean }) {
  const config = await configFrom(flags);
  const file = resolve(named);
  if (!existsSync(file)) throw new UserError(`There is no backup at ${file}.`);
  const { backupFile } = await import("@shardwright/store");
  const before = resolve(backupFile(config.data, "before-restore"));
  const summary = await withDatabase(
    config,
    async (call) => {
      if (replace) console.log(`Kept the present ${contents(await call(writeBackup, { file: before }))} in ${before}.`);
      return call(restoreBackup, { file, replace });
    },
    { alone: true },
  );
  console.log(`Restored ${contents(summary)} from ${file}.`);
}

export const backupCommand = (): Command =>
  withSettings(newCommand("backup", "Save the database to a file, even while it serves", "backup world.jsonl.gz"))
    .argument("[file]", "where to write it (default: a dated name in the data folder's backups)")
    .action(backup);

export const restoreCommand = (): Command =>
  withSettings(
    newCommand(
      "restore",
      "Load a backup into either kind of database, while no server uses it",
      "restore world.jsonl.gz --replace",
      "restore world.jsonl.gz --database postgres://game:secret@localhost/shardwright",
    ),
  )
    .argument("<file>", "a file that backup wrote")
    .option("--replace", "overwrite a database that holds accounts, after backing it up")
    .action(restore);
