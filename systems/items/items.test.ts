import { describe, expect, test } from "vitest";
import { statsOf } from "../character/stats.ts";
import { on } from "../core/feature.ts";
import { itemEquipped, itemGained, itemLost, itemUsed } from "./events.ts";
import { itemsOf } from "./holdings.ts";
import { countItem, giveItem, hasRoomFor, takeItem } from "./inventory.ts";
import { AXE, BAG, HERB, ITEMS, RELIC, RING, SHIELD, SWORD, withGoods } from "./testing/goods.ts";

const countsOf = (world, { eid }, itemId) =>
  itemsOf(world, eid).flatMap((held) => (held.itemId === itemId ? held.count : []));

describe("bags", () => {
  test("a new character gets its starting items once, with the loose ones in its bag", () => {
    const startingItems = [
      { id: 1, item: HERB, count: 5 },
      { id: 2, item: BAG },
      { id: 3, item: SWORD, class: "Warrior", equipped: true },
      { id: 4, item: RING, class: "Mage" },
    ];
    const { ann, world, held } = withGoods({ pack: { startingItems } });
    ann.disconnect();
    ann.connect();
    expect(itemsOf(world, ann.eid)).toHaveLength(3);
    expect(held(HERB)).toMatchObject({ count: 5, container: held(BAG).uniqueId });
    expect(held(SWORD)).toMatchObject({ container: "worn", slot: 0 });
  });

  test("giving fills stacks and then slots, and gives all or nothing", () => {
    const { ann, world } = withGoods();
    expect(giveItem(world, ann.eid, HERB, 15) && giveItem(world, ann.eid, HERB, 30)).toBe(true);
    expect(countsOf(world, ann, HERB)).toEqual([20, 20, 5]);
    expect([hasRoomFor(world, ann.eid, HERB, 75), hasRoomFor(world, ann.eid, HERB, 76)]).toEqual([true, false]);
    expect([giveItem(world, ann.eid, HERB, 76), takeItem(world, ann.eid, HERB, 46)]).toEqual([false, false]);
    expect([giveItem(world, ann.eid, RELIC), giveItem(world, ann.eid, RELIC)]).toEqual([true, false]);
    expect(giveItem(world, ann.eid, 999)).toBe(false);
    expect(takeItem(world, ann.eid, HERB, 22)).toBe(true);
    expect(countItem(world, ann.eid, HERB)).toBe(23);
  });

  test("a stack splits, joins again, and changes places with another item", () => {
    const { ann, world, summon, indexOf, held } = withGoods();
    summon(`${HERB} 10`, SWORD);
    ann.command(`/inventory move ${indexOf(HERB)} 4 0 3`);
    expect(countsOf(world, ann, HERB)).toEqual([7, 3]);
    expect(ann.command(`/inventory move ${indexOf(HERB)} 1 0 2`)).toBe("That slot is taken.");
    ann.command(`/inventory move ${indexOf(HERB)} 4 0 0`);
    expect(countsOf(world, ann, HERB)).toEqual([10]);
    ann.command(`/inventory move ${indexOf(SWORD)} 4 0 0`);
    expect([held(HERB).slot, held(SWORD).slot]).toEqual([1, 4]);
  });

  test("a bag goes neither into itself nor, with contents, into another or to destruction", () => {
    const { ann, world, summon, indexOf, held } = withGoods();
    summon(BAG, BAG, HERB, RELIC);
    const [first, second] = itemsOf(world, ann.eid);
    expect(ann.command(`/inventory move 0 3 ${first.uniqueId} 0`)).toMatch(/inside itself/);
    expect(ann.command(`/inventory move 0 0 ${second.uniqueId} 0`)).toMatch(/Empty that bag/);
    expect(ann.command(`/inventory move ${indexOf(HERB)} 4 ${second.uniqueId} 0`)).toMatch(/no such slot/);
    expect(ann.command("/inventory destroy 0")).toMatch(/Empty that bag/);
    expect(ann.command(`/inventory destroy ${indexOf(RELIC)}`)).toMatch(/cannot be destroyed/);
    ann.command(`/inventory destroy ${indexOf(HERB)}`);
    expect(held(HERB)).toBeUndefined();
    expect(
      ann
        .take("inventory")
        .at(-1)
        .items.map((item) => item?.itemId),
    ).toEqual([BAG, BAG, undefined, RELIC]);
  });

  test("what overflows waits until it is taken out", () => {
    const { ann, world, summon, held } = withGoods();
    summon(`${SWORD} 6`);
    expect(giveItem(world, ann.eid, RING, 1, { mayOverflow: true })).toBe(true);
    expect(ann.command("/inventory pop -1 0")).toMatch(/too few free slots/);
    expect(ann.take("inventory").at(-1).firstOverflow.itemId).toBe(RING);
    ann.command("/inventory destroy 2");
    ann.command("/inventory pop -1 0");
    expect(held(RING)).toMatchObject({ container: "carried", slot: 2 });
  });

  test("unique ids never repeat, across restarts too", () => {
    const before = withGoods();
    before.summon(`${SWORD} 2`);
    before.ann.disconnect();
    const after = withGoods({ store: before.store });
    after.summon(`${SWORD} 2`);
    expect(new Set(after.stored().parts.items.map(({ uniqueId }) => uniqueId)).size).toBe(4);
  });

  test("an item whose definition has gone is kept and hidden, and returns with it", () => {
    const { ann, summon, reload, held, stored } = withGoods();
    summon(BAG, `${HERB} 3`);
    const bag = held(BAG);
    reload({ items: ITEMS.filter(({ id }) => id !== BAG) });
    expect(ann.take("inventory").at(-1).items).toMatchObject([null, { itemId: HERB, container: "carried", slot: 0 }]);
    summon(SWORD);
    ann.disconnect();
    ann.connect();
    expect(held(BAG)).toBeUndefined();
    expect(stored().parts.items).toContainEqual(bag);
    reload({ items: ITEMS });
    expect(held(BAG)).toMatchObject({ uniqueId: bag.uniqueId, container: "carried", slot: 2 });
  });
});

