import { existsSync } from "node:fs";
import { join } from "node:path";

export const backupFolder = (data: string): string => join(data, "backups");

/** Names of one kind sort by age. */
export const backupFile = (data: string, kind: string): string =>
  join(backupFolder(data), `${kind}-${new Date().toISOString().replace(/[:.]/g, "-")}.jsonl.gz`);

export const embeddedFolder = (data: string): string => join(data, "database");

export const hasEmbeddedDatabase = (data: string): boolean => existsSync(embeddedFolder(data));
