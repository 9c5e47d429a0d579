import type { Generated } from "kysely";
import type { Look } from "./look.ts";

/** The database as the latest migration leaves it. */
export interface Tables {
  accounts: {
    id: Generated<number>;
    name: string;
    password_hash: string;
    status: number;
    banned: Generated<boolean>;
    /** The names of the characters that imports have brought. Null unless the account itself came from one. */
    imported: string[] | null;
    created_at: Generated<Date>;
    changed_at: Date | null;
  };
  characters: {
    id: Generated<number>;
    account_id: number;
    name: string;
    race: number;
    gender: number;
    class_id: number;
    level: number;
    zone_id: number;
    deity: number;
    starting_city: number;
    look: Look;
    epoch: Generated<number>;
    created_at: Generated<Date>;
    played_at: Generated<Date>;
  };
  character_parts: { character_id: number; name: string; data: unknown };
  world_records: { kind: string; key: string; data: unknown };
  counters: { name: string; next: number };
  cluster_nodes: {
    id: string;
    name: string;
    players: Generated<number>;
    draining: Generated<boolean>;
    joined_at: Generated<Date>;
    /** Since when it has always renewed its lease in time. */
    steady_since: Generated<Date>;
    expires_at: Date;
  };
  cluster_zones: { zone_id: number; instance: string; node: string; wanted_at: Generated<Date> };
  cluster_seats: { account_id: number; node: string };
}

/** Each table comes after those that it refers to. A backup holds them all. */
export const TABLE_NAMES = Object.keys({
  accounts: true,
  characters: true,
  character_parts: true,
  world_records: true,
  counters: true,
  cluster_nodes: true,
  cluster_zones: true,
  cluster_seats: true,
} satisfies Record<keyof Tables, true>);
