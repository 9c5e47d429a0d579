import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import type { Script } from "@shardwright/schema/pack/scripts";
import { auditPacks } from "../audit/packs.ts";
import { Stack } from "../layers/stack.ts";
import { tablesOf } from "../load/compiled-pack.ts";
import { compileInThreads } from "../load/compiling.ts";
import { loadPacks } from "../load/packs.ts";

const byPlace = (a: Fault, b: Fault): number =>
  a.file === b.file
    ? (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
    : (a.file ?? "") < (b.file ?? "")
      ? -1
      : 1;

/** Every fault of the packs, layered in this order, by file and line; their number of definitions, and their scripts. */
export async function checkPacks(
  packs: readonly string[],
  { workerFile, listCommands }: { workerFile?: string; listCommands?(): Promise<string[]> } = {},
): Promise<{ faults: Fault[]; definitions: number; scripts: Script[] }> {
  const [loaded, commandNames] = await Promise.all([
    compileInThreads(loadPacks({ packs }), workerFile),
    listCommands?.(),
  ]);
  const tables = tablesOf(loaded.packs);
  const audited = loaded.unreadable ? [] : auditPacks(loaded.packs, { refused: loaded.refused, commandNames });
  const scripts = new Stack("scripts", tables);
  return {
    scripts: scripts.ids().map((path) => scripts.definition(path, true) as Script),
    faults: loaded.faults.concat(audited).sort(byPlace),
    definitions: KIND_NAMES.reduce((sum, kind) => sum + new Stack(kind, tables).size, 0),
  };
}
