import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KIND_NAMES, KINDS } from "@shardwright/schema/pack/index";
import { starterWorld } from "@shardwright/starter-world";
import { expect, test } from "vitest";
import { shapeOf } from "../compile/shape.ts";
import { contentFrom } from "../content-from.ts";
import { faultsOf, importedPackOf, jsonLines, packOf, scratchFolder, writeFiles } from "../testing/packs.ts";
import { checkPacks } from "./check.ts";
import { initPack } from "./init.ts";

test("RE-3 check lists every fault at once, with its place, its cause and the nearest valid name", async () => {
  const pack = packOf({
    "a.yaml": `items:
  - id: 1
    name: Red Shell
    prise: 4
  - { id: 2, name: Axe, type: wepon }
  - id: 3
colections: []
collections:
  - id: 1
    name: Shells
    pieces:
      - Red Shel
      - 2
      - 1
      - 99
zones:
  - { id: 1, name: Meadow, file: m, script: zones/medow.lua }
tunables:
  Player.MaxLevl: 60
`,
    "b.yaml": "\nitems:\n  - { id: 1, name: Again }",
    "scripts/zones/meadow.lua": "",
  });
  expect((await faultsOf(pack)).filter((fault) => fault.includes(" error: "))).toEqual([
    'a.yaml:4:5: error: item 1, prise: unknown key; did you mean "price"?',
    expect.stringMatching(/^a.yaml:5:25: error: item 2, type: must be one of normal, .*did you mean "weapon"\?$/),
    "a.yaml:6:5: error: item 3, name: is missing",
    'a.yaml:7:1: error: unknown kind "colections"; did you mean "collections"?',
    'a.yaml:12:9: error: collection 1, pieces[0]: no item is named "Red Shel"; did you mean "Red Shell"?',
    "a.yaml:15:9: error: collection 1, pieces[3]: there is no item 99",
    'a.yaml:17:37: error: zone 1, script: there is no script "zones/medow.lua"; did you mean "zones/meadow.lua"?',
    expect.stringMatching(/^a.yaml:19:3: error: .*there is no such tunable; did you mean "Player.MaxLevel"\?$/),
    "b.yaml:3:7: error: item 1: is given twice in this pack; see a.yaml:2",
  ]);
});

const FAULTY_COLLECTIONS = {
  "items.jsonl": jsonLines([{ id: 1, name: "Shell" }]),
  "merchants.jsonl": jsonLines([{ id: 1, items: [1] }]),
  "collections.jsonl": jsonLines([
    { id: 0, name: "", category: "", level: -1 },
    { id: 1, name: "Shells", pieces: [1, 1, 8], rewards: { choices: [{ item: 9 }] } },
  ]),
};
const COLLECTION_FAULTS = [
  "collection 0, id: must be at least 1",
  "collection 0, name: must not be empty",
  "collection 0, category: must not be empty",
  "collection 0, level: must not be negative",
  "collection 0, pieces: holds no known item, so it can never be completed",
  "collection 1, pieces[2]: there is no item 8",
  "collection 1, rewards.choices[0].item: there is no item 9",
  "collection 1, pieces[1]: item 1 is repeated",
];
const after = (severity, faults) => faults.map((fault) => fault.split(` ${severity}: `)[1]);

test("CO-18 validation reports each fault of a collection", async () => {
  expect(after("error", await faultsOf(packOf(FAULTY_COLLECTIONS)))).toEqual(COLLECTION_FAULTS);
  const badRewards = packOf({ "a.yaml": "collections: [{ id: 1, name: x, rewards: { fame: 1, coin: -5 } }]" });
  expect(after("error", await faultsOf(badRewards))).toEqual([
    "collection 1, rewards.fame: unknown key",
    "collection 1, rewards.coin: must be at least 0",
  ]);
});

test("CO-19 in imported data those faults are warnings, also under an override of another field", async () => {
  const world = importedPackOf(FAULTY_COLLECTIONS);
  expect(after("warning", await faultsOf(world))).toEqual(COLLECTION_FAULTS);
  const overlay = packOf({ "a.yaml": "collections: [{ id: 1, level: 9 }]" });
  expect(after("warning", await faultsOf(world, overlay)).sort()).toEqual(COLLECTION_FAULTS.toSorted());
});

test("a collection is flagged while nothing yields one of its pieces", async () => {
  const world = packOf({
    "a.yaml": `collections: [{ id: 1, name: Shells, pieces: [red, blue, green] }]
items: [{ id: 71, name: red }, { id: 72, name: blue }, { id: 73, name: green }]
groundTables: [{ id: 1, items: [red] }]`,
  });
  expect(await faultsOf(world)).toEqual([
    'a.yaml:1:52: warning: collection 1, pieces[1]: nothing yields "blue" and 1 more, so it cannot be completed',
  ]);
  const sources = packOf({
    "a.yaml": "lootTables: [{ id: 1, drops: [blue] }]",
    "scripts/a.lua": "SummonItem(Spawn, 73)",
  });
  expect(await faultsOf(world, sources)).toEqual([]);
  const withoutGround = packOf({ "a.yaml": "groundTables: [{ id: 1, remove: true }]" });
  expect(await faultsOf(world, sources, withoutGround)).toEqual([expect.stringContaining('nothing yields "red",')]);
});

