import { messageOf } from "@shardwright/schema/user-error";
import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import { type Notice, Unavailable } from "../protocol.ts";
import type { Database } from "../query.ts";

export interface Driver {
  db: Database;
  /** Names the database in a message, without its password. */
  label: string;
  /** Starts passing on notices, and news of the link, until `db` is destroyed. */
  watch(watcher: Watcher): Promise<void>;
}

export interface Watcher {
  notice(notice: Notice): void;
  link(problem?: string): void;
}

/** One connection, lent until it is released. */
export interface Lease {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[]; rowCount: number | null }>;
  release(isBroken: boolean): void;
}

/** SQLSTATE classes that blame the request itself: its data, a constraint, its syntax or its size. */
const REQUESTS_FAULT = /^(21|22|23|2B|42(?!501)|54|P0|25P02)/;

const codeOf = (error: unknown): string => (error instanceof Error && "code" in error ? String(error.code) : "");

/** Node reports a refused connection to a name with several addresses by its code alone. */
export const reasonOf = (error: unknown): string => messageOf(error) || codeOf(error);

/** Kysely over either kind of connection. Whatever is not the request's own fault is thrown as `Unavailable`. */
export function createDatabase(lease: () => Promise<Lease>, end: () => Promise<void>): Database {
  async function connect() {
    const leased = await lease().catch((error) => Promise.reject(new Unavailable(reasonOf(error))));
    let isBroken = false;
    return {
      release: () => leased.release(isBroken),
      async query(text: string, values: unknown[]) {
        try {
          const { rows, rowCount } = await leased.query(text, values);
          // Kysely reads the count of rows only for a command that changes them.
          return { rows, rowCount: rowCount ?? 0, command: "UPDATE" };
        } catch (error) {
          if (REQUESTS_FAULT.test(codeOf(error))) throw error;
          isBroken = true;
          throw new Unavailable(reasonOf(error));
        }
      },
    };
  }
  // The cast is for the cursor overload of `query`, which nothing here uses.
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end } as unknown as PostgresPool }) });
}
