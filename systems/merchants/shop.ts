import type { Item } from "@shardwright/schema/pack/items";
import type { Merchant } from "@shardwright/schema/pack/merchants";
import { refuse } from "../core/faults.ts";
import { distanceBetween, infoOf, levelOf, nameOf, spawnById, targetOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { contentsOf, type Held, isInBags } from "../items/holdings.ts";
import { templateOf } from "../spawning/template.ts";

const FLAGS = { buysNothing: 1, noBuyBack: 2 };
const ENDLESS_STOCK = 255;

export type Ware = Merchant["items"][number];

/** A merchant, as one character may deal with it now. */
export interface Shop {
  readonly spawn: Entity;
  readonly name: string;
  readonly listId: number | undefined;
  readonly wares: readonly Ware[];
  readonly buys: boolean;
  readonly sellsBack: boolean;
}

/** Refuses unless the spawn is a merchant who is near, and who deals with this character (OB-7). */
export function shopOf(world: World, player: Entity, spawn: Entity | undefined): Shop {
  const merchant = spawn === undefined ? undefined : templateOf(world, spawn)?.merchant;
  if (spawn === undefined || !merchant) refuse("Target a merchant first.");
  const name = nameOf(world, spawn);
  const level = levelOf(world, player);
  const { stock: listId, flags, minLevel, maxLevel } = merchant;
  if (infoOf(world, player).dead || infoOf(world, spawn).dead) refuse("The dead do not trade.");
  if (distanceBetween(world, player, spawn) > tunables(world)["Merchant.Range"]) refuse(`${name} is too far away.`);
  if (level < minLevel) refuse(`${name} deals only with those of level ${minLevel} or above.`);
  if (maxLevel > 0 && level > maxLevel) refuse(`${name} deals only with those of level ${maxLevel} or below.`);
  const wares =
    world.content.merchants.get(listId ?? -1)?.items.filter(({ item }) => world.content.items.has(item)) ?? [];
  return { spawn, name, listId, wares, buys: !(flags & FLAGS.buysNothing), sellsBack: !(flags & FLAGS.noBuyBack) };
}

/** The merchant whose window is open, or else the one targeted. */
export const currentShop = (world: World, player: Entity): Shop =>
  shopOf(world, player, spawnById(world, world.components.Shopping[player]) ?? targetOf(world, player));

const wareKey = (shop: Shop, ware: Ware) => `${shop.listId} ${ware.item}`;

function salesOf(world: World, shop: Shop, ware: Ware) {
  const sales = world.resources.limitedWares.get(wareKey(shop, ware));
  return sales && sales.restockAtMs > world.clock.nowMs ? sales : undefined;
}

/** Undefined for a ware that never runs out. */
export const stockOf = (world: World, shop: Shop, ware: Ware): number | undefined =>
  ware.stock >= ENDLESS_STOCK ? undefined : Math.max(0, ware.stock - (salesOf(world, shop, ware)?.sold ?? 0));

export function drawStock(world: World, shop: Shop, ware: Ware, count: number): void {
  if (ware.stock >= ENDLESS_STOCK) return;
  const restockAtMs = world.clock.nowMs + tunables(world)["Merchant.RestockMinutes"] * 60_000;
  const sales = salesOf(world, shop, ware) ?? { sold: 0, restockAtMs };
  world.resources.limitedWares.set(wareKey(shop, ware), { ...sales, sold: sales.sold + count });
}

/** What a merchant pays for one. */
export const offerFor = (world: World, item: Item): number =>
  Math.floor(item.price * tunables(world)["Merchant.SellRate"]);

/** Why no merchant takes this item (OB-9), or undefined if one does. */
export function obstacleToSelling(items: readonly Held[], held: Held, item: Item): string | undefined {
  if (item.flags.includes("noValue")) return `${item.name} has no value.`;
  if (!isInBags(items, held)) return `${item.name} must be in your bags to be sold.`;
  return contentsOf(items, held).length > 0 ? "Empty that bag first." : undefined;
}

export const isFinalSale = (shop: Shop, item: Item): boolean => !shop.sellsBack || item.flags.includes("noBuyBack");
