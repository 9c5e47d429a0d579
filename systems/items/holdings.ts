import type { Item } from "@shardwright/schema/pack/items";
import type { Container, HeldItem } from "@shardwright/schema/saves/items";
import { refuse } from "../core/faults.ts";
import type { Entity, World } from "../core/world.ts";

export type Held = Readonly<HeldItem>;

export const WEAPON_SLOTS = { primary: 0, secondary: 1, ranged: 16 } as const;

/** Everything that the character holds or wears, and a pack defines. */
export const itemsOf = (world: World, player: Entity): readonly Held[] =>
  world.components.Inventory[player]?.items ?? [];

export const definitionOf = (world: World, { itemId }: { itemId: number }): Item =>
  world.content.items.get(itemId) ?? refuse(`There is no item ${itemId}.`);

export const itemAt = <Entry extends Held>(items: readonly Entry[], container: Container, slot: number) =>
  items.find((held) => held.container === container && held.slot === slot);

export const contentsOf = (items: readonly Held[], bag: Held): Held[] =>
  items.filter((held) => held.container === bag.uniqueId);

export const isWorn = ({ container }: Held): boolean => container === "worn" || container === "appearance";

/** In one of the six carried slots, or in a bag there. */
export function isInBags(items: readonly Held[], { container }: Held): boolean {
  if (typeof container !== "number") return container === "carried";
  return items.some((bag) => bag.uniqueId === container && bag.container === "carried");
}

export function wornItem(world: World, player: Entity, slot: number): Item | undefined {
  const held = itemAt(itemsOf(world, player), "worn", slot);
  return held && world.content.items.get(held.itemId);
}

/** How many the character has, wherever they are. */
export const countItem = (world: World, player: Entity, itemId: number): number =>
  itemsOf(world, player).reduce((sum, held) => sum + (held.itemId === itemId ? held.count : 0), 0);

/** In pounds. */
export function carriedWeight(world: World, player: Entity): number {
  const items = itemsOf(world, player);
  const weightOf = (held: Held) => (world.content.items.get(held.itemId)?.weight ?? 0) * held.count;
  const borne = items.filter((held) => isWorn(held) || isInBags(items, held));
  return Math.floor(borne.reduce((sum, held) => sum + weightOf(held), 0) / 10);
}

/** The item at this place of the client's list, or a refusal. */
export function listedItem(world: World, player: Entity, index: number): Held {
  const uniqueId = world.components.Inventory[player]?.listing[index];
  return itemsOf(world, player).find((held) => held.uniqueId === uniqueId) ?? refuse("You have no item in that slot.");
}
