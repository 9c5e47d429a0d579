import { restoreBackup, writeBackup } from "@shardwright/schema/services/accounts";
import { restore } from "../backup/restore.ts";
import { backUp } from "../backup/write.ts";
import { defineQuery } from "../query.ts";

export const backupQueries = [
  defineQuery(writeBackup, (db, { file }) => backUp(db, file)),
  defineQuery(restoreBackup, (db, { file, replace }) => restore(db, file, replace)),
];
