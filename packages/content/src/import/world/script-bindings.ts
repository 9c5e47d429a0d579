import type { Row } from "../sql/row.ts";
import { type Source, scriptOf } from "./mapping.ts";

/** A row of `spawn_scripts` binds to the first of these that it names (SC-3). */
const TARGETS = ["spawnentry_id", "spawn_location_id", "spawn_id"] as const;

/** Gives the script bound to a spawn entry, a location or a spawn, by its id. */
export function scriptBindings(source: Source, target: (typeof TARGETS)[number]): (id: number) => string | undefined {
  const rows = new Map<number, Row>();
  for (const row of source.dump.rows("spawn_scripts")) {
    if (TARGETS.find((column) => row.flag(column)) === target) rows.set(row.number(target), row);
  }
  return (id) => scriptOf(rows.get(id), source);
}
