import { expect, test } from "vitest";
import { coinOf } from "../character/coin.ts";
import { countItem } from "../items/inventory.ts";
import { AXE, BAG, HERB, ITEMS, RELIC, RING, SWORD, TOKEN, withGoods } from "../items/testing/goods.ts";

const WARES = [
  { item: HERB, price: 5 },
  { item: SWORD, stock: 2 },
  { item: RING, price: 0, priceItems: [{ item: TOKEN, count: 3 }] },
];
const packed = ({ itemId, uniqueId }) => (BigInt(uniqueId) << 32n) | BigInt(itemId);

function atShop(merchant = {}, options = {}) {
  const pack = {
    merchants: [{ id: 1, items: WARES }],
    spawns: [{ id: 1, name: "Maddy", merchant: { stock: 1, ...merchant } }],
    placements: [{ id: 1, zone: 1, spawns: 1, x: 2 }],
  };
  const shop = withGoods({ pack, ...options });
  shop.ann.target(shop.spawnsNamed("Maddy")[0]);
  shop.ann.command("/givecoin 1000");
  const { world, ann } = shop;
  return { ...shop, pack, coin: () => coinOf(world, ann.eid), count: (itemId) => countItem(world, ann.eid, itemId) };
}

test("OB-7: a merchant refuses characters outside its levels", () => {
  const { ann } = atShop({ minLevel: 2, maxLevel: 3 });
  expect(ann.command("/frommerchant")).toMatch(/level 2 or above/);
  ann.command("/level 3");
  ann.command("/frommerchant");
  expect(ann.take("merchantList").map(({ tab }) => tab)).toEqual(["buy", "sell", "buyBack"]);
  ann.command("/level 4");
  expect(ann.command(`/buy_from_merchant ${HERB} 1`)).toMatch(/level 3 or below/);
});

test("OB-7: flags make a merchant buy nothing, or sell nothing back", () => {
  const buysNothing = atShop({ flags: 1 });
  buysNothing.summon(HERB);
  expect(buysNothing.ann.command(`/sell_to_merchant ${HERB} 1`)).toMatch(/buys nothing/);
  const { ann, summon, stored } = atShop({ flags: 2 });
  summon(HERB);
  expect(ann.command(`/sell_to_merchant ${HERB} 1`)).toMatch(/for 3 copper/);
  expect(ann.command(`/buyback_from_merchant ${HERB} 1`)).toMatch(/sells nothing back/);
  expect(stored().parts.sales ?? []).toEqual([]);
});

test("OB-8: the price is the row's or the item's, and the count is cut to the stock", () => {
  const { ann, coin, count, wait } = atShop({}, { tunables: { "Merchant.RestockMinutes": 0.1 } });
  ann.command(`/buy_from_merchant ${HERB} 10`);
  ann.command(`/buy_from_merchant ${SWORD} 3`);
  expect([count(HERB), count(SWORD), coin()]).toEqual([10, 2, 750]);
  expect(ann.command(`/buy_from_merchant ${SWORD} 1`)).toMatch(/has run out/);
  wait(6);
  ann.command(`/buy_from_merchant ${SWORD} 1`);
  expect(count(SWORD)).toBe(3);
});

test("OB-8: buying is refused with no free slot, too little to pay, or from too far", () => {
  const { ann, coin, count, summon } = atShop();
  expect(ann.command(`/buy_from_merchant ${AXE} 1`)).toMatch(/does not sell/);
  expect(ann.command(`/buy_from_merchant ${HERB} 121`)).toMatch(/too few free slots/);
  ann.command("/takecoin 901");
  expect(ann.command(`/buy_from_merchant ${SWORD} 1`)).toMatch(/more than you have/);
  summon(`${TOKEN} 5`);
  expect(ann.command(`/buy_from_merchant ${RING} 2`)).toMatch(/need 6/);
  ann.command(`/buy_from_merchant ${RING} 1`);
  ann.command("/frommerchant");
  ann.moveTo({ x: 20 });
  expect(ann.command(`/buy_from_merchant ${HERB} 1`)).toMatch(/too far/);
  expect([count(HERB), count(SWORD), count(RING), count(TOKEN), coin()]).toEqual([0, 0, 1, 2, 99]);
});

test("OB-9: no-value items, worn items and full bags do not sell", () => {
  const { ann, summon, held, indexOf, coin } = atShop();
  summon(BAG, RELIC, SWORD);
  ann.command(`/inventory equip ${indexOf(SWORD)}`);
  const answers = [RELIC, SWORD, BAG].map((item) => ann.command(`/sell_to_merchant ${packed(held(item))} 1`));
  expect(answers.join()).toMatch(/no value.*in your bags.*Empty that bag/);
  ann.command("/tomerchant");
  expect(ann.take("merchantList")[1]).toMatchObject({ tab: "sell", opensOnSell: true, rows: [] });
  expect(coin()).toBe(1000);
});

test("OB-9: the last ten sales can be bought back, after a logout too", () => {
  const { ann, summon, held, coin, count, spawnsNamed } = atShop();
  summon(`${HERB} 20`, SWORD);
  const sword = held(SWORD);
  for (let sale = 0; sale < 10; sale++) ann.command(`/sell_to_merchant ${packed(held(HERB))} 2`);
  ann.command(`/sell_to_merchant ${packed(sword)} 9`);
  expect([count(HERB), coin()]).toEqual([0, 1160]);
  ann.disconnect();
  ann.connect();
  ann.target(spawnsNamed("Maddy")[0]);
  ann.command("/frommerchant");
  const { rows } = ann.take("merchantList").at(-1);
  expect(rows).toHaveLength(10);
  for (const row of rows) ann.command(`/buyback_from_merchant ${packed(row)} 2`);
  expect([count(HERB), held(SWORD).uniqueId, coin()]).toEqual([18, sword.uniqueId, 1006]);
  expect(ann.command(`/buyback_from_merchant ${packed(sword)} 1`)).toMatch(/not among/);
});

test("an open window shows a reloaded price", () => {
  const { ann, pack, reload } = atShop();
  ann.command("/frommerchant");
  reload({ ...pack, items: ITEMS, merchants: [{ id: 1, items: [{ item: HERB, price: 7 }] }] });
  expect(ann.take("merchantList").findLast(({ tab }) => tab === "buy").rows).toMatchObject([{ price: 7 }]);
});
