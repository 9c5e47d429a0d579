import { coinOf, optional, positionOf, statsOf, unlessAny } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { type Mapping, mapRows } from "./mapping.ts";

const UNSET_COORDINATE = -999_999;
const ABILITY_BUTTON = 1;
/** The older clients send a character's side as its deity. */
const SIDES = ["evil", "good"] as const;

const whoOf = (row: Row) => ({
  id: row.number("id"),
  race: unlessAny(row, "race_id"),
  class: unlessAny(row, "class_id"),
});

function startingPointOf(row: Row) {
  if (row.number("x", UNSET_COORDINATE) === UNSET_COORDINATE) return undefined;
  const at = positionOf(row);
  return { ...at, heading: at.heading === UNSET_COORDINATE ? 0 : at.heading };
}

export const STARTING: readonly Mapping[] = [
  mapRows("startingDetails", "starting_details", (row) => ({
    ...whoOf(row),
    stats: { ...statsOf(row), health: row.number("max_hp"), power: row.number("max_power") },
    concentration: row.number("max_concentration", 5),
    coin: coinOf(row, "coin"),
  })),
  mapRows("startingItems", "starting_items", (row) => ({
    ...whoOf(row),
    item: row.number("item_id"),
    count: Math.max(1, row.number("count")),
    equipped: row.text("type") === "EQUIPPED",
  })),
  mapRows("startingLanguages", "starting_languages", (row) => ({
    id: row.number("id"),
    race: unlessAny(row, "race"),
    city: optional(row, "starting_city"),
    language: row.number("language_id"),
  })),
  mapRows("startingSkills", "starting_skills", (row) => ({
    ...whoOf(row),
    skill: row.number("skill_id"),
    value: row.number("current_val", 1),
    max: row.number("max_val", 1),
  })),
  mapRows("startingAbilities", "starting_spells", (row, { has }) => {
    const ability = row.number("spell_id");
    return has("abilities", ability) ? { ...whoOf(row), ability, tier: row.number("tier", 1) } : undefined;
  }),
  mapRows("startingQuickbar", "starting_skillbar", (row, { has }) => {
    const button = { ...whoOf(row), bar: row.number("hotbar"), slot: row.number("slot"), type: row.number("type", 1) };
    const ability = row.number("spell_id");
    if (button.type !== ABILITY_BUTTON) return { ...button, text: row.text("text_val") };
    return has("abilities", ability) ? { ...button, ability } : undefined;
  }),
  mapRows("startingZones", "starting_zones", (row) => ({
    ...whoOf(row),
    city: unlessAny(row, "choice"),
    zone: row.number("zone_id"),
    at: startingPointOf(row),
    alignment: SIDES[row.number("deity", 255)],
    deity: unlessAny(row, "deity"),
    ruleFlag: row.number("ruleflag"),
    minClient: row.number("min_version"),
    maxClient: row.number("max_version"),
  })),
  mapRows("nameFilters", "name_filter", (row) => ({ pattern: row.text("name") })),
];
