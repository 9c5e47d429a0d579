import type { Written } from "@shardwright/schema/pack/index";
import { optional, pointOf, positionOf, releaseFlagsOf, unlessZero } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping, scriptOf } from "./mapping.ts";

type Destination = NonNullable<Written<"transporters">["destinations"]>[number];

const TRANSPORT_TYPES: Record<string, Destination["type"]> = {
  Zone: "zone",
  Location: "location",
  Flight: "flight",
  ForceZone: "forceZone",
};

function instanceOf(type: string): Written<"zones">["instance"] {
  if (type.startsWith("RAID")) return "raid";
  if (type.startsWith("GROUP")) return "group";
  return /^(SOLO|QUEST|PERSONAL)/.test(type) ? "solo" : "none";
}

export const zones = defineMapping("zones", ["zones", "revive_points"], (source) => {
  const revivePoints = source.dump.groups("revive_points", "zone_id");
  return source.dump.rows("zones").map((row) => {
    const id = row.number("id");
    const ruleSet = row.number("ruleset_id");
    return {
      id,
      name: row.text("name"),
      file: row.text("file"),
      description: row.text("description"),
      skyFile: row.text("sky_file"),
      motd: row.text("zone_motd"),
      type: row.text("zone_type"),
      safePoint: positionOf(row, "safe_"),
      underworld: row.number("underworld", -1_000_000),
      revivePoints: revivePoints.get(id)?.map((point) => ({
        ...positionOf(point, "safe_", "heading"),
        name: point.text("location_name"),
        zone: point.number("respawn_zone_id") === id ? undefined : optional(point, "respawn_zone_id"),
        always: point.flag("always_included"),
      })),
      instance: instanceOf(row.text("instance_type")),
      xpModifier: row.number("xp_modifier"),
      minLevel: row.number("min_level"),
      maxLevel: row.number("max_level"),
      minStatus: Math.max(0, row.number("min_status")),
      expansion: row.number("expansion_id"),
      alwaysLoaded: row.flag("always_loaded"),
      city: row.flag("city_zone"),
      weather: row.flag("weather_allowed"),
      canBind: row.flag("can_bind", true),
      canGate: row.flag("can_gate", true),
      canEvac: row.flag("can_evac", true),
      ruleSet: source.has("ruleSets", ruleSet) ? ruleSet : undefined,
      script: scriptOf(row, source),
    };
  });
});

function destinationOf(row: Row): Destination {
  const type = TRANSPORT_TYPES[row.text("transport_type", "Zone")] ?? "generic";
  const radius = row.number("trigger_radius");
  const hasTrigger = (type === "location" || type === "forceZone") && radius > 0;
  return {
    name: row.text("display_name"),
    type,
    zone: optional(row, "destination_zone_id"),
    at: unlessZero(positionOf(row, "destination_")),
    trigger: hasTrigger
      ? { ...pointOf(row, "trigger_location_"), zone: row.number("trigger_location_zone_id"), radius }
      : undefined,
    message: row.text("message"),
    mapX: optional(row, "map_x"),
    mapY: optional(row, "map_y"),
    cost: optional(row, "cost"),
    minLevel: optional(row, "min_level"),
    maxLevel: optional(row, "max_level"),
    quest: optional(row, "quest_req"),
    questStep: optional(row, "quest_step_req"),
    questDone: optional(row, "quest_completed"),
    minClient: optional(row, "min_client_version"),
    maxClient: optional(row, "max_client_version"),
    ...releaseFlagsOf(row),
  };
}

export const transporters = defineMapping("transporters", ["transporters", "transport_maps"], ({ dump }) => {
  const maps = dump.index("transport_maps", "transport_id");
  return [...dump.groups("transporters", "transport_id")].map(([id, rows]) => ({
    id,
    map: maps.get(id)?.text("map_name"),
    destinations: rows.map(destinationOf),
  }));
});
