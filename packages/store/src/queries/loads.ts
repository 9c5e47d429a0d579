import {
  loadCharacter,
  loadRecords,
  peekCharacter,
  reserveItemIds,
  type StoredCharacter,
} from "@shardwright/schema/services/storage";
import { type RawBuilder, sql } from "kysely";
import { type Database, defineQuery, hasName, storable } from "../query.ts";
import { CARD_COLUMNS } from "./characters.ts";
import { holdsLease } from "./leases.ts";

/** The client asks about an item and about a definition by the same number, so their ids must not meet. */
const FIRST_ITEM_ID = 100_000_000;

const PARTS = sql<Record<string, unknown>>`(
  select coalesce(jsonb_object_agg(part.name, part.data), '{}') from character_parts part
  where part.character_id = characters.id)`;

async function readCharacter(db: Database, which: RawBuilder<boolean>): Promise<StoredCharacter | null> {
  const row = await db
    .selectFrom("characters")
    .innerJoin("accounts", "accounts.id", "account_id")
    .select(["characters.id", "characters.name", "characters.created_at", "deity", "starting_city as startingCity"])
    .select(["account_id as accountId", "accounts.name as accountName", "status", "epoch", PARTS.as("parts")])
    .select(CARD_COLUMNS)
    .where(which)
    .executeTakeFirst();
  if (!row) return null;
  const { created_at, ...character } = row;
  return { ...character, createdAtMs: created_at.getTime() };
}

export const loadQueries = [
  defineQuery(
    loadCharacter,
    async (db, { id, node }) => {
      // Two statements: the first waits out a save in flight elsewhere, and only a later one sees what that wrote.
      const { rows } = await sql<{ epoch: number }>`
        update characters set epoch = epoch + 1, played_at = now() from accounts
        where characters.id = ${id} and accounts.id = account_id and not banned and ${holdsLease(node)}
        returning epoch`.execute(db);
      if (!rows[0]) return null;
      const character = await readCharacter(db, sql`characters.id = ${id}`);
      return character && { ...character, epoch: rows[0].epoch };
    },
    { inOrder: true },
  ),

  defineQuery(peekCharacter, (db, { name }) => readCharacter(db, hasName("characters", name)), { inOrder: true }),

  defineQuery(
    loadRecords,
    (db, { kind, key }) => {
      const records = db.selectFrom("world_records").selectAll().where("kind", "=", kind).orderBy("key");
      return (key === undefined ? records : records.where("key", "=", storable(key))).execute();
    },
    { inOrder: true },
  ),

  defineQuery(
    reserveItemIds,
    async (db, { count }) => {
      const { next } = await db
        .insertInto("counters")
        .values({ name: "item", next: FIRST_ITEM_ID + count })
        .onConflict((conflict) => conflict.column("name").doUpdateSet({ next: sql`counters.next + ${count}` }))
        .returning("next")
        .executeTakeFirstOrThrow();
      return next - count;
    },
    { inOrder: true },
  ),
];
