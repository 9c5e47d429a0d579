import type { MerchantRow, MerchantTab } from "@shardwright/schema/messages/merchants";
import type { Item } from "@shardwright/schema/pack/items";
import { attach, read } from "../core/entities.ts";
import { send } from "../core/outbox.ts";
import { levelOf, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { definitionOf, itemsOf } from "../items/holdings.ts";
import { faceOf } from "../items/showing.ts";
import { isFinalSale, obstacleToSelling, offerFor, type Shop, shopOf, stockOf } from "./shop.ts";

function rowsOf(world: World, player: Entity, shop: Shop, tab: MerchantTab): MerchantRow[] {
  const shown = (item: Item) => ({
    ...faceOf(item),
    level: item.level,
    tier: item.tier,
    isTooHigh: item.level > levelOf(world, player),
  });
  if (tab === "buy") {
    return shop.wares.map((ware) => {
      const item = definitionOf(world, { itemId: ware.item });
      const priceItems = ware.priceItems.flatMap(({ item: itemId, count }) => {
        const token = world.content.items.get(itemId);
        return token ? { ...faceOf(token), count } : [];
      });
      return {
        ...shown(item),
        ...{ uniqueId: 0, price: ware.price ?? item.price, priceItems, priceStatus: ware.priceStatus },
        ...{ count: item.stackSize, stock: stockOf(world, shop, ware) },
      };
    });
  }
  if (tab === "buyBack") {
    return read(world.components.Sales, player).flatMap(({ itemId, uniqueId, price, count }) => {
      const item = world.content.items.get(itemId);
      return item ? { ...shown(item), uniqueId, price, count } : [];
    });
  }
  const items = itemsOf(world, player);
  return items.flatMap((held) => {
    const item = definitionOf(world, held);
    if (obstacleToSelling(items, held, item)) return [];
    const { uniqueId, count } = held;
    return { ...shown(item), uniqueId, count, price: offerFor(world, item), isFinalSale: isFinalSale(shop, item) };
  });
}

/** Leaves out the tabs that this merchant lacks. */
export function sendTabs(world: World, player: Entity, shop: Shop, tabs: readonly MerchantTab[], opensOnSell = false) {
  const has = { buy: true, sell: shop.buys, buyBack: shop.sellsBack };
  const merchant = spawnIdOf(world, shop.spawn);
  for (const tab of tabs.filter((wanted) => has[wanted])) {
    send(world, player, { type: "merchantList", merchant, tab, opensOnSell, rows: rowsOf(world, player, shop, tab) });
  }
}

export function openShop(world: World, player: Entity, spawn: Entity | undefined, opensOnSell = false): void {
  const shop = shopOf(world, player, spawn);
  attach(world, player, world.components.Shopping, spawnIdOf(world, shop.spawn));
  sendTabs(world, player, shop, ["buy", "sell", "buyBack"], opensOnSell);
}
