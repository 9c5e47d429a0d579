import { optional, pointOf, positionOf, unlessZero } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import type { SpawnFields } from "./spawns.ts";

const WIDGET_TYPES = ["door", "lift"] as const;
const HARVEST_SKILLS = ["gathering", "mining", "fishing", "trapping", "foresting"] as const;

/** EQ2Emu ignores these columns for a piece of terrain, so they hold anything. */
const SCENERY = { targetable: false, attackable: false, showName: false, showLevel: false, faction: undefined };

const terrainPieceOf = (row: Row) => ({
  widgetId: row.number("widget_id"),
  origin: pointOf(row, "widget_"),
  includeLocation: row.flag("include_location", true),
  includeHeading: row.flag("include_heading", true),
  icon: row.number("icon"),
});

const headingOf = (row: Row, column: string) => (row.number(column, -1) < 0 ? undefined : row.number(column));
const soundOf = (row: Row, column: string) => (row.text(column) === "0" ? "" : row.text(column));

export const objectOf = (row: Row): SpawnFields => ({ kind: "object", device: row.number("device_id") });

export const widgetOf = (row: Row): SpawnFields => ({
  kind: "widget",
  ...SCENERY,
  visualState: 0,
  widget: {
    type: WIDGET_TYPES.find((type) => type === row.text("type").toLowerCase()),
    ...terrainPieceOf(row),
    openHeading: headingOf(row, "open_heading"),
    closedHeading: headingOf(row, "closed_heading"),
    openAt: unlessZero(pointOf(row, "open_")),
    closedAt: unlessZero(pointOf(row, "close_")),
    openSeconds: row.number("open_duration"),
    openSound: soundOf(row, "open_sound_file"),
    closeSound: soundOf(row, "close_sound_file"),
    operates: optional(row, "action_spawn_id"),
    linked: optional(row, "linked_spawn_id"),
  },
});

export function signOf(row: Row): SpawnFields {
  const zone = row.text("type") === "Zone" ? optional(row, "zone_id") : undefined;
  return {
    kind: "sign",
    ...SCENERY,
    sign: {
      title: row.text("title"),
      description: row.text("description"),
      language: row.number("language"),
      distance: row.number("sign_distance"),
      zone,
      destination: zone === undefined ? undefined : unlessZero(positionOf(row, "zone_")),
      ...terrainPieceOf(row),
    },
  };
}

export const groundOf = (row: Row): SpawnFields => ({
  kind: "ground",
  ground: {
    table: optional(row, "groundspawn_id"),
    skill: HARVEST_SKILLS.find((skill) => skill === row.text("collection_skill").toLowerCase()),
    harvests: row.number("number_harvests", 3),
    attempts: row.number("num_attempts_per_harvest", 1),
    randomHeading: row.flag("randomize_heading", true),
  },
});
