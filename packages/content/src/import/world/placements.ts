import { optional, positionOf, statsOf, unlessZero } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping } from "./mapping.ts";
import { scriptBindings } from "./script-bindings.ts";

const overridesOf = (row: Row) =>
  unlessZero({
    level: optional(row, "lvl_override"),
    difficulty: optional(row, "difficulty_override"),
    health: optional(row, "hp_override"),
    power: optional(row, "mp_override"),
    stats: unlessZero(statsOf(row, "_override")),
  });

const TABLES = ["spawn_location_placement", "spawn_location_entry", "spawn_location_group", "spawn_scripts"];

export const placements = defineMapping("placements", TABLES, function* (source) {
  const { dump, report, has } = source;
  const entries = dump.groups("spawn_location_entry", "spawn_location_id");
  const groups = dump.groups("spawn_location_group", "placement_id");
  const entryScript = scriptBindings(source, "spawnentry_id");
  const locationScript = scriptBindings(source, "spawn_location_id");
  for (const row of dump.rows("spawn_location_placement")) {
    const id = row.number("id");
    const location = row.number("spawn_location_id");
    const choices = entries.get(location)?.filter((entry) => has("spawns", entry.number("spawn_id"))) ?? [];
    if (row.flag("instance_id")) report.skip("placements inside one player's instance");
    else if (!has("zones", row.number("zone_id")))
      report.fault("placements left out because their zone is unknown", id);
    else if (choices.length === 0) report.fault("placements left out because they have nothing to spawn", id);
    else {
      yield {
        id,
        zone: row.number("zone_id"),
        spawns: choices.map((entry) => ({
          spawn: entry.number("spawn_id"),
          weight: entry.number("spawnpercentage", 100),
          condition: entry.number("condition"),
          script: entryScript(entry.number("id")),
        })),
        ...positionOf(row),
        pitch: row.number("pitch"),
        roll: row.number("roll"),
        gridId: row.number("grid_id"),
        offset: unlessZero({
          x: Math.max(0, row.number("x_offset")),
          y: Math.max(0, row.number("y_offset")),
          z: Math.max(0, row.number("z_offset")),
        }),
        location: location === id ? undefined : location,
        groups: groups.get(id)?.map((member) => member.number("group_id")),
        respawnSeconds: row.number("respawn", 300),
        respawnEarlySeconds: Math.abs(row.number("respawn_offset_low")),
        respawnLateSeconds: Math.abs(row.number("respawn_offset_high")),
        expireSeconds: row.number("expire_timer"),
        expireOffsetSeconds: row.number("expire_offset"),
        overrides: overridesOf(row),
        script: locationScript(location),
      };
    }
  }
});

const GROUP_TABLES = ["spawn_location_group_chances", "spawn_location_group_associations"];

export const spawnGroups = defineMapping("spawnGroups", GROUP_TABLES, ({ dump }) => {
  const chances = dump.index("spawn_location_group_chances", "group_id");
  const alternatives = new Map([...chances.keys()].map((id) => [id, new Set<number>()]));
  const link = (from: number, to: number) =>
    alternatives.set(from, (alternatives.get(from) ?? new Set<number>()).add(to));
  for (const row of dump.rows("spawn_location_group_associations")) {
    const [first, second] = [row.number("group_id1"), row.number("group_id2")];
    if (first === second) continue;
    link(first, second);
    link(second, first);
  }
  return [...alternatives].map(([id, others]) => ({
    id,
    chance: chances.get(id)?.number("percentage", 100),
    alternatives: [...others],
  }));
});
