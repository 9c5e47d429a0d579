import { KIND_NAMES, KINDS } from "@shardwright/schema/pack/index";
import { starterWorld } from "@shardwright/starter-world";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contentFrom } from "../content-from.ts";
import { jsonLines, packOf } from "../testing/packs.ts";
import { quickened } from "./parser.ts";

const content = contentFrom({
  items: [
    { id: 30, name: "Blue Shell" },
    { id: 10, name: "Red Shell", price: 5 },
    { id: 20, name: "red shell" },
    { id: 40, name: "Épée" },
  ],
  collections: [
    { id: 2, name: "Reds", category: "Shore", pieces: [10, 20, 10] },
    { id: 1, name: "Shells", category: "shore", pieces: [10, 30] },
  ],
  scripts: [{ path: "SpawnScripts/Guard.lua", source: "x = 1" }],
});
const ids = (entries) => entries.map(({ id }) => id);

test("RE-1 a registry gets, lists, filters, finds and counts by id", () => {
  const { items } = content;
  expect(items.get(10)).toMatchObject({ name: "Red Shell", price: 5, stackSize: 1 });
  expect(items.get(10)).toBe(items.get(10));
  expect([items.get(11), items.has(10), items.has(11), items.size]).toEqual([undefined, true, false, 4]);
  expect(items.ids()).toEqual([10, 20, 30, 40]);
  expect(ids(items.list())).toEqual([10, 20, 30, 40]);
  expect(ids(items.filter(({ price }) => price === 0))).toEqual([20, 30, 40]);
  expect(items.find(({ price }) => price === 0).id).toBe(20);
  expect([items.count(), items.count(({ price }) => price > 0)]).toEqual([4, 1]);
});

test("RE-2 changing a returned list never changes the registry", () => {
  const { collections } = content;
  const lists = () => [
    collections.list(),
    collections.ids(),
    collections.by("piece", 10),
    collections.idsBy("piece", 10),
  ];
  for (const list of lists()) list.length = 0;
  expect(lists().map((list) => list.length)).toEqual([2, 2, 2, 2]);
});

test("RE-2 names, categories and pieces are indexed, in any letter case", () => {
  const { items, collections, scripts } = content;
  expect(items.named("RED SHELL").id).toBe(10);
  expect([items.named("Red\u00a0Shell").id, items.named("Épée".normalize("NFD")).id]).toEqual([10, 40]);
  expect(ids(items.allNamed("red shell"))).toEqual([10, 20]);
  expect(ids([items.lookup("30"), items.lookup(30), items.lookup("éPÉE")])).toEqual([30, 30, 40]);
  expect(ids(collections.by("category", "SHORE"))).toEqual([1, 2]);
  expect(ids(collections.by("piece", 10))).toEqual([1, 2]);
  expect(scripts.get("spawnscripts\\GUARD.lua").source).toBe("x = 1");
});

test("a search matches any part of one name, and never across two", () => {
  expect(ids(content.items.search("SHELL"))).toEqual([10, 20, 30]);
  expect(ids(content.items.search("e", 2))).toEqual([10, 20]);
  expect(content.items.search("shellred")).toEqual([]);
});

test("RE-3 a registry reports its count, lowest id and highest id", () => {
  expect(content.items.summary()).toEqual({ count: 4, lowestId: 10, highestId: 40 });
  expect(content.zones.summary()).toEqual({ count: 0 });
});

test("any pile of additions, overrides and removals reads as a plain map would", () => {
  const change = fc.record({ id: fc.nat(12), name: fc.constantFrom("a", "b", "ab"), remove: fc.boolean() });
  const layer = fc.record({ clears: fc.nat(5), changes: fc.uniqueArray(change, { selector: ({ id }) => id }) });
  fc.assert(
    fc.property(fc.array(layer, { minLength: 2, maxLength: 4 }), (layers) => {
      const model = new Map();
      const packs = layers.map(({ clears, changes }) => {
        if (clears === 0) model.clear();
        for (const { id, name, remove } of changes) remove ? model.delete(id) : model.set(id, name);
        return packOf({ "titles.jsonl": jsonLines(clears === 0 ? [{ remove: "all" }, ...changes] : changes) });
      });
      const { titles } = contentFrom({}, { packs });
      const expected = [...model].sort(([a], [b]) => a - b);
      const idsWhere = (test) => expected.filter(([, name]) => test(name)).map(([id]) => id);
      expect(titles.list().map(({ id, name }) => [id, name])).toEqual(expected);
      expect(titles.size).toBe(model.size);
      expect(ids(titles.allNamed("a"))).toEqual(idsWhere((name) => name === "a"));
      expect(ids(titles.search("b"))).toEqual(idsWhere((name) => name.includes("b")));
    }),
    { seed: 5, numRuns: 25 },
  );
});

test("the quick parser for bulk agrees with the schema, on sound entries and spoiled ones", () => {
  const world = contentFrom({}, { packs: [starterWorld] });
  const samples = KIND_NAMES.flatMap((kind) => {
    const quick = quickened(KINDS[kind].schema);
    return world[kind]
      .list()
      .slice(0, 12)
      .map((entry) => ({ quick, schema: KINDS[kind].schema, entry }));
  });
  const spoiler = fc.constantFrom("drop", "drop", "drop", null, -1, 0.5, "text", [], [{}], { stray: 1 });
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), spoiler), { maxLength: 3 }),
      (sample, spoils) => {
        const entry = { ...sample.entry };
        const keys = [...Object.keys(entry), "stray"];
        for (const [at, value] of spoils) {
          if (value === "drop") delete entry[keys[at % keys.length]];
          else entry[keys[at % keys.length]] = value;
        }
        expect(sample.quick.safeParse(entry).data).toEqual(sample.schema.safeParse(entry).data);
      },
    ),
    { seed: 5, numRuns: 600 },
  );
});
