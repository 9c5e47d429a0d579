import { optional } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping } from "./mapping.ts";

/** What the four values of a `loot_global` row mean depends on its type. */
function scopeOf(row: Row) {
  const type = row.text("type", "Zone");
  const minLevel = row.number(type === "Level" ? "value1" : "value2");
  const maxLevel = row.number(type === "Level" ? "value2" : "value3");
  return {
    zone: type === "Zone" ? row.number("value1") : undefined,
    raceType: type === "Racial" ? row.number("value1") : undefined,
    minLevel,
    minTier: row.number("value4"),
    maxLevel: Math.max(minLevel, maxLevel),
  };
}

export const lootTables = defineMapping("lootTables", ["loottable", "lootdrop", "loot_global"], ({ dump }) => {
  const drops = dump.groups("lootdrop", "loot_table_id");
  const scopes = dump.groups("loot_global", "loot_table");
  return dump.rows("loottable").map((row) => ({
    id: row.number("id"),
    name: row.text("name") || undefined,
    minCoin: row.number("mincoin"),
    maxCoin: row.number("maxcoin"),
    coinChance: row.number("coin_probability", 100),
    dropChance: row.number("lootdrop_probability", 100),
    maxItems: row.number("maxlootitems"),
    drops: drops.get(row.number("id"))?.map((drop) => ({
      item: drop.number("item_id"),
      chance: drop.number("probability", 25),
      count: Math.max(1, drop.number("item_charges")),
      unlessQuestDone: optional(drop, "no_drop_quest_completed"),
    })),
    global: scopes.get(row.number("id"))?.map(scopeOf),
  }));
});

export const groundTables = defineMapping("groundTables", ["groundspawns", "groundspawn_items"], function* (source) {
  const harvests = source.dump.groups("groundspawn_items", "groundspawn_id");
  for (const [id, rows] of source.dump.groups("groundspawns", "groundspawn_id")) {
    const [row, ...better] = rows
      .filter((each) => each.flag("enabled", true))
      .sort((a, b) => a.number("min_skill_level") - b.number("min_skill_level"));
    source.report.skip("harvest odds for higher skills; a ground table keeps its lowest", better.length);
    if (!row) continue;
    yield {
      id,
      name: row.text("tablename") || undefined,
      minSkill: row.number("min_skill_level"),
      minLevel: row.number("min_adventure_level"),
      chanceOfThree: row.number("harvest3"),
      chanceOfFive: row.number("harvest5"),
      chanceOfTen: row.number("harvest10"),
      rareChance: row.number("harvest_rare"),
      items: harvests.get(id)?.map((harvest) => ({
        item: harvest.number("item_id"),
        weight: optional(harvest, "percent"),
        rare: harvest.flag("is_rare"),
        gridId: harvest.number("grid_id"),
      })),
    };
  }
});
