import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, packOf, scratchFolder, writeFiles } from "../testing/packs.ts";
import runJob from "../worker.ts";

const bulk = (name) => ({ "titles.jsonl": jsonLines(Array.from({ length: 4000 }, (_, id) => ({ id, name }))) });

test("bulk is compiled again only when its files, the program or the cached copy have changed", () => {
  const [pack, folder] = [packOf(bulk("the Bold")), scratchFolder()];
  const compiles = (programVersion = "1") => {
    const { heavy, accepted } = runJob({ type: "load", options: { packs: [pack], cache: { folder, programVersion } } });
    expect(accepted).toBeDefined();
    return heavy;
  };
  expect([compiles(), compiles()]).toEqual([true, false]);
  writeFiles(pack, { "scripts/a.lua": "x = 1" });
  expect(compiles()).toBe(false);

  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, readFileSync(file).fill(0, 5000, 6000));
  expect([compiles(), compiles()]).toEqual([true, false]);
  writeFiles(pack, bulk("the Bolder"));
  expect([compiles(), compiles("2")]).toEqual([true, true]);
  expect(readdirSync(folder)).toHaveLength(1);
});
