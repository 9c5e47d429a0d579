import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentFrom } from "../content-from.ts";
import { faultsOf, jsonLines, packOf, scratchFolder, writeFiles } from "../testing/packs.ts";
import { isWorthCaching, updateCache } from "./cache.ts";
import { compileHere } from "./compiling.ts";
import { loadPacks } from "./packs.ts";

const bulk = (count, description) => ({
  "items.jsonl": jsonLines(Array.from({ length: count }, (_, id) => ({ id, name: `Gem ${id}`, description }))),
});

test("bulk is compiled again only when its files, the program or the cached copy have changed", () => {
  const [pack, folder] = [packOf(bulk(300, "x".repeat(1000))), scratchFolder()];
  const compiles = (programVersion = "1") => {
    const loaded = compileHere(loadPacks({ packs: [pack], cache: { folder, programVersion } }));
    const fresh = loaded.fresh.filter(isWorthCaching);
    updateCache(folder, fresh, loaded.packs[1].layers);
    return fresh.length > 0;
  };
  expect([compiles(), compiles()]).toEqual([true, false]);
  writeFiles(pack, { "scripts/a.lua": "x = 1" });
  expect(compiles()).toBe(false);

  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, readFileSync(file).fill(0, 5000, 6000));
  expect([compiles(), compiles()]).toEqual([true, false]);
  writeFiles(pack, bulk(301, "x".repeat(1000)));
  expect([compiles(), compiles("2")]).toEqual([true, true]);
  expect(readdirSync(folder)).toHaveLength(1);
});

test("a pack that is compiled in two parts finds names across them, and reports a fault once", async () => {
  const pack = packOf({ ...bulk(50, "x".repeat(100_000)), "a.yaml": "merchants: [{ id: 1, items: [Gem 7] }]" });
  const { merchants, items } = contentFrom({}, { packs: [pack] });
  expect([merchants.get(1).items[0].item, items.size]).toEqual([7, 50]);
  expect(await faultsOf(writeFiles(pack, { "b.yaml": "itmes:" }))).toEqual([expect.stringContaining("unknown kind")]);
});
