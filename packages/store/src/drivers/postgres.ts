import { setTimeout as sleep } from "node:timers/promises";
import { accountChanged } from "@shardwright/schema/services/access";
import { UserError } from "@shardwright/schema/user-error";
import pg from "pg";
import { SERVING_LOCK } from "../backup/format.ts";
import { NOTICE_CHANNEL } from "../query.ts";
import { createDatabase, type Driver, reasonOf, type Watcher } from "./driver.ts";

const PING_MS = 1000;
const CONNECT_MS = 5000;

const ignore = (): void => {};

function labelOf(url: string): string {
  if (!URL.canParse(url)) throw new UserError("The database setting is not a valid URL.");
  const { host, pathname } = new URL(url);
  return `the database at ${host}${pathname}`;
}

/** Keeps one connection for notices and pings, and makes it anew whenever it is lost. */
async function keepWatch(settings: pg.ClientConfig, watcher: Watcher, signal: AbortSignal, onStarted: () => void) {
  let heardAt: Date | undefined;
  const pause = () => sleep(PING_MS, undefined, { signal }).catch(ignore);
  while (!signal.aborted) {
    const client = new pg.Client({ ...settings, query_timeout: CONNECT_MS });
    client.on("error", ignore); // The next ping meets it.
    client.on("notification", ({ payload }) => payload && watcher.notice(JSON.parse(payload)));
    try {
      await client.connect();
      await client.query(`select pg_advisory_lock_shared(${SERVING_LOCK}); listen ${NOTICE_CHANNEL}`);
      // A ban made while nobody listened still takes effect.
      const missed = await client.query(
        `select id as "accountId", status, banned from accounts where changed_at > $1::timestamptz - interval '1 minute'`,
        [heardAt],
      );
      for (const payload of missed.rows) watcher.notice({ topic: accountChanged.name, payload });
      watcher.link();
      while (!signal.aborted) {
        heardAt = (await client.query("select now()")).rows[0].now;
        onStarted();
        await pause();
      }
    } catch (error) {
      watcher.link(reasonOf(error));
      onStarted();
      await pause();
    } finally {
      await client.end().catch(ignore);
    }
  }
}

export function openPostgres(url: string): Driver {
  const label = labelOf(url);
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const settings: pg.ClientConfig = {
    connectionString: url,
    application_name: "shardwright",
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    types,
  };
  const pool = new pg.Pool({
    ...settings,
    max: 8,
    query_timeout: 120_000,
    // A process that is paused within a transaction must not keep its locks from the others.
    idle_in_transaction_session_timeout: 20_000,
  });
  // A lost connection fails the query that uses it, and is dealt with there.
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  const closing = new AbortController();
  let watching: Promise<void> | undefined;
  const db = createDatabase(
    () => pool.connect(),
    async () => {
      closing.abort();
      await Promise.all([watching, pool.end()]);
    },
  );
  return {
    db,
    label,
    watch: (watcher) =>
      new Promise((started) => {
        watching = keepWatch(settings, watcher, closing.signal, started);
      }),
  };
}
