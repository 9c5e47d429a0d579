import type { ItemStack } from "@shardwright/schema/pack/fields";
import { itemsPart } from "@shardwright/schema/saves/items";
import { refreshSheet } from "../character/sheet.ts";
import { refreshStats } from "../character/stats.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { Refusal } from "../core/faults.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";
import { addGoods, type Draft, draftOf, removeGoods, requireLoreKept } from "./draft.ts";
import { inventoryChanged, itemEquipped, itemGained, itemLost, itemUnequipped } from "./events.ts";
import { type Held, isWorn } from "./holdings.ts";
import { topUpItemIds } from "./ids.ts";
import { relist, sendBags, sendEquipment, showGear } from "./showing.ts";

export { countItem, wornItem } from "./holdings.ts";

/** Makes the draft the character's items: stores them, shows them, and tells listeners what came and went. */
export function applyDraft({ world, player, items, idsUsed }: Draft): void {
  const inventory = read(world.components.Inventory, player);
  const before = inventory.items;
  inventory.items = items;
  world.resources.itemIds.free.length -= idsUsed;
  topUpItemIds(world);
  commit(world, player, itemsPart);
  const gearOf = (all: readonly Held[]) => JSON.stringify(all.filter(isWorn));
  showItems(world, player, gearOf(before) !== gearOf(items));
  reportChanges(world, player, before, items);
}

export function showItems(world: World, player: Entity, hasGearChanged: boolean): void {
  relist(read(world.components.Inventory, player));
  if (isPlaying(world, player)) {
    sendBags(world, player);
    if (hasGearChanged) sendEquipment(world, player);
  }
  if (hasGearChanged) {
    showGear(world, player);
    refreshStats(world, player);
  }
  refreshSheet(world, player);
  emit(world, inventoryChanged, { player });
}

function reportChanges(world: World, player: Entity, before: readonly Held[], after: readonly Held[]): void {
  const wornOnlyIn = (some: readonly Held[], others: readonly Held[]) =>
    some.filter(
      (held) =>
        held.container === "worn" &&
        !others.some((other) => other.uniqueId === held.uniqueId && other.container === "worn"),
    );
  const changes = new Map<number, { uniqueId: number; count: number }>();
  const tally = ({ itemId, uniqueId }: Held, count: number) =>
    changes.set(itemId, { uniqueId, count: (changes.get(itemId)?.count ?? 0) + count });
  for (const held of before) tally(held, -held.count);
  for (const held of after) tally(held, held.count);
  for (const { itemId, uniqueId } of wornOnlyIn(before, after))
    emit(world, itemUnequipped, { player, itemId, uniqueId });
  for (const [itemId, { uniqueId, count }] of changes) {
    if (count !== 0)
      emit(world, count > 0 ? itemGained : itemLost, { player, itemId, uniqueId, count: Math.abs(count) });
  }
  for (const { itemId, uniqueId } of wornOnlyIn(after, before)) emit(world, itemEquipped, { player, itemId, uniqueId });
}

/** The text of the refusal that a change meets, if any. */
function obstacleTo(change: () => void): string | undefined {
  try {
    change();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

function addStacks(draft: Draft, stacks: readonly ItemStack[], mayOverflow: boolean): void {
  for (const { item, count } of stacks) {
    addGoods(draft, { itemId: item, count: Math.max(1, Math.floor(count) || 1) }, { mayOverflow });
    requireLoreKept(draft, item);
  }
}

/** Gives all of them, or refuses with the cause and gives none. */
export function giveItems(world: World, player: Entity, stacks: readonly ItemStack[], { mayOverflow = false } = {}) {
  const draft = draftOf(world, player);
  addStacks(draft, stacks, mayOverflow);
  applyDraft(draft);
}

/** Answers false, and gives nothing, for an unknown item, a second lore item, or too little room. */
export const giveItem = (world: World, player: Entity, item: number, count = 1, options = { mayOverflow: false }) =>
  obstacleTo(() => giveItems(world, player, [{ item, count }], options)) === undefined;

export const hasRoomFor = (world: World, player: Entity, item: number, count = 1): boolean =>
  obstacleTo(() => addStacks(draftOf(world, player), [{ item, count }], false)) === undefined;

/** Takes that many or, answering false, none. */
export function takeItem(world: World, player: Entity, itemId: number, count = 1): boolean {
  const draft = draftOf(world, player);
  if (!Number.isInteger(count) || count < 1 || obstacleTo(() => removeGoods(draft, itemId, count))) return false;
  applyDraft(draft);
  return true;
}
