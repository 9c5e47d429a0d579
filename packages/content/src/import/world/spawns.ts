import type { Written } from "@shardwright/schema/pack/index";
import { optional, releaseFlagsOf } from "../columns.ts";
import { bodyOf } from "../looks.ts";
import type { Row } from "../sql/row.ts";
import { groundOf, objectOf, signOf, widgetOf } from "./fixtures.ts";
import { defineMapping, scriptOf } from "./mapping.ts";
import { NPC_TABLES, npcReader } from "./npcs.ts";
import { scriptBindings } from "./script-bindings.ts";

export type SpawnFields = Partial<Written<"spawns">>;

const FIXTURES: Record<string, (row: Row) => SpawnFields> = {
  spawn_objects: objectOf,
  spawn_widgets: widgetOf,
  spawn_signs: signOf,
  spawn_ground: groundOf,
};

const verbOf = (row: Row) => ({
  label: row.text("command_text"),
  command: row.text("command"),
  distance: Math.max(0, row.number("distance", 10)),
  errorText: row.text("error_text"),
  castSeconds: row.number("cast_time") / 100,
  visual: row.number("spell_visual"),
});

const merchantOf = (row: Row): SpawnFields["merchant"] =>
  row.flag("merchant_id") || row.flag("merchant_type")
    ? {
        stock: optional(row, "merchant_id"),
        flags: row.number("merchant_type"),
        minLevel: row.number("merchant_min_level"),
        maxLevel: row.number("merchant_max_level"),
      }
    : undefined;

const TABLES = ["spawn", "entity_commands", "spawn_scripts", ...NPC_TABLES, ...Object.keys(FIXTURES)];

export const spawns = defineMapping("spawns", TABLES, function* (source) {
  const { dump, report } = source;
  const verbs = dump.groups("entity_commands", "command_list_id");
  const scriptFor = scriptBindings(source, "spawn_id");
  const npcOf = npcReader(source);
  const fixtures = new Map<number, SpawnFields>();
  for (const [table, fieldsOf] of Object.entries(FIXTURES)) {
    for (const [id, row] of dump.index(table, "spawn_id")) if (!fixtures.has(id)) fixtures.set(id, fieldsOf(row));
  }
  for (const row of dump.rows("spawn")) {
    const id = row.number("id");
    const own = npcOf(row) ?? fixtures.get(id);
    if (!own) {
      report.fault("spawns left out because no table says what kind they are", id);
      continue;
    }
    const verbsOf = (column: string) => (row.flag(column) ? verbs.get(row.number(column))?.map(verbOf) : undefined);
    yield {
      id,
      name: row.text("name"),
      subtitle: row.text("sub_title"),
      prefix: row.text("prefix"),
      suffix: row.text("suffix"),
      lastName: row.text("last_name"),
      sizeOffset: row.number("size_offset"),
      collisionRadius: row.number("collision_radius"),
      targetable: row.flag("targetable"),
      attackable: row.flag("attackable"),
      showName: row.flag("show_name"),
      showLevel: row.flag("show_level"),
      showCommandIcon: row.flag("show_command_icon"),
      handIcon: row.number("display_hand_icon"),
      visualState: row.number("visual_state"),
      disableSounds: row.flag("disable_sounds"),
      verbs: verbsOf("command_primary"),
      secondaryVerbs: verbsOf("command_secondary"),
      faction: optional(row, "faction_id"),
      merchant: merchantOf(row),
      transporter: optional(row, "transport_id"),
      collector: row.text("sub_title").startsWith("<Collector>"),
      script: scriptFor(id) ?? scriptOf(row, source),
      ...releaseFlagsOf(row),
      ...own,
      look: { ...(own.look ?? bodyOf([row])), race: optional(row, "race"), size: row.number("size", 32) },
    };
  }
});
