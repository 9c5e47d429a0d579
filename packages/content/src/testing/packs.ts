import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describeFault } from "@shardwright/schema/content";
import { onTestFinished } from "vitest";
import { checkPacks } from "../authoring/check.ts";

/** It is deleted when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "shardwright-pack-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const packOf = (files = {}) => writeFiles(join(scratchFolder(), "pack"), { "pack.yaml": "format: 1", ...files });
export const importedPackOf = (files) => packOf({ "pack.yaml": "format: 1\nimported: true", ...files });
export const jsonLines = (entries) => entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");

/** What `check` says, with the packs' folders taken out of the paths. */
export const faultsOf = async (...packs) =>
  (await checkPacks(packs)).faults.map((fault) =>
    packs.reduce((text, pack) => text.replaceAll(`${pack}/`, "").replaceAll(pack, "PACK"), describeFault(fault)),
  );
