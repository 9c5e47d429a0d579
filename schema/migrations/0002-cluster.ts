import { type Migration, sql } from "kysely";

const statements = [
  sql`create table cluster_nodes (
    id text primary key,
    name text not null,
    players integer not null default 0,
    draining boolean not null default false,
    joined_at timestamptz not null default now(),
    steady_since timestamptz not null default now(),
    expires_at timestamptz not null
  ) with (fillfactor = 50)`,
  sql`create table cluster_zones (
    zone_id bigint not null,
    instance text not null,
    node text not null references cluster_nodes on delete cascade,
    wanted_at timestamptz not null default now(),
    primary key (zone_id, instance)
  )`,
  sql`create index cluster_zones_node on cluster_zones (node)`,
  sql`create table cluster_seats (
    account_id integer primary key,
    node text not null references cluster_nodes on delete cascade
  )`,
];

export const cluster: Migration = {
  async up(db) {
    for (const statement of statements) await statement.execute(db);
  },
};
