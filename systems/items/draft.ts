import type { Container, HeldItem } from "@shardwright/schema/saves/items";
import { refuse } from "../core/faults.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { contentsOf, definitionOf, type Held, isInBags, itemAt, itemsOf } from "./holdings.ts";

/** A copy of a character's items. Nothing done to it counts until `applyDraft`, so a refusal leaves nothing half done. */
export interface Draft {
  readonly world: World;
  readonly player: Entity;
  items: HeldItem[];
  idsUsed: number;
}

export type Spot = Pick<HeldItem, "container" | "slot">;
/** Items on their way in. They keep their unique id if they have one and stay together. */
export type Goods = Omit<HeldItem, keyof Spot | "uniqueId"> & { uniqueId?: number | undefined };

const SLOTS = { carried: 6, worn: 32, appearance: 32, bank: 12, overflow: Number.POSITIVE_INFINITY };
export const NO_ROOM = "You have too few free slots.";

export const draftOf = (world: World, player: Entity): Draft => ({
  world,
  player,
  items: itemsOf(world, player).map((held) => ({ ...held })),
  idsUsed: 0,
});

export const inDraft = (draft: Draft, { uniqueId }: Held): HeldItem =>
  draft.items.find((held) => held.uniqueId === uniqueId) ?? refuse("You no longer have that item.");

export const nextUniqueId = (draft: Draft): number =>
  draft.world.resources.itemIds.free.at(-++draft.idsUsed) ?? refuse("No item can be made just now. Try again soon.");

/** A bag inside a bag has none, so nothing is ever more than one bag deep. */
export function slotsIn({ world, items }: Draft, container: Container): number {
  if (typeof container !== "number") return SLOTS[container];
  const bag = items.find((held) => held.uniqueId === container);
  return bag?.container === "carried" || bag?.container === "bank" ? definitionOf(world, bag).bagSlots : 0;
}

export function freeSpotIn(draft: Draft, container: Container): Spot | undefined {
  const most = typeof container === "number" ? tunables(draft.world)["Items.AutomaticBagSlots"] : SLOTS[container];
  const slots = Math.min(most, slotsIn(draft, container));
  const taken = new Set(draft.items.filter((held) => held.container === container).map(({ slot }) => slot));
  for (let slot = 0; slot < slots; slot++) if (!taken.has(slot)) return { container, slot };
  return undefined;
}

/** Bags go to a carried slot by choice, and all else into a bag. */
export function freeSpotFor(draft: Draft, goods: Pick<Goods, "itemId" | "uniqueId">): Spot | undefined {
  const bags = Array.from({ length: SLOTS.carried }, (_, slot) => itemAt(draft.items, "carried", slot)?.uniqueId)
    .filter((uniqueId) => uniqueId !== undefined)
    .filter((uniqueId) => uniqueId !== goods.uniqueId);
  const isBag = definitionOf(draft.world, goods).bagSlots > 0;
  for (const container of isBag ? ["carried" as const, ...bags] : [...bags, "carried" as const]) {
    const spot = freeSpotIn(draft, container);
    if (spot) return spot;
  }
  return undefined;
}

/** Bags never stack, since each has contents of its own. */
export function stackSizeOf(world: World, goods: Goods): number {
  const { bagSlots, stackSize } = definitionOf(world, goods);
  return bagSlots > 0 ? 1 : Math.max(1, stackSize);
}

export const areAlike = (a: Goods, b: Goods): boolean =>
  a.itemId === b.itemId && !a.attuned === !b.attuned && a.creator === b.creator;

/** Fills stacks, then free slots, then overflow if that is allowed. Refuses if something is left. */
export function addGoods(draft: Draft, goods: Goods, { mayOverflow = false } = {}): void {
  const stackSize = stackSizeOf(draft.world, goods);
  let { count: left, uniqueId } = goods;
  for (const held of draft.items) {
    if (!areAlike(held, goods) || held.count >= stackSize || !isInBags(draft.items, held)) continue;
    const added = Math.min(left, stackSize - held.count);
    held.count += added;
    left -= added;
  }
  while (left > 0) {
    const spot = freeSpotFor(draft, goods) ?? (mayOverflow ? overflowSpot(draft) : undefined) ?? refuse(NO_ROOM);
    const count = Math.min(left, stackSize);
    draft.items.push({ ...goods, ...spot, count, uniqueId: uniqueId ?? nextUniqueId(draft) });
    uniqueId = undefined;
    left -= count;
  }
}

function overflowSpot(draft: Draft): Spot | undefined {
  const spot = freeSpotIn(draft, "overflow");
  return spot && spot.slot < tunables(draft.world)["Items.MaxOverflow"] ? spot : undefined;
}

/** Takes from one stack. */
export function removeFrom(draft: Draft, stack: Held, count: number): void {
  const held = inDraft(draft, stack);
  if (contentsOf(draft.items, held).length > 0) refuse("Empty that bag first.");
  held.count -= count;
  if (held.count <= 0) draft.items = draft.items.filter((other) => other !== held);
}

/** Takes from the bags first, and then from wherever else the item is. Refuses if there are too few. */
export function removeGoods(draft: Draft, itemId: number, count: number): void {
  const rank = (held: Held) => Number(!isInBags(draft.items, held));
  const stacks = draft.items.filter((held) => held.itemId === itemId && contentsOf(draft.items, held).length === 0);
  let left = count;
  for (const held of stacks.sort((a, b) => rank(a) - rank(b))) {
    const taken = Math.min(left, held.count);
    removeFrom(draft, held, taken);
    left -= taken;
  }
  if (left > 0) refuse(`You need ${count} of ${definitionOf(draft.world, { itemId }).name}.`);
}

/** A character has one lore item of a kind, or one stack of a stack-lore item. */
export function requireLoreKept({ world, items }: Draft, itemId: number): void {
  const { name, flags, stackSize } = definitionOf(world, { itemId });
  if (!flags.includes("lore") && !flags.includes("stackLore")) return;
  const count = items.reduce((sum, held) => sum + (held.itemId === itemId ? held.count : 0), 0);
  if (count > (flags.includes("stackLore") ? stackSize : 1)) refuse(`You cannot have more of ${name}: it is lore.`);
}
