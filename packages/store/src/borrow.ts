import type { Service } from "@shardwright/engine";
import { UserError } from "@shardwright/schema/user-error";
import { findHolder } from "./folder-lock.ts";
import { Unavailable } from "./protocol.ts";
import { askHolder } from "./remote.ts";
import { openStore, type Store, type StoreOptions } from "./store.ts";

/**
 * Lends the database to a command for the length of `use`. If a running server holds the embedded one, the calls go
 * through that server, unless the command needs the database `alone`.
 */
export async function borrowStore<Result>(
  options: StoreOptions & { alone?: boolean },
  use: (call: Store["call"]) => Promise<Result>,
): Promise<Result> {
  // Whatever keeps this from looking is met again, and named, when the folder is opened.
  const holder = options.database || options.alone ? undefined : await findHolder(options.data).catch(() => undefined);
  const store = holder === undefined ? await openStore(options, false) : undefined;
  const callHolder = <Request, Answer>(service: Service<Request, Answer>, request: Request) =>
    askHolder(holder ?? "", service.name, request) as Promise<Answer>;
  try {
    return await use(store?.call ?? callHolder);
  } catch (error) {
    throw error instanceof Unavailable ? new UserError(`The database is unavailable: ${error.message}`) : error;
  } finally {
    await store?.close();
  }
}
