import type { Report } from "../report.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping } from "./mapping.ts";

const REWARD_TYPES = ["Item", "Selectable", "Coin", "XP"];

function rewardsOf(rows: readonly Row[], report: Report) {
  const sound = rows.filter((row) => {
    const type = row.text("reward_type", "None");
    const value = row.number("reward_value", -1);
    const isSound = REWARD_TYPES.includes(type) && Number.isInteger(value) && value >= 0;
    if (!isSound && type !== "None") report.fault("collections with a bad reward", row.number("collection_id"));
    return isSound;
  });
  const ofType = (type: string) => sound.filter((row) => row.text("reward_type") === type);
  const total = (type: string) => ofType(type).reduce((sum, row) => sum + row.number("reward_value"), 0);
  const stacks = (type: string) =>
    ofType(type).map((row) => ({ item: row.number("reward_value"), count: row.number("reward_quantity") || 1 }));
  return { coin: total("Coin"), xp: total("XP"), items: stacks("Item"), choices: stacks("Selectable") };
}

const TABLES = ["collections", "collection_details", "collection_rewards"];

export const collections = defineMapping("collections", TABLES, ({ dump, report }) => {
  const details = dump.groups("collection_details", "collection_id");
  const rewards = dump.groups("collection_rewards", "collection_id");
  return dump.rows("collections").map((row) => {
    const id = row.number("id");
    const pieces = (details.get(id) ?? []).sort((a, b) => a.number("item_index") - b.number("item_index"));
    if (new Set(pieces.map((piece) => piece.number("item_index"))).size < pieces.length) {
      report.fault("collections with a repeated index; those pieces keep their rows' order", id);
    }
    return {
      id,
      name: row.text("collection_name"),
      category: row.text("collection_category"),
      level: row.number("level"),
      pieces: pieces.map((piece) => piece.number("item_id")),
      rewards: rewardsOf(rewards.get(id) ?? [], report),
    };
  });
});
