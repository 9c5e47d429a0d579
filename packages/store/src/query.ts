import type { Service, Topic } from "@shardwright/engine";
import type { LogFields } from "@shardwright/schema/log";
import type { Tables } from "@shardwright/schema/tables";
import { type Kysely, type RawBuilder, sql } from "kysely";

export type Database = Kysely<Tables>;
export type Report = (type: "info" | "warning" | "error", text: string, fields?: LogFields) => void;

/** The store's answer to one service. */
export interface Query {
  name: string;
  /** Waits for every earlier query of this kind, and is retried until the database takes it, so it must bear repeating. */
  inOrder: boolean;
  run(db: Database, request: never, report: Report): Promise<unknown>;
}

export const defineQuery = <Request, Answer>(
  service: Service<Request, Answer>,
  run: (db: Database, request: Request, report: Report) => Promise<NoInfer<Answer>>,
  { inOrder = false } = {},
): Query => ({ name: service.name, inOrder, run });

/** PostgreSQL's text holds neither NUL nor half a surrogate pair, so each becomes U+FFFD. */
export const storable = (text: string): string => text.toWellFormed().replaceAll("\0", "\ufffd");

const storableJson = (value: unknown): string =>
  JSON.stringify(value).replace(/\\(?:\\|u0000|ud[89a-f]..)/g, (found) => (found === "\\\\" ? found : "\ufffd"));

/** Passed as text, which both drivers leave alone. */
export const jsonb = <Value>(value: Value): RawBuilder<Value> => sql`${storableJson(value)}::text::jsonb`;

/** Matches in any letter case, by the index. */
export const hasName = (table: "accounts" | "characters", name: string): RawBuilder<boolean> =>
  sql`lower(${sql.ref(`${table}.name`)} collate "C") = lower(${storable(name)}::text collate "C")`;

export const NOTICE_CHANNEL = "shardwright";

/** Tells every server on this database, once the transaction has committed. */
export async function announce<Payload>(db: Database, topic: Topic<Payload>, payload: Payload): Promise<void> {
  await sql`select pg_notify(${NOTICE_CHANNEL}, ${JSON.stringify({ topic: topic.name, payload })})`.execute(db);
}