test("SC-11 a status for a command that does not exist is flagged, unless it was imported", async () => {
  const pack = packOf({ "a.yaml": "commands: { Zone: 0, zome: 0, channel: 0, claim: { importedStatus: 0 } }" });
  const { faults } = await checkPacks([pack], { listCommands: async () => ["zone", "channel list"] });
  expect(faults.map(({ message }) => message)).toEqual([
    'command "zome", name: there is no such command; did you mean "zone"?',
    'command "channel", name: there is no such command; name each subcommand, such as "channel list"',
  ]);
});

test("removing what an earlier pack refers to is only a warning", async () => {
  const world = packOf({ "a.yaml": "items: [{ id: 1, name: x }]\nmerchants: [{ id: 1, items: [x] }]" });
  expect(await faultsOf(world, packOf({ "b.yaml": "items: [{ id: 1, remove: true }]" }))).toEqual([
    "a.yaml:2:30: warning: merchant 1, items[0].item: item 1 has been removed",
  ]);
});

test.each([
  ["LA-2", "languages: [{ id: 50, name: dwarven }]", "error: language 50, name: language 3 has that name too"],
  ["LA-2", "languages: [{ id: -1, name: Odd }]", "error: language -1, id: must be at least 0"],
  ["LA-2", "languages: [{ id: 256, name: Far }]", "warning: language 256, id: is above 255"],
  ["LA-3", "languages: [{ id: 0, remove: true }]", "error: language 0: Common cannot be removed"],
  ["CH-2", 'channels: [{ id: 1, name: "a\\tb" }]', "error: channel 1, name: must hold no control character"],
  ["NP-2", "spawns: [{ id: 1, level: 101 }]", "warning: spawn 1, level: 101 is outside 1 to 100"],
  ["CL-4", "classes: [{ id: 1, under: Guardian }]", "error: class 1, under: is a cycle: 1 > 3 > 2 > 1"],
  ["SC-1", "tunables: { Player.MaxLevel: lots }", "must be a number from"],
  ["SC-9", "events: [{ id: 1, name: x, timeZone: Europe/Berln }]", 'did you mean "Europe/Berlin"?'],
  ["SC-9", "events: [{ id: 1, name: x, schedule: often }]", "is neither a cron pattern nor a date"],
  ["SC-9", "events: [{ id: 1, name: x, schedule: '01/05/2027 20:00' }]", "is no date of the form"],
  ["SC-9", "events: [{ id: 1, name: x, schedule: '2027-02-30T20:00' }]", "is no date of the form"],
  ["OB-6", "transporters: [{ id: 1, destinations: [{ menu: [{ zone: 4 }] }] }]", "menu[0].zone: there is no zone 4"],
  ["a quest cycle", "quests: [{ id: 1, name: x, requires: { quests: [1] } }]", "so the quest can never be taken"],
  ["an effect", "abilities: [{ id: 1, name: x, effects: [{ type: heel }] }]", 'did you mean "heal"?'],
  ["a new entry", "items: [{ name: Rock }]", "a new one needs its `id`"],
])("%s: %s is reported", async (_, text, message) => {
  expect(await faultsOf(packOf({ "a.yaml": text }))).toContainEqual(expect.stringContaining(message));
});

test("every reference in the schema names a kind", () => {
  const seen = new Map();
  for (const kind of KIND_NAMES) shapeOf(KINDS[kind].schema, seen);
  const fields = [...seen.values()].flatMap(({ fields }) => [...fields.values()]).map((field) => field.item ?? field);
  const targets = new Set(fields.filter(({ type }) => type === "reference").map(({ kind }) => kind));
  expect(targets).toContain("scripts");
  expect(KIND_NAMES).toEqual(expect.arrayContaining([...targets]));
});

test("the starter world has no fault, and neither has a new pack, alone or over it", async () => {
  const folder = join(scratchFolder(), "new");
  initPack(folder);
  expect([...(await faultsOf(folder)), ...(await faultsOf(starterWorld, folder))]).toEqual([]);
  expect(contentFrom({}, { packs: [folder] }).placements.size).toBe(1);
  const schema = JSON.parse(readFileSync(join(folder, ".schemas/pack.json"), "utf8"));
  expect(Object.keys(schema.properties)).toEqual(KIND_NAMES);
  expect(schema.properties.placements.items.properties.zone.type).toContain("string");
});

test("init overwrites nobody's files", () => {
  const pack = packOf({ "world.yaml": "# Mine" });
  expect(initPack(pack).isNew).toBe(false);
  expect(readFileSync(join(pack, "world.yaml"), "utf8")).toBe("# Mine");
  expect(() => initPack(writeFiles(scratchFolder(), { "world.yaml": "" }))).toThrow("holds other files");
});
