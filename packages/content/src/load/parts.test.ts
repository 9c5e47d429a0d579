import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { changesBetween } from "../layers/changes.ts";
import { contentOver } from "../layers/registry.ts";
import { importedPackOf, jsonLines, writeFiles } from "../testing/packs.ts";
import { tablesOf } from "./compiled-pack.ts";
import { compileHere } from "./compiling.ts";
import { loadPacks } from "./packs.ts";

const large = (entry) => jsonLines(Array.from({ length: 11 }, (_, id) => entry(id, "x".repeat(100_000))));
const items = (word) => large((id, description) => ({ id, name: `${word} ${id}`, description }));

/** Gives a function that saves files, reloads, and tells how many entries of each kind were compiled again. */
function editor(pack) {
  let previous = compileHere(loadPacks({ packs: [pack] })).packs;
  return (files) => {
    const { packs, fresh, faults } = compileHere(loadPacks({ packs: [writeFiles(pack, files)], previous }));
    const changes = changesBetween(tablesOf(previous), tablesOf(packs));
    const tables = tablesOf([{ layers: fresh }]).flatMap((layer) => Object.entries(layer));
    previous = packs;
    const compiled = Object.fromEntries(tables.map(([kind, table]) => [kind, table.ids.length]));
    return { compiled, changes, faults, content: contentOver(tablesOf(packs)) };
  };
}

test("saving one file of an imported pack leaves its bulk compiled", () => {
  const save = editor(importedPackOf({ "items.jsonl": items("Gem"), "skills.jsonl": '{ "id": 1, "name": "Luck" }' }));
  const mine = save({ "mine.yaml": "items: [{ name: Gem 3, price: 5 }, { id: 50, name: Rock }]" });
  expect([mine.compiled, mine.changes]).toEqual([{ items: 2 }, { items: [3, 50] }]);
  expect([mine.content.items.size, mine.content.items.get(3).price]).toEqual([12, 5]);
  expect(save({ "skills.jsonl": '{ "id": 1, "name": "Fate" }' }).compiled).toEqual({ skills: 1, items: 2 });
});

test("a layer that found something by name is compiled again when that name moves", () => {
  const merchants = '{ "id": 1, "items": ["Gem 3"] }';
  const save = editor(importedPackOf({ "items.jsonl": items("Gem"), "merchants.jsonl": merchants }));
  const { content, faults } = save({ "items.jsonl": items("Gem").replace("Gem 3", "Old").replace("Gem 4", "Gem 3") });
  expect([faults, content.merchants.get(1).items[0].item]).toEqual([[], 4]);
});

test("saving or deleting one of many scripts compiles only a share of them", () => {
  const scripts = Array.from({ length: 1100 }, (_, index) => [`scripts/${index}.lua`, "x = 1"]);
  const pack = importedPackOf(Object.fromEntries(scripts));
  const save = editor(pack);
  const { compiled, changes, content } = save({ "scripts/7.lua": "x = 22" });
  expect(compiled.scripts).toBeLessThan(700);
  expect([changes, content.scripts.size]).toEqual([{ scripts: ["7.lua"] }, 1100]);
  expect(content.scripts.get("7.LUA").source).toBe("x = 22");
  rmSync(join(pack, "scripts/8.lua"));
  expect(save({})).toMatchObject({ changes: { scripts: ["8.lua"] }, content: { scripts: { size: 1099 } } });
});
