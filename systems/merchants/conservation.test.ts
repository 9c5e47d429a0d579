import { contentFrom } from "@shardwright/content";
import fc from "fast-check";
import { expect, test } from "vitest";
import { kill } from "../combat/death.ts";
import { draftOf, slotsIn } from "../items/draft.ts";
import { itemsOf } from "../items/holdings.ts";
import { BAG, HERB, ITEMS, RELIC, RING, SHIELD, SWORD } from "../items/testing/goods.ts";
import { fillCorpse, lootOf } from "../loot/corpses.ts";
import { spawnTemplate } from "../spawning/template.ts";
import { createScenario, MEADOW } from "../testing/scenario.ts";

const WARES = { [BAG]: 15, [HERB]: 4, [SWORD]: 110, [SHIELD]: 45 };
const STARTING_COIN = 400;
const content = contentFrom({
  zones: [MEADOW],
  items: ITEMS,
  startingDetails: [{ id: 1, coin: STARTING_COIN }],
  merchants: [{ id: 1, items: Object.entries(WARES).map(([item, price]) => ({ item: Number(item), price })) }],
  spawns: [
    { id: 1, name: "Maddy", merchant: { stock: 1 } },
    { id: 2, name: "a rat" },
  ],
  placements: [{ id: 1, zone: 1, spawns: 1, x: 2 }],
});

const anItem = fc.constantFrom(BAG, HERB, HERB, SWORD, SHIELD, RING, RELIC);
const kinds = ["buy", "buy", "sell", "buyBack", "loot", "loot", "move", "move", "equip", "unequip", "destroy", "relog"];
const anAction = fc.record({
  kind: fc.constantFrom(...kinds),
  itemId: anItem,
  count: fc.oneof(fc.constant(1), fc.integer({ min: 0, max: 25 })),
  pick: fc.nat(30),
  slot: fc.integer({ min: -1, max: 6 }),
  bag: fc.nat(3),
});

/** Plays actions against a ledger that is kept from what the player is told, never from the state under test. */
function play(actions, successes) {
  const { world, join, spawnsNamed, store, settle } = createScenario({ content });
  const ann = join();
  const ledger = { coin: STARTING_COIN, counts: new Map() };
  const book = (kind, itemId, count, coin) => {
    ledger.counts.set(itemId, (ledger.counts.get(itemId) ?? 0) + count);
    ledger.coin += coin;
    successes.add(kind);
  };
  const priceOf = (itemId) => content.items.get(itemId).price;
  const packed = ({ itemId, uniqueId }) => (BigInt(uniqueId) << 32n) | BigInt(itemId);
  const told = (line, verb) => Number(new RegExp(`You ${verb} (\\d+)`).exec(ann.command(line))?.[1] ?? 0);

  function loot({ itemId, count, pick }) {
    const zone = world.components.Spawn[ann.eid].zone;
    const rat = spawnTemplate(world, zone, content.spawns.get(2), { x: 1, y: 0, z: 0 });
    Object.assign(lootOf(world, rat), { coin: pick, drops: [{ itemId, count: count || 1 }] });
    fillCorpse(world, rat, [ann.eid]);
    kill(world, rat);
    settle();
    ann.target(rat);
    ann.command("/loot all");
    ann.command("/loot all");
    const left = lootOf(world, rat);
    book("loot", itemId, left.drops.length > 0 ? 0 : count || 1, pick - left.coin);
  }

  for (const action of actions) {
    const { kind, itemId, count, pick, slot, bag } = action;
    const items = itemsOf(world, ann.eid);
    const held = items[pick % items.length] ?? { itemId, uniqueId: 1, count };
    const index = world.components.Inventory[ann.eid].listing.indexOf(held.uniqueId);
    const bagId = items.filter((item) => item.itemId === BAG)[bag]?.uniqueId ?? 0;
    const sales = world.components.Sales[ann.eid];
    const sale = sales[pick % sales.length] ?? held;
    ann.target(spawnsNamed("Maddy")[0]);
    if (kind === "buy") {
      const bought = told(`/buy_from_merchant ${itemId} ${count}`, "buy");
      if (bought) book(kind, itemId, bought, -bought * WARES[itemId]);
    } else if (kind === "sell") {
      const sold = told(`/sell_to_merchant ${packed(held)} ${count}`, "sell");
      if (sold) book(kind, held.itemId, -sold, sold * priceOf(held.itemId));
    } else if (kind === "buyBack") {
      const bought = told(`/buyback_from_merchant ${packed(sale)} ${count}`, "buy back");
      if (bought) book(kind, sale.itemId, bought, -bought * priceOf(sale.itemId));
    } else if (kind === "destroy") {
      if (ann.command(`/inventory destroy ${index}`) === "") book(kind, held.itemId, -held.count, 0);
    } else if (kind === "loot") loot(action);
    else if (kind === "relog") {
      ann.disconnect();
      ann.connect();
    } else {
      const lines = {
        move: `/inventory move ${index} ${slot} ${bagId} ${count}`,
        equip: `/attune_inv ${index}`,
        unequip: `/inventory unequip ${held.slot} ${bagId} ${slot}`,
      };
      if (ann.command(lines[kind] ?? "") === "") successes.add(kind);
    }

    const { items: stored = [], sales: sold = [], coin } = store.characters.get(ann.characterId).parts;
    const countOf = (id) => stored.reduce((sum, item) => sum + (item.itemId === id ? item.count : 0), 0);
    const draft = draftOf(world, ann.eid);
    expect({
      coin,
      counts: ITEMS.map(({ id }) => countOf(id)),
      ids: new Set([...stored, ...sold].map(({ uniqueId }) => uniqueId)).size,
      spots: new Set(stored.map(({ container, slot }) => `${container} ${slot}`)).size,
      misplaced: stored.filter(
        (item) => item.slot >= slotsIn(draft, item.container) || item.count > content.items.get(item.itemId).stackSize,
      ),
    }).toEqual({
      coin: ledger.coin,
      counts: ITEMS.map(({ id }) => ledger.counts.get(id) ?? 0),
      ids: stored.length + sold.length,
      spots: stored.length,
      misplaced: [],
    });
  }
}

test("random buying, selling, looting, moving and destroying never creates or loses an item or a coin", () => {
  const successes = new Set();
  const actions = fc.array(anAction, { minLength: 60, maxLength: 100 });
  const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 20), seed: Number(process.env.FUZZ_SEED ?? 4) };
  fc.assert(
    fc.property(actions, (drawn) => play(drawn, successes)),
    runs,
  );
  expect([...successes].sort()).toEqual(["buy", "buyBack", "destroy", "equip", "loot", "move", "sell", "unequip"]);
});
