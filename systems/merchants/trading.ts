import { type Sale, salesPart } from "@shardwright/schema/saves/items";
import { addCoin, addStatusPoints, coinOf, describeCoin, MAX_COIN, takeCoin } from "../character/coin.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { commit } from "../core/saving.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { addGoods, draftOf, nextUniqueId, removeFrom, removeGoods, requireLoreKept } from "../items/draft.ts";
import { definitionOf, isInBags } from "../items/holdings.ts";
import { applyDraft } from "../items/inventory.ts";
import { currentShop, drawStock, isFinalSale, obstacleToSelling, offerFor, stockOf } from "./shop.ts";
import { sendTabs } from "./window.ts";

/** A `uniqueId` of 0 names any such item. */
export interface ItemHandle {
  itemId: number;
  uniqueId: number;
}

const isNamedBy = (handle: ItemHandle) => (candidate: ItemHandle) =>
  candidate.itemId === handle.itemId && (handle.uniqueId === 0 || candidate.uniqueId === handle.uniqueId);

/** The last check of a deal, since it takes the coin. */
function pay(world: World, player: Entity, copper: number): void {
  if (!takeCoin(world, player, copper)) refuse(`That costs ${describeCoin(copper)}, which is more than you have.`);
}

function keepSales(world: World, player: Entity, sales: readonly Sale[]): void {
  world.components.Sales[player] = sales.slice(Math.max(0, sales.length - tunables(world)["Merchant.BuyBackCount"]));
  commit(world, player, salesPart);
}

/** OB-8. */
export function buy(world: World, player: Entity, itemId: number, wanted: number): void {
  const shop = currentShop(world, player);
  const ware = shop.wares.find(({ item }) => item === itemId) ?? refuse(`${shop.name} does not sell that.`);
  const item = definitionOf(world, { itemId });
  const stock = stockOf(world, shop, ware);
  const count = Math.min(wanted, stock ?? wanted);
  if (count === 0) refuse(`${shop.name} has run out of ${item.name}.`);
  const [price, status] = [(ware.price ?? item.price) * count, ware.priceStatus * count];
  if (status > read(world.components.Progress, player).statusPoints) refuse(`That costs ${status} status points.`);
  const draft = draftOf(world, player);
  for (const token of ware.priceItems) removeGoods(draft, token.item, token.count * count);
  addGoods(draft, { itemId, count });
  requireLoreKept(draft, itemId);
  pay(world, player, price);
  addStatusPoints(world, player, -status);
  drawStock(world, shop, ware, count);
  applyDraft(draft);
  tell(world, player, `You buy ${count} ${item.name} from ${shop.name} for ${describeCoin(price)}.`, "loot");
  sendTabs(world, player, shop, stock === undefined ? ["sell"] : ["buy", "sell"]);
}

/** OB-9. */
export function sell(world: World, player: Entity, handle: ItemHandle, wanted: number): void {
  const shop = currentShop(world, player);
  if (!shop.buys) refuse(`${shop.name} buys nothing.`);
  const draft = draftOf(world, player);
  const named = draft.items.filter(isNamedBy(handle));
  const held = named.find((stack) => isInBags(draft.items, stack)) ?? named[0] ?? refuse("You have no such item.");
  const item = definitionOf(world, held);
  const obstacle = obstacleToSelling(draft.items, held, item);
  if (obstacle) refuse(obstacle);
  const [count, price] = [Math.min(wanted, held.count), offerFor(world, item)];
  if (coinOf(world, player) + price * count > MAX_COIN) refuse("That is more than your purse holds.");
  const { container: _container, slot: _slot, ...goods } = held;
  const sale = { ...goods, count, price, uniqueId: count < held.count ? nextUniqueId(draft) : held.uniqueId };
  removeFrom(draft, held, count);
  if (!isFinalSale(shop, item)) keepSales(world, player, [...read(world.components.Sales, player), sale]);
  addCoin(world, player, price * count);
  applyDraft(draft);
  tell(world, player, `You sell ${count} ${item.name} to ${shop.name} for ${describeCoin(price * count)}.`, "loot");
  sendTabs(world, player, shop, ["sell", "buyBack"]);
}

/** At the price that was paid. */
export function buyBack(world: World, player: Entity, handle: ItemHandle, wanted: number): void {
  const shop = currentShop(world, player);
  if (!shop.sellsBack) refuse(`${shop.name} sells nothing back.`);
  const sales = read(world.components.Sales, player);
  const sale = sales.findLast(isNamedBy(handle)) ?? refuse("That is not among your last sales.");
  const { price, ...goods } = sale;
  const count = Math.min(wanted, sale.count);
  const rest = count < sale.count ? [{ ...sale, count: sale.count - count }] : [];
  const draft = draftOf(world, player);
  addGoods(draft, { ...goods, count, uniqueId: rest.length > 0 ? undefined : sale.uniqueId });
  requireLoreKept(draft, sale.itemId);
  pay(world, player, price * count);
  keepSales(world, player, sales.toSpliced(sales.indexOf(sale), 1, ...rest));
  applyDraft(draft);
  const { name } = definitionOf(world, sale);
  tell(world, player, `You buy back ${count} ${name} for ${describeCoin(price * count)}.`, "loot");
  sendTabs(world, player, shop, ["sell", "buyBack"]);
}
