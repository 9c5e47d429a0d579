import type { Config } from "@shardwright/schema/config";
import { UserError } from "@shardwright/schema/user-error";
import type { Store } from "@shardwright/store";
import { workerFile } from "../worker-file.ts";

/** Lends a command the database, through the running server if one holds it, unless it is needed `alone`. */
export async function withDatabase<Result>(
  config: Config,
  use: (call: Store["call"]) => Promise<Result>,
  { alone = false } = {},
): Promise<Result> {
  const { borrowStore } = await import("@shardwright/store");
  return borrowStore({ ...config, workerFile: workerFile("store"), alone }, use);
}

/** For a command that has nothing to do on a new database, where a mistyped folder would quietly make one. */
export async function requireDatabase({ data, database }: Config): Promise<void> {
  const { hasEmbeddedDatabase } = await import("@shardwright/store");
  if (database || hasEmbeddedDatabase(data)) return;
  throw new UserError(`There is no database in ${data}. Give the server's folder with --data, or its --database.`);
}
