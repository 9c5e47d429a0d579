import { mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contentFrom } from "../content-from.ts";
import { importWorld } from "./import-world.ts";
import { filesIn, folderWith, sqlOf } from "./testing/dumps.ts";
import { SCRIPTS, WORLD } from "./testing/world.ts";

async function imported(sql = sqlOf(WORLD), scripts?: Record<string, string>) {
  const folder = folderWith({ "world.sql": sql });
  const options = {
    dump: join(folder, "world.sql"),
    out: join(folder, "pack"),
    scripts: scripts && folderWith(scripts),
  };
  const report = await importWorld(options);
  return { ...options, folder, options, report, load: () => contentFrom({}, { packs: [options.out] }) };
}

describe("an imported world", () => {
  test("has its spawns, with their looks and roles", async () => {
    const { spawns } = (await imported()).load();
    expect(spawns.get(10)).toMatchObject({
      kind: "npc",
      level: 3,
      maxLevel: 5,
      stats: { int: 12 },
      collector: true,
      merchant: { stock: 5 },
      verbs: [{ label: "Hail", command: "hail", distance: 5, castSeconds: 1.5 }],
      abilityLists: [1],
    });
    expect(spawns.get(10)?.look).toEqual({
      model: 134,
      hair: 40,
      race: 9,
      size: 32,
      shapes: { nose: [-56, -5, 0] },
      soga: { colors: { skin: [255, 2, 3] } },
      gear: [{ slot: 3, model: 900, color: [9, 0, 0] }],
    });
    expect(spawns.get(11)).toMatchObject({ kind: "widget", widget: { type: "door", widgetId: 77, openHeading: 90 } });
    expect(spawns.get(11)?.widget?.closedHeading).toBeUndefined();
  });

  test("keeps a fish in the water, by its model", async () => {
    const { spawns } = (await imported(sqlOf({ ...WORLD, spawn: [{ id: 10, model_type: 194 }] }))).load();
    expect(spawns.get(10)).toMatchObject({ swimsOnly: true, flies: false });
  });

  test("has its zones, placements and groups", async () => {
    const content = (await imported()).load();
    expect(content.zones.get(8)).toMatchObject({ instance: "group", revivePoints: [{ zone: 7, z: 4, heading: 90 }] });
    expect(content.placements.list()).toMatchObject([
      {
        id: 100,
        location: 50,
        offset: { x: 3, y: 0 },
        respawnSeconds: 60,
        overrides: { level: 9 },
        groups: [30],
        spawns: [
          { spawn: 10, weight: 75 },
          { spawn: 11, weight: 25, condition: 2 },
        ],
      },
    ]);
    expect(content.spawnGroups.list()).toEqual([
      { id: 30, chance: 20, alternatives: [31] },
      { id: 31, alternatives: [30] },
    ]);
    expect(content.transporters.get(9)?.destinations).toMatchObject([{ zone: 8, cost: 12, minLevel: 2 }]);
  });

  test("has its items, and what gives them (CO-1, CO-2, OB-8)", async () => {
    const content = (await imported()).load();
    expect(content.items.get(20)).toMatchObject({
      type: "weapon",
      slots: [0, 1],
      classes: [3, 4],
      flags: ["noTrade"],
      stats: { health: 15 },
      weapon: { minDamage: 2, maxDamage: 6, delaySeconds: 1.6, damageType: "crushing" },
    });
    expect(content.merchants.get(5)?.items).toEqual([{ item: 20, stock: 255, priceItems: [], priceStatus: 0 }]);
    expect(content.collections.get(1)).toMatchObject({
      pieces: [21, 20],
      rewards: { coin: 250, xp: 0, choices: [{ item: 20, count: 1 }] },
    });
    expect(content.lootTables.get(4)).toMatchObject({
      drops: [{ item: 21, chance: 30 }],
      global: [{ minLevel: 10, maxLevel: 19, minTier: 2 }],
    });
    expect(content.quests.get(3)).toMatchObject({ requires: { minLevel: 2 }, rewards: { items: [{ count: 2 }] } });
  });

  test("reads masks, Common and rule sets as the rules say (CH-3, LA-1, SC-1)", async () => {
    const content = (await imported()).load();
    expect(content.channels.get(1)).toMatchObject({ classes: [44], races: [9] });
    expect(content.languages.named("Common")?.id).toBe(0);
    expect(content.ruleSets.get(2)?.values).toEqual({ "Player.MaxLevel": 60 });
  });

  test("has an ability for each spell that says enough, from its script if there is one", async () => {
    const burn = { type: "damage", damageType: "heat", min: 10, max: 14 };
    const bare = (await imported()).load();
    expect(bare.abilities.list()).toMatchObject([{ id: 60, castSeconds: 1.5, durationSeconds: 12, effects: [burn] }]);
    expect(bare.abilityLists.get(1)?.abilities).toMatchObject([{ ability: 60 }]);
    const scripted = (await imported(sqlOf(WORLD), SCRIPTS)).load();
    expect(scripted.abilities.get(60)?.effects).toMatchObject([{ ...burn, everySeconds: 4 }]);
  });

  test("SC-3 binds scripts to entries, locations and spawns, in any case or slash, with their modules", async () => {
    const { load, out, report } = await imported(sqlOf(WORLD), SCRIPTS);
    const content = load();
    expect(content.zones.get(7)?.script).toBe("ZoneScripts/Mill.lua");
    expect(content.spawns.get(10)?.script).toBe("SpawnScripts/Mill/Miller.lua");
    expect(content.placements.get(100)?.script).toBe("SpawnScripts/Mill/Spot.lua");
    const entryScripts = content.placements.get(100)?.spawns.map((entry) => entry.script);
    expect(entryScripts).toEqual([undefined, "SpawnScripts/Mill/Night.lua"]);
    expect(Object.keys(filesIn(join(out, "scripts"))).sort()).toEqual([
      "Lib/greet.lua",
      "Lib/words.lua",
      "SpawnScripts/Mill/Miller.lua",
      "SpawnScripts/Mill/Night.lua",
      "SpawnScripts/Mill/Spot.lua",
      "ZoneScripts/Mill.lua",
    ]);
    expect(report.format("brief")).toMatch(
      /folder lacks: SpawnScripts\/Gone.lua\n.*folder lacks: ..\/..\/outside.lua/s,
    );
  });

  test("comes with a report of what was taken, skipped and faulty", async () => {
    const report = filesIn((await imported()).out)["import-report.txt"];
    for (const line of [
      /2 {2}zones/,
      /1 {2}spells whose data does not say enough/,
      /items left out for a bad name .*: 22/,
      /what kind they are: 12/,
      /nothing to spawn: 101/,
      /zone is unknown: 102/,
      /bad reward: 1/,
      /Not read: houses \(1 rows\)/,
    ]) {
      expect(report).toMatch(line);
    }
  });

  test("is the same files whatever the order of the dump's rows and columns", async () => {
    const reversed = Object.entries(WORLD).map(([table, rows]) => [
      table,
      rows.toReversed().map((row) => Object.fromEntries([["added", 1], ...Object.entries(row).reverse()])),
    ]);
    const other = await imported(sqlOf(Object.fromEntries(reversed.reverse())), SCRIPTS);
    expect(filesIn(other.out)).toEqual(filesIn((await imported(sqlOf(WORLD), SCRIPTS)).out));
  });

  test("without items comes with a loud warning, and loads", async () => {
    const { report, load } = await imported(sqlOf({ ...WORLD, items: [] }));
    expect(report.format("brief")).toMatch(/WARNING: THIS WORLD HAS NO ITEMS/);
    expect(load().zones.get(7)?.name).toBe("Mill");
  });
});

