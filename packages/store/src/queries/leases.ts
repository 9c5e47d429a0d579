// Every time here is the database's, so the processes' clocks need not agree.
import { placePart } from "@shardwright/schema/saves/place";
import {
  beginDrain,
  endLease,
  findInstance,
  leaveSeat,
  listMembers,
  type Member,
  placeZone,
  renewLease,
  takeLease,
  takeSeat,
} from "@shardwright/schema/services/leases";
import { type RawBuilder, sql } from "kysely";
import { type Database, defineQuery, jsonb, storable } from "../query.ts";

/** In choosing the least loaded process, an open zone weighs as much as this many players. */
const PLAYERS_PER_ZONE = 5;
/** A zone that is not open is kept this long for the clients on their way to it. */
const KEPT_FOR_SECONDS = 60;

const ZONES_HELD = sql<number>`(select count(*) from cluster_zones where node = cluster_nodes.id)`;
const interval = (seconds: number) => sql`make_interval(secs => ${seconds}::float8)`;

/** True outside a cluster. The lock makes the end of the lease wait for the statement that relies on it. */
export const holdsLease = (node: string | undefined): RawBuilder<boolean> =>
  node === undefined ? sql`true` : sql`exists (select from cluster_nodes where id = ${node} for key share)`;

const members = (db: Database): Promise<Member[]> =>
  db
    .selectFrom("cluster_nodes")
    .select(["id as node", "name", "players", "draining as isDraining", ZONES_HELD.as("zones")])
    .orderBy("joined_at")
    .orderBy("id")
    .execute();

async function run(db: Database, statement: RawBuilder<unknown>): Promise<null> {
  await statement.execute(db);
  return null;
}

async function nodeFrom(db: Database, statement: RawBuilder<{ node: string }>): Promise<string | null> {
  return (await statement.execute(db)).rows[0]?.node ?? null;
}

export const leaseQueries = [
  defineQuery(takeLease, (db, { node, name, seconds }) =>
    run(
      db,
      sql`with ended as (delete from cluster_nodes where expires_at < now())
        insert into cluster_nodes (id, name, expires_at)
        values (${node}, ${storable(name)}, now() + ${interval(seconds)})`,
    ),
  ),

  // Only a process that has itself renewed in time for a whole lease ends others. So when the database has been away,
  // and every lease has run out, the first to come back leaves the rest time to do so.
  defineQuery(renewLease, async (db, { node, seconds, players, open }) => {
    await sql`
      with renewed as (
        update cluster_nodes set players = ${players}, expires_at = now() + ${interval(seconds)},
          steady_since = case when expires_at < now() then now() else steady_since end
        where id = ${node} returning steady_since
      ), closed as (
        delete from cluster_zones where node = ${node} and wanted_at < now() - ${interval(KEPT_FOR_SECONDS)}
          and (zone_id, instance) not in (
            select * from jsonb_to_recordset(${jsonb(open)}) as copy("zoneId" bigint, instance text))
      )
      delete from cluster_nodes where id <> ${node} and expires_at < now()
        and exists (select from renewed where steady_since < now() - ${interval(seconds)})`.execute(db);
    return members(db);
  }),

  defineQuery(endLease, (db, { node }) => run(db, sql`delete from cluster_nodes where id = ${node}`)),
  defineQuery(listMembers, members),

  defineQuery(beginDrain, async (db, { node }) => {
    const drained = sql<{ node: string }>`
      with drained as (
        update cluster_nodes set draining = true where id = ${node}
          and exists (select from cluster_nodes where id <> ${node} and not draining and expires_at > now())
        returning id as node
      ), freed as (delete from cluster_zones where node in (select node from drained))
      select node from drained`;
    return (await nodeFrom(db, drained)) !== null;
  }),

  defineQuery(placeZone, async (db, { zoneId, instance, candidates }) => {
    const held = sql<{ node: string }>`
      update cluster_zones set wanted_at = now() where zone_id = ${zoneId} and instance = ${instance} returning node`;
    const placed = sql<{ node: string }>`
      insert into cluster_zones (zone_id, instance, node)
      select ${zoneId}::bigint, ${instance}::text, id from cluster_nodes
      where ${jsonb(candidates)} ? id and not draining and expires_at > now()
      order by players + ${sql.lit(PLAYERS_PER_ZONE)} * ${ZONES_HELD}, joined_at limit 1 for share
      on conflict (zone_id, instance) do update set wanted_at = now() returning node`;
    return (await nodeFrom(db, held)) ?? nodeFrom(db, placed);
  }),

  defineQuery(findInstance, async (db, { characterId }) => {
    const { rows } = await sql<{ instance: string | null }>`
      select data ->> 'instance' as instance from character_parts
      where character_id = ${characterId} and name = ${placePart.name}`.execute(db);
    return rows[0]?.instance ?? "";
  }),

  defineQuery(
    takeSeat,
    (db, { node, accountId }) =>
      nodeFrom(
        db,
        sql`insert into cluster_seats select ${accountId}::int, ${node}::text where ${holdsLease(node)}
          on conflict (account_id) do update set node = cluster_seats.node returning node`,
      ),
    { inOrder: true },
  ),

  defineQuery(
    leaveSeat,
    (db, { node, accountId }) =>
      run(db, sql`delete from cluster_seats where account_id = ${accountId} and node = ${node}`),
    { inOrder: true },
  ),
];
