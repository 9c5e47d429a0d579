import { optional } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping, scriptOf } from "./mapping.ts";

/** Reads a quest's prerequisites or rewards by their subtype. */
function detailsOf(rows: readonly Row[], type: "Prereq" | "Reward") {
  const all = (subtype: string) => rows.filter((row) => row.text("type") === type && row.text("subtype") === subtype);
  const values = (subtype: string) => all(subtype).map((row) => row.number("value"));
  return {
    values,
    last: (subtype: string) => values(subtype).at(-1),
    stacks: (subtype: string) =>
      all(subtype).map((row) => ({ item: row.number("value"), count: row.number("quantity") || 1 })),
    standings: all("Faction").map((row) => ({ faction: row.number("faction_id"), amount: row.number("value") })),
  };
}

export const quests = defineMapping("quests", ["quests", "quest_details"], (source) => {
  const details = source.dump.groups("quest_details", "quest_id");
  return source.dump.rows("quests").map((row) => {
    const id = row.number("quest_id");
    const needs = detailsOf(details.get(id) ?? [], "Prereq");
    const gives = detailsOf(details.get(id) ?? [], "Reward");
    return {
      id,
      name: row.text("name"),
      type: row.text("type"),
      category: row.text("zone"),
      level: row.number("level", 1),
      difficulty: row.number("enc_level"),
      description: row.text("description"),
      completedText: row.text("completed_text"),
      giver: optional(row, "spawn_id"),
      deletable: row.flag("deleteable", true),
      shareable: row.number("shareable_flag"),
      hideReward: row.flag("hide_reward"),
      requires: {
        minLevel: needs.last("AdvLevel"),
        maxLevel: needs.last("MaxAdvLevel"),
        minTradeskillLevel: needs.last("TSLevel"),
        quests: needs.values("Quest"),
        races: needs.values("Race"),
        classes: needs.values("Class"),
        items: needs.values("Item"),
        factions: needs.standings,
      },
      rewards: {
        coin: gives.last("Coin"),
        maxCoin: gives.last("MaxCoin"),
        xp: gives.last("Experience"),
        tradeskillXp: gives.last("TSExperience"),
        status: row.number("status_to_earn_min"),
        items: gives.stacks("Item"),
        choices: gives.stacks("Selectable"),
        factions: gives.standings,
      },
      script: scriptOf(row, source),
    };
  });
});