describe("importing again", () => {
  test("replaces the pack, and keeps its hidden files", async () => {
    const { options, dump, out } = await imported();
    writeFileSync(join(out, ".gitignore"), "kept");
    writeFileSync(dump, sqlOf({ zones: [{ id: 1, name: "Only", file: "only" }] }));
    await importWorld(options);
    expect(readdirSync(out).sort()).toEqual([".gitignore", "import-report.txt", "pack.yaml", "zones.jsonl"]);
  });

  test.each([
    [sqlOf(WORLD).slice(0, -4), /cut off/],
    ["version https://git-lfs.github.com/spec/v1\n", /Git LFS/],
    [sqlOf({ account: [{ id: 1 }] }), /no rows for the table "zones"/],
  ])("from a bad dump leaves the earlier pack as it was (%#)", async (sql, message) => {
    const { options, dump, out, folder } = await imported();
    const before = filesIn(out);
    writeFileSync(dump, sql);
    await expect(importWorld(options)).rejects.toThrow(message);
    expect(filesIn(out)).toEqual(before);
    expect(readdirSync(folder).sort()).toEqual(["pack", "world.sql"]);
  });

  test("after a kill between the two renames first brings the earlier pack back", async () => {
    const { options, dump, out, folder } = await imported();
    const before = filesIn(out);
    renameSync(out, join(folder, ".pack.earlier"));
    mkdirSync(join(folder, `.pack.importing-${process.pid}`));
    writeFileSync(dump, "USE eq2emu;");
    await expect(importWorld(options)).rejects.toThrow(/zones/);
    expect(filesIn(out)).toEqual(before);
  });

  test("never overwrites a folder that is not an imported pack", async () => {
    const files = { "pack.yaml": "format: 1\n", "mine.yaml": "zones: []\n" };
    const out = folderWith(files);
    await expect(importWorld({ dump: folderWith({ "a.sql": sqlOf(WORLD) }), out })).rejects.toThrow(/not an imported/);
    expect(filesIn(out)).toEqual(files);
  });
});
