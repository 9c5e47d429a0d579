import { coinPart, progressPart, quickbarPart, skillsPart, titlesPart } from "@shardwright/schema/saves/character";
import { collectionsPart } from "@shardwright/schema/saves/collections";
import { abilitiesPart, factionsPart } from "@shardwright/schema/saves/combat";
import { itemsPart } from "@shardwright/schema/saves/items";
import { languagesPart } from "@shardwright/schema/saves/languages";
import type { Part } from "@shardwright/schema/saves/part";
import { placePart } from "@shardwright/schema/saves/place";
import { questsPart } from "@shardwright/schema/saves/quests";
import type { ImportedCharacter } from "@shardwright/schema/services/accounts";
import { UserError } from "@shardwright/schema/user-error";
import { coinOf, LAST_ADVENTURE_CLASS, optional, positionOf, statsOf, timeOf } from "../columns.ts";
import { bodyOf } from "../looks.ts";
import type { Dump } from "../sql/dump.ts";
import { Row } from "../sql/row.ts";
import { heldItemsOf } from "./items.ts";
import { collectionsOf, questsOf } from "./journal.ts";

/** Each has a `char_id`. */
export const CHARACTER_TABLES = [
  "character_details",
  "char_colors",
  "character_items",
  "character_languages",
  "character_collections",
  "character_collection_items",
  "character_quests",
  "character_quest_progress",
  "character_skills",
  "character_factions",
  "character_spells",
  "character_skillbar",
  "character_titles",
] as const;

type RowsOf = (table: (typeof CHARACTER_TABLES)[number]) => Row[];

const NO_ROW = new Row(new Map(), 0);
/** The `languages` table's own row for Common (LA-1). */
const COMMON_ROW = 45;

const part = <Data>(definition: Part<Data>, data: Data): [Part<unknown>, unknown] => [definition, data];

function languagesOf(rows: readonly Row[], details: Row) {
  const idOf = (id: number) => (id === COMMON_ROW ? 0 : id);
  const known = [...new Set([0, ...rows.map((row) => idOf(row.number("language_id")))])];
  const spoken = details.number("current_language");
  return { known, spoken: known.includes(spoken) ? spoken : 0, comprehension: {} };
}

function progressOf(character: Row, details: Row) {
  const craft = character.number("tradeskill_class");
  return {
    experience: Math.max(0, details.number("xp")),
    tradeskillClassId: craft > 0 && craft <= LAST_ADVENTURE_CLASS ? craft + LAST_ADVENTURE_CLASS : craft,
    tradeskillLevel: character.number("tradeskill_level", 1),
    tradeskillExperience: Math.max(0, details.number("tradeskill_xp")),
    statusPoints: details.number("status_points"),
    baseStats: statsOf(details),
  };
}

/** EQ2Emu keeps a row for each tier learned. */
function abilitiesOf(rows: Row[]) {
  const byTier = rows.toSorted((a, b) => a.number("tier") - b.number("tier"));
  return [...new Map(byTier.map((row) => [row.number("spell_id"), row]))].map(([id, row], index) => ({
    id,
    tier: row.number("tier", 1),
    slot: row.number("knowledge_slot", -1) < 0 ? index : row.number("knowledge_slot"),
    readyAtMs: 0,
  }));
}

const buttonOf = (row: Row) => ({
  bar: row.number("hotbar"),
  slot: row.number("slot"),
  kind: row.number("type"),
  id: row.number("spell_id"),
  tier: row.number("tier"),
  icon: 0,
  backdrop: 0,
  text: row.text("text_val"),
});

const skillOf = (row: Row) => ({
  id: row.number("skill_id"),
  value: row.number("current_val"),
  max: row.number("max_val"),
});

function titlesOf(held: readonly Row[], titles: ReadonlyMap<number, Row>) {
  return held
    .flatMap((row) => titles.get(row.number("title_id")) ?? [])
    .map((title) => ({ text: title.text("title"), isPrefix: title.flag("prefix"), shown: false }));
}

/** Gives the stored form of a row of `characters`. */
export function characterReader(dump: Dump, nextItemId: () => number): (character: Row) => ImportedCharacter {
  const tables = new Map(CHARACTER_TABLES.map((table) => [table, dump.groups(table, "char_id")]));
  const titles = dump.index("titles", "id");
  return (row) => {
    const rowsOf: RowsOf = (table) => tables.get(table)?.get(row.number("id")) ?? [];
    const name = row.text("name");
    const details = rowsOf("character_details")[0] ?? NO_ROW;
    const standings = rowsOf("character_factions").map((each) => [
      each.text("faction_id"),
      each.number("faction_level"),
    ]);
    const parts = [
      part(placePart, { ...positionOf(row), gridId: row.number("grid_id"), instance: "" }),
      part(progressPart, progressOf(row, details)),
      // There are no bankers, so banked coin goes to the purse.
      part(coinPart, coinOf(details, "coin") + coinOf(details, "bank")),
      part(itemsPart, heldItemsOf(rowsOf("character_items"), nextItemId)),
      part(languagesPart, languagesOf(rowsOf("character_languages"), details)),
      part(collectionsPart, collectionsOf(rowsOf("character_collections"), rowsOf("character_collection_items"))),
      part(questsPart, questsOf(rowsOf("character_quests"), rowsOf("character_quest_progress"))),
      part(skillsPart, rowsOf("character_skills").map(skillOf)),
      part(factionsPart, Object.fromEntries(standings)),
      part(abilitiesPart, abilitiesOf(rowsOf("character_spells"))),
      part(quickbarPart, rowsOf("character_skillbar").map(buttonOf)),
      part(titlesPart, titlesOf(rowsOf("character_titles"), titles)),
    ];
    for (const [definition, data] of parts) {
      const issue = definition.shape.safeParse(data).error?.issues[0];
      if (!issue) continue;
      const field = [definition.name, ...issue.path].join(".");
      throw new UserError(`Nothing was imported: ${name} has a bad ${field} (${issue.message}).`);
    }
    const who = { race: row.number("race"), gender: row.number("gender") };
    return {
      name,
      ...who,
      classId: row.number("class"),
      level: Math.max(1, row.number("level")),
      zoneId: row.number("current_zone_id"),
      look: { ...bodyOf([row], rowsOf("char_colors")), ...who, voice: optional(details, "emote_voice") },
      deity: row.number("deity"),
      startingCity: row.number("starting_city"),
      createdAtMs: timeOf(row, "created_date"),
      parts: Object.fromEntries(parts.map(([definition, data]) => [definition.name, data])),
    };
  };
}
