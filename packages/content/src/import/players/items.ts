import type { Container, HeldItem } from "@shardwright/schema/saves/items";
import type { Row } from "../sql/row.ts";

const WORN: Record<string, Container> = { EQUIPPED: "worn", APPEARANCE: "appearance" };
/** A `bag_id` is one of these, or the id of the row of the bag. */
const TOP_LEVELS: Record<number, Container> = { 0: "carried", [-3]: "bank" };

/** A character's items under new unique ids. One whose place is gone or taken goes to the overflow, so none is lost. */
export function heldItemsOf(all: readonly Row[], nextId: () => number): HeldItem[] {
  const rows = all.filter((row) => row.text("type") !== "DELETED");
  const numbered = rows.map((row) => ({ row, uniqueId: nextId() }));
  const bags = new Map(
    numbered.filter(({ row }) => row.number("bag_id") <= 0).map(({ row, uniqueId }) => [row.number("id"), uniqueId]),
  );
  const filled = new Set<string>();
  let overflowSlots = 0;
  return numbered.map(({ row, uniqueId }) => {
    const container = WORN[row.text("type")] ?? TOP_LEVELS[row.number("bag_id")] ?? bags.get(row.number("bag_id"));
    const slot = row.number("slot");
    const fits = container !== undefined && slot >= 0 && !filled.has(`${container} ${slot}`);
    filled.add(`${container} ${slot}`);
    return {
      uniqueId,
      itemId: row.number("item_id"),
      count: Math.max(1, row.number("count")),
      container: fits ? container : "overflow",
      slot: fits ? slot : overflowSlots++,
      attuned: row.flag("attuned") || undefined,
      creator: row.text("creator") || undefined,
    };
  });
}