describe("equipment", () => {
  test("worn gear shows on the spawn and the character's card, and adds its stats", () => {
    const { ann, world, summon, stored } = withGoods();
    const bare = statsOf(world, ann.eid);
    summon(SWORD);
    ann.command("/inventory equip 0");
    expect(stored().look.gear).toEqual([{ slot: 0, model: 77 }]);
    expect(ann.take("sheet").at(-1).sheet).toMatchObject({
      stats: { sta: bare.sta + 10, health: bare.health + 30 },
      weapons: { primary: { min: 5, max: 9 } },
      weight: 3,
    });
    ann.command("/inventory swap_equip 0 1");
    expect(stored().look.gear).toEqual([{ slot: 1, model: 77 }]);
    ann.command("/inventory unequip 1");
    expect([stored().look.gear, statsOf(world, ann.eid)]).toEqual([[], bare]);
  });

  test("level, class and slot limit what is worn", () => {
    const { ann, summon } = withGoods({ ann: { classId: 23 } });
    summon(AXE, SHIELD, SWORD, HERB);
    expect(["0", "1", "2 3", "3"].map((rest) => ann.command(`/inventory equip ${rest}`))).toEqual([
      "You must be level 5 to equip a great axe.",
      "Your class cannot equip a shield.",
      "a sword does not go there.",
      "a herb cannot be worn.",
    ]);
  });

  test("a two-handed weapon takes both hands, if there is room for what comes off", () => {
    const { ann, summon, indexOf, held } = withGoods({ ann: { level: 5 } });
    summon(SWORD, SHIELD, AXE);
    for (const item of [SWORD, SHIELD]) ann.command(`/inventory equip ${indexOf(item)}`);
    summon(`${HERB} 100`);
    expect(ann.command(`/inventory equip ${indexOf(AXE)}`)).toMatch(/too few free slots/);
    ann.command(`/inventory destroy ${indexOf(HERB)}`);
    ann.command(`/inventory equip ${indexOf(AXE)}`);
    expect([AXE, SWORD, SHIELD].map((item) => held(item).container)).toEqual(["worn", "carried", "carried"]);
  });

  test("an attuneable item asks first", () => {
    const { ann, summon, held } = withGoods();
    summon(RING);
    ann.command("/inventory equip 0");
    expect(held(RING).container).toBe("carried");
    ann.command(ann.take("prompt")[0].accept.command);
    expect(held(RING)).toMatchObject({ container: "worn", slot: 9, attuned: true });
  });
});

test("examining describes a held item, a bag's contents, or any definition", () => {
  const { ann, summon, held } = withGoods();
  summon(BAG, HERB);
  ann.command("/info inventory 0");
  ann.request({ type: "describeItem", uniqueId: held(HERB).uniqueId, itemId: 0, opensWindow: false });
  ann.command(`/info item ${RING}`);
  expect(ann.take("itemDescription")).toMatchObject([
    { description: { contents: ["a herb"] }, opensWindow: true },
    { description: { uniqueId: held(HERB).uniqueId }, opensWindow: false },
    { description: { item: { name: "a ring" } } },
  ]);
});

test("listeners hear what is gained, lost, equipped and used, but not of a mere move", () => {
  const heard = [];
  const listeners = [itemGained, itemLost, itemEquipped, itemUsed].map((topic) =>
    on(topic, (_, { itemId, count }) => heard.push([topic.name, itemId, count])),
  );
  const { ann, summon, indexOf } = withGoods({ scripts: [{ name: "listening", listeners }] });
  summon(`${HERB} 5`, SWORD, RELIC);
  for (const line of ["move 0 5 0 2", "destroy 0", "equip 1"]) ann.command(`/inventory ${line}`);
  expect(ann.command(`/use_item ${indexOf(RELIC)}`)).toBe("Nothing happens.");
  expect(heard.slice(2)).toEqual([
    ["itemGained", RELIC, 1],
    ["itemLost", HERB, 3],
    ["itemEquipped", SWORD, undefined],
    ["itemUsed", RELIC, undefined],
  ]);
});

test("staff look through the items", () => {
  const { console } = withGoods();
  expect(console("item search ring")).toBe("5: a ring (normal, 5 silver)");
  expect(console("item info a sword")).toMatch(/\nSlots: 0, 1\nStats: sta 10$/);
  expect(console("item stats")).toBe("Items: 8\nLowest id: 1\nHighest id: 8");
});
