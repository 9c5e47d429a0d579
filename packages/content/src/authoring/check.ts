import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import { auditPacks } from "../audit/packs.ts";
import { Stack } from "../layers/stack.ts";
import { loadPacks } from "../load/packs.ts";

const byPlace = (a: Fault, b: Fault): number =>
  a.file === b.file
    ? (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
    : (a.file ?? "") < (b.file ?? "")
      ? -1
      : 1;

/** Every fault of the packs, layered in this order, by file and line; and the number of definitions that they make. */
export function checkPacks(packs: readonly string[]): { faults: Fault[]; definitions: number } {
  const loaded = loadPacks({ packs });
  const audited = loaded.unreadable ? [] : auditPacks(loaded.packs, { refused: loaded.refused });
  return {
    faults: loaded.faults.concat(audited).sort(byPlace),
    definitions: KIND_NAMES.reduce((sum, kind) => sum + new Stack(kind, loaded.tables).size, 0),
  };
}
