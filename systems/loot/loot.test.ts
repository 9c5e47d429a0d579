import fc from "fast-check";
import { expect, test } from "vitest";
import { coinOf } from "../character/coin.ts";
import { createArena } from "../combat/testing/arena.ts";
import { spawnById } from "../core/spawns.ts";
import { countItem } from "../items/inventory.ts";
import { rollDrops, tablesFor } from "./tables.ts";

const items = [
  { id: 1, name: "a tail", stackSize: 20 },
  { id: 2, name: "a crown", flags: ["lore"] },
  { id: 3, name: "a rock" },
];
const drops = [{ item: 1, count: 3 }, { item: 2 }, { item: 3 }];

function createHunt(lootTables = [{ id: 1, minCoin: 11, drops }]) {
  const arena = createArena({ spawns: [{ lootTables: [1] }], pack: { items, lootTables } });
  function slay() {
    const npc = arena.place();
    arena.hit(arena.ann.eid, npc, 5000);
    return { npc, corpse: arena.Spawn[npc].id };
  }
  return { ...arena, slay };
}

test("a corpse gives its coin and items to the killer alone, and then fades", () => {
  const { world, ann, join, slay, wait, infoOf } = createHunt();
  const [bob, { npc, corpse }] = [join(), slay()];
  for (const player of [ann, bob]) player.target(npc);
  expect(bob.command("/loot")).toBe("That loot belongs to those who made the kill.");
  ann.moveTo({ x: 20 });
  expect(ann.command("/loot")).toBe("You are too far away to loot that.");
  ann.moveTo({ x: 0 });
  wait(20);
  expect(ann.request({ type: "useVerb", spawn: corpse, verb: "loot" })).toBe(
    "You loot 11 copper from the corpse of rat 1.",
  );
  expect(ann.take("lootWindow")[0].items.map(({ item, count }) => [item.id, count])).toEqual([
    [1, 3],
    [2, 1],
    [3, 1],
  ]);
  ann.request({ type: "takeLoot", corpse, itemIds: [1, 1, 99] });
  expect([1, 2].map((id) => countItem(world, ann.eid, id))).toEqual([3, 0]);
  ann.request({ type: "takeLoot", corpse });
  expect([ann.take("lootClosed").length, infoOf(npc).lootable]).toEqual([1, false]);
  wait(10.1);
  expect(spawnById(world, corpse)).toBeUndefined();
});

test("loot is told only once it is stored", () => {
  const { ann, slay, store, settle } = createHunt();
  const { corpse } = slay();
  settle();
  store.isDown = true;
  expect(ann.request({ type: "takeLoot", corpse })).toBe("");
  store.isDown = false;
  settle();
  expect(ann.take("text").map(({ text }) => text)).toContain("You loot a tail (3) from the corpse of rat 1.");
  expect(store.characters.get(ann.characterId).parts).toMatchObject({ coin: 11, items: { length: 3 } });
});

test("tables keep to their scope, chances and limit", () => {
  const { world, place } = createHunt([
    { id: 1, maxItems: 1, dropChance: 50, drops },
    { id: 2, global: [{ zone: 1, maxLevel: 5 }] },
    { id: 3, global: [{ minLevel: 2 }, { minTier: 1 }, { raceType: 333 }] },
  ]);
  const tables = tablesFor(world, place());
  expect(tables.map(({ id }) => id)).toEqual([1, 2]);
  const rolls = Array.from({ length: 1000 }, () => rollDrops(world, tables[0], []));
  expect(new Set(rolls.map((roll) => roll.map(({ itemId }) => itemId).join()))).toEqual(new Set(["", "1", "2", "3"]));
  expect(rolls.flat().length / 1000).toBeCloseTo(0.5, 1);
});

test("however a group loots, no item or coin is made or lost", () => {
  const ids = fc.option(fc.array(fc.integer({ min: 0, max: 3 }), { maxLength: 4 }), { nil: undefined });
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(1), fc.nat(3), ids), { minLength: 5, maxLength: 20 }),
    (turns) => {
      const { world, ann, join, group, slay, Loot } = createHunt();
      const players = [ann, join()];
      group(...players);
      const kills = Array.from({ length: 4 }, slay);
      for (const [who, which, itemIds] of turns)
        players[who].request({ type: "takeLoot", corpse: kills[which].corpse, itemIds });
      const sum = (counts) => counts.reduce((total, count) => total + count, 0);
      const left = kills.map(({ npc }) => Loot[npc]);
      expect(sum([...players.map(({ eid }) => coinOf(world, eid)), ...left.map(({ coin }) => coin)])).toBe(44);
      for (const { item, count = 1 } of drops) {
        const lying = left.flatMap((loot) =>
          loot.drops.filter(({ itemId }) => itemId === item).map((drop) => drop.count),
        );
        expect(sum([...players.map(({ eid }) => countItem(world, eid, item)), ...lying])).toBe(4 * count);
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 15 });
});
