import type { Content } from "@shardwright/schema/content";
import { compileLayer } from "./compile/layer.ts";
import { type Definitions, sourceOf } from "./compile/source.ts";
import { locate } from "./files/locate.ts";
import { contentOver } from "./layers/registry.ts";
import { openLayer } from "./layers/table.ts";
import { tablesOf } from "./load/compiled-pack.ts";
import { compileHere } from "./load/compiling.ts";
import { loadPacks } from "./load/packs.ts";
import { brokenPacks, reportOf } from "./load/report.ts";

/**
 * Content made at once, in this thread: the base layer, then `packs`, then `definitions`. It is for tests and tools,
 * so an id that leads nowhere is let through.
 */
export function contentFrom(
  definitions: Definitions = {},
  { packs = [] }: { packs?: readonly string[] } = {},
): Content {
  const loaded = compileHere(loadPacks({ packs }));
  const tables = tablesOf(loaded.packs);
  const compiled = compileLayer(sourceOf(definitions), tables);
  const report = reportOf(loaded.faults.concat(locate(compiled.findings)));
  if (report.errors > 0) throw brokenPacks(report);
  return contentOver([...tables, openLayer(compiled)]);
}
