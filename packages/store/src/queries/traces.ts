import { COLLECTOR_RECORD } from "@shardwright/schema/saves/collections";
import { CHANNEL_RECORD, contactsPart } from "@shardwright/schema/saves/social";
import { type RawBuilder, sql } from "kysely";
import { type Database, jsonb } from "../query.ts";

/** The document with the entries that match `path` left out of these lists. */
const without = (lists: string[], path: string, gone: RawBuilder<unknown>) =>
  sql`data || jsonb_build_object(${sql.join(
    lists.map((list) => {
      const kept = sql.lit(`$.${list}[*] ? (${path} != $gone)`);
      return sql`${sql.lit(list)}, jsonb_path_query_array(data, ${kept}, ${gone})`;
    }),
  )})`;

/**
 * Takes a deleted character out of what others have stored, so that a namesake inherits nothing. Running worlds do the
 * same in memory when they hear of it, but that reaches nobody who is offline, and a crash could come first.
 */
export async function removeTraces(db: Database, { characterId, name }: { characterId: number; name: string }) {
  const [byName, byId] = [jsonb({ gone: name }), jsonb({ gone: characterId })];
  await sql`
    update character_parts set data = ${without(["friends", "ignored"], "@", byName)}
    where name = ${contactsPart.name} and jsonb_path_exists(data, '$.*[*] ? (@ == $gone)', ${byName})`.execute(db);
  await sql`
    update world_records
    set data = (${without(["banned", "muted"], "@.id", byId)})
      - case when jsonb_path_exists(data, '$.owner ? (@.id == $gone)', ${byId}) then 'owner' else '' end
    where kind = ${CHANNEL_RECORD} and jsonb_path_exists(data, '$.*[*] ? (@.id == $gone)', ${byId})`.execute(db);
  await db
    .deleteFrom("world_records")
    .where("kind", "=", COLLECTOR_RECORD)
    .where("key", "=", `${characterId}`)
    .execute();
}
