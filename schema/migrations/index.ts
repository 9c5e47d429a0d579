import type { Migration } from "kysely";
import { players } from "./0001-players.ts";
import { cluster } from "./0002-cluster.ts";

/** Run in the order of their names. One that has been released never changes: add another. */
export const MIGRATIONS: Readonly<Record<string, Migration>> = {
  "0001-players": players,
  "0002-cluster": cluster,
};
