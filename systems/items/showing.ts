import type { Inventory } from "@shardwright/components/items";
import type { GearLook } from "@shardwright/schema/look";
import type { ItemDescription, ItemFace, ListedItem } from "@shardwright/schema/messages/items";
import type { Item } from "@shardwright/schema/pack/items";
import { read } from "../core/entities.ts";
import { send } from "../core/outbox.ts";
import { infoOf, restyle } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { contentsOf, definitionOf, type Held, isWorn, itemsOf } from "./holdings.ts";

export const faceOf = ({ id, name, icon, classicIcon }: Item): ItemFace & { itemId: number } => ({
  itemId: id,
  name,
  icon,
  classicIcon,
});

export function describeItem(world: World, item: Item, count = 1): ItemDescription {
  const ability = item.teaches === undefined ? undefined : world.content.abilities.get(item.teaches);
  if (!ability) return { item, count };
  const { id, name, description, icon, backdrop } = ability;
  return { item, count, teaches: { id, name, description, icon, backdrop } };
}

export function describeHeld(world: World, player: Entity, held: Held): ItemDescription {
  const { uniqueId, attuned, creator, count } = held;
  const contents = contentsOf(itemsOf(world, player), held).map((inside) => definitionOf(world, inside).name);
  return { ...describeItem(world, definitionOf(world, held), count), uniqueId, attuned, creator, contents };
}

/** An item keeps its place in the client's list, and a new one takes the first gap. */
export function relist(inventory: Inventory): void {
  const listed = inventory.items.filter((held) => !isWorn(held) && held.container !== "overflow");
  const unplaced = new Set(listed.map(({ uniqueId }) => uniqueId));
  inventory.listing = inventory.listing.map((uniqueId) => (unplaced.delete(uniqueId) ? uniqueId : 0));
  for (const uniqueId of unplaced) {
    const gap = inventory.listing.indexOf(0);
    inventory.listing[gap < 0 ? inventory.listing.length : gap] = uniqueId;
  }
}

function listEntry(world: World, items: readonly Held[], held: Held): ListedItem {
  const item = definitionOf(world, held);
  const { type, tier, recommendedLevel, stackSize, bagSlots, usable, flags } = item;
  return {
    ...held,
    ...faceOf(item),
    ...{ type, tier, recommendedLevel, stackSize, bagSlots, usable, flags },
    isWearable: item.slots.length > 0,
    hasContents: bagSlots > 0 && contentsOf(items, held).length > 0,
  };
}

export function sendBags(world: World, player: Entity): void {
  const { items, listing } = read(world.components.Inventory, player);
  const entries = new Map(items.map((held) => [held.uniqueId, listEntry(world, items, held)]));
  const firstOverflow = [...entries.values()].find(({ container }) => container === "overflow");
  send(world, player, { type: "inventory", items: listing.map((id) => entries.get(id) ?? null), firstOverflow });
}

export function sendEquipment(world: World, player: Entity): void {
  const items = itemsOf(world, player);
  const entriesIn = (container: Held["container"]) =>
    items.filter((held) => held.container === container).map((held) => listEntry(world, items, held));
  send(world, player, { type: "equipment", worn: entriesIn("worn"), appearance: entriesIn("appearance") });
}

/** Dresses the spawn, and so the character list. What is worn for appearance covers the rest. */
export function showGear(world: World, player: Entity): void {
  const bySlot = new Map<number, GearLook>();
  for (const container of ["worn", "appearance"]) {
    for (const held of itemsOf(world, player)) {
      const look = held.container === container ? definitionOf(world, held).look : undefined;
      if (look) bySlot.set(held.slot, { ...look, slot: held.slot });
    }
  }
  const gear = [...bySlot.values()].sort((a, b) => a.slot - b.slot);
  const { look } = infoOf(world, player);
  if (JSON.stringify(gear) !== JSON.stringify(look.gear ?? [])) restyle(world, player, { look: { ...look, gear } });
}
