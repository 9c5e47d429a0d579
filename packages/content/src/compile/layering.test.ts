import { expect, test } from "vitest";
import { contentFrom } from "../content-from.ts";
import { faultsOf, packOf } from "../testing/packs.ts";

const WORLD = `
zones:
  - { id: 1, name: Meadow, file: meadow }
spawns:
  - { id: 3, name: Captain, parent: Guard, level: 30 }
  - { id: 2, name: Guard, parent: Person, subtitle: <Guard>, look: { hair: 7 } }
  - { id: 1, name: Person, level: 5, health: 90, languages: [Dwarven, Stout], look: { model: 134, size: 32 } }
`;
const packsOf = (...texts) => texts.map((text) => packOf({ "world.yaml": text }));
const load = (...texts) => contentFrom({}, { packs: packsOf(...texts) });

test("SC-12 a template inherits from its ancestors, wherever they are written, and overrides fields", () => {
  expect(load(WORLD).spawns.get(3)).toMatchObject({
    name: "Captain",
    level: 30,
    health: 90,
    subtitle: "<Guard>",
    look: { model: 134, size: 32, hair: 7 },
  });
});

test("SC-12 a later pack's change to a parent reaches its descendants", () => {
  const { spawns } = load(WORLD, "spawns: [{ id: 1, health: 200, level: 6 }]");
  expect(spawns.list().map(({ level, health }) => [level, health])).toEqual([
    [6, 200],
    [6, 200],
    [30, 200],
  ]);
  expect(spawns.size).toBe(3);
});

test("SC-12 a cycle or a missing parent is a load error", () => {
  expect(() => load(WORLD, "spawns: [{ id: 1, parent: 3 }]")).toThrow("spawn 1, parent: is a cycle: 1 > 3 > 2 > 1");
  expect(() => load("spawns: [{ id: 1, parent: 9 }]")).toThrow("there is no parent 9");
  expect(() => load(WORLD, "spawns: [{ id: 1, remove: true }]")).toThrow("spawn 2, parent: there is no parent 1");
});

test("an override merges objects, replaces lists, and restores a default with null", () => {
  const { spawns } = load(WORLD, "spawns: [{ name: person, look: { size: 40 }, languages: [Oggish], health: null }]");
  expect(spawns.get(1)).toMatchObject({
    name: "Person",
    level: 5,
    health: 0,
    languages: [14],
    look: { model: 134, size: 40 },
  });
});

test("`replace` takes nothing over, and a removed entry can be given anew", () => {
  expect(load(WORLD, "spawns: [{ id: 3, name: Ghost, replace: true }]").spawns.get(3).level).toBe(1);
  expect(load(WORLD, "spawns: [{ name: Captain, remove: true }]").spawns.named("Captain")).toBeUndefined();
  expect(load(WORLD, "spawns: [{ id: 3, remove: true }]", "spawns: [{ id: 3 }]").spawns.get(3).level).toBe(1);
});

test("a reference takes a name from its own pack or an earlier one, and a lone value stands for a list", () => {
  const { placements } = load(
    WORLD,
    "placements: [{ id: 1, zone: meadow, spawns: Cook }]\nspawns: [{ id: 9, name: Cook }]",
  );
  expect(placements.by("zone", 1)).toMatchObject([{ zone: 1, spawns: [{ spawn: 9, weight: 100 }] }]);
});

test("a name that two entries share is refused as a reference", async () => {
  const [pack] = packsOf("spawns: [{ id: 1, name: Rat }, { id: 2, name: rat }, { id: 3, parent: Rat }]");
  expect(await faultsOf(pack)).toEqual([
    expect.stringContaining('more than one spawn is named "Rat"; give an id, such as 1 or 2'),
  ]);
});

test("tunables, variables, commands and levels may be written as maps", () => {
  const content = load("variables: { motd: 007 }\ncommands: { who: 10 }\nlevels: { 2: 50 }");
  expect([content.variables.get("MOTD").value, content.commands.get("who").status]).toEqual(["007", 10]);
  expect([content.levels.get(2).xp, content.levels.get(3).xp]).toEqual([50, 800]);
});

test("the hash follows the definitions, not where they lie", () => {
  expect(load(WORLD).hash).toBe(load(`# A comment\n${WORLD}`).hash);
  expect(load(WORLD).hash).not.toBe(load(WORLD.replace("30", "31")).hash);
});

test("CL-11 CL-12 LA-1 the classes, races and languages lie under every pack", () => {
  const { classes, races, languages } = contentFrom();
  expect([classes.size, races.size, languages.size]).toEqual([58, 21, 45]);
  expect(classes.by("alias", "dark knight")).toMatchObject([{ id: 9, under: 8 }]);
  expect([races.get(2), races.get(18), races.get(20)]).toMatchObject([
    { name: "Dwarf", alignment: "good" },
    { name: "Sarnak", alignment: "evil" },
    { name: "Aerakyn", alignment: "neutral" },
  ]);
  expect([0, 26, 44].map((id) => languages.get(id).name)).toEqual(["Common", "Ratongan", "Gymy"]);
});
