import { itemsPart } from "@shardwright/schema/saves/items";
import { startingRows } from "../character/starting.ts";
import { attach, read } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { storedPart } from "../core/feature.ts";
import type { Entity, World } from "../core/world.ts";
import { addGoods, type Draft, draftOf, freeSpotFor, freeSpotIn, nextUniqueId, slotsIn } from "./draft.ts";
import { vacantSlotFor } from "./equipment.ts";
import { type Held, itemAt } from "./holdings.ts";
import { applyDraft } from "./inventory.ts";

export const storedItems = storedPart(itemsPart, {
  load(world, player, items = []) {
    attach(world, player, world.components.Inventory, { items, hidden: [], listing: [] });
    settleItems(world, player);
  },
  save(world, player) {
    const { items, hidden } = read(world.components.Inventory, player);
    return [...items, ...hidden];
  },
});

/**
 * Fits the items to the present content. One with no definition is hidden until it has one again. One whose slot has
 * gone or is taken moves to a free slot, or to overflow.
 */
export function settleItems(world: World, player: Entity): void {
  const inventory = read(world.components.Inventory, player);
  const all = [...inventory.items, ...inventory.hidden];
  const isDefined = (held: Held) => world.content.items.has(held.itemId);
  const depthOf = (held: Held) => Number(typeof held.container === "number");
  const draft: Draft = { world, player, items: [], idsUsed: 0 };
  const displaced: Held[] = [];
  for (const held of all.filter(isDefined).sort((a, b) => depthOf(a) - depthOf(b))) {
    const keepsSlot = held.slot < slotsIn(draft, held.container) && !itemAt(draft.items, held.container, held.slot);
    (keepsSlot ? draft.items : displaced).push({ ...held });
  }
  for (const held of displaced) {
    draft.items.push({ ...held, ...(freeSpotFor(draft, held) ?? freeSpotIn(draft, "overflow")) });
  }
  inventory.items = draft.items;
  inventory.hidden = all.filter((held) => !isDefined(held));
}

export function giveStartingItems(world: World, player: Entity): void {
  const draft = draftOf(world, player);
  const rows = startingRows(world, player, world.content.startingItems).flatMap((row) => {
    const item = world.content.items.get(row.item);
    // Gear that fits no slot would only fill the few slots that a new character has.
    const isUsable = item && !(row.equipped && item.slots.length === 0);
    return isUsable ? { item, count: Math.max(1, row.count), equipped: row.equipped } : [];
  });
  // Bags come first, so that the rest can go in them.
  for (const { item, count, equipped } of rows.sort((a, b) => b.item.bagSlots - a.item.bagSlots)) {
    attempt(world, `Giving the starting item ${item.name}`, () => {
      const slot = equipped ? vacantSlotFor(draft, item, "worn") : undefined;
      if (slot === undefined) return addGoods(draft, { itemId: item.id, count }, { mayOverflow: true });
      const binding = item.flags.includes("attuneable") ? { attuned: true } : {};
      draft.items.push({ uniqueId: nextUniqueId(draft), itemId: item.id, count, container: "worn", slot, ...binding });
    });
  }
  applyDraft(draft);
}
