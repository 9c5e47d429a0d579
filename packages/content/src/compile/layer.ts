import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { PARENT_INDEX } from "../layers/format.ts";
import { compareIds } from "../layers/keys.ts";
import { Stack } from "../layers/stack.ts";
import type { Tables } from "../layers/table.ts";
import { LayerWriter, type Row } from "../layers/writer.ts";
import { type Draft, type Drafts, draftsOf, type KindContext } from "./drafts.ts";
import { adoptDescendants, inherit } from "./inherit.ts";
import { explain } from "./issues.ts";
import { Names } from "./names.ts";
import { aboutEntry, type Finding, kindOf, type Source } from "./source.ts";

export interface Compiled {
  /** Holds the entries that the schema accepts, whatever else was found. */
  bytes: SharedArrayBuffer;
  findings: Finding[];
  /** The entries that were left out. A reference to one is no further fault. */
  refused: [KindName, Id][];
}

function rowOf(draft: Draft, drafts: Drafts, context: KindContext): Row | undefined {
  const { id, own, origin, wrote } = draft;
  const { schema, indexes } = kindOf(context.kind);
  const entry = own.parent === undefined ? own : inherit(draft, drafts, context);
  const { data, error } = schema.safeParse(entry);
  if (error) {
    for (const { path, message } of explain(error, entry)) {
      context.findings.push({ severity: "error", message: aboutEntry(context.kind, id, path, message), origin, path });
    }
    return undefined;
  }
  const keys: Row["keys"] = { [PARENT_INDEX]: typeof own.parent === "number" ? own.parent : undefined };
  for (const index in indexes) keys[index] = indexes[index]?.(data as never);
  const stored = { entry, own: own.parent === undefined ? undefined : own, wrote };
  return { id, stored, origin, name: typeof data.name === "string" ? data.name : "", keys };
}

export function compileLayer(source: Source, layersBeneath: readonly Tables[]): Compiled {
  const writer = new LayerWriter();
  const names = new Names(source, layersBeneath);
  const findings: Finding[] = [];
  const refused: Compiled["refused"] = [];
  for (const [kind, readers] of source) {
    const beneath = new Stack(kind, layersBeneath);
    const context = { kind, beneath, names, findings };
    const drafts = draftsOf(
      readers.flatMap((read) => read()),
      context,
    );
    if ("parent" in kindOf(kind).schema.shape) adoptDescendants(drafts, context);
    const { entries, removed, cleared } = drafts;
    if (entries.size === 0 && removed.length === 0 && !cleared) continue;

    let size = cleared ? 0 : beneath.size - removed.length;
    function* rows(): Iterable<Row> {
      for (const draft of [...entries.values()].sort((a, b) => compareIds(a.id, b.id))) {
        const row = rowOf(draft, drafts, context);
        if (row && (cleared || !beneath.holder(row.id))) size++;
        if (row) yield row;
        else refused.push([kind, draft.id]);
      }
    }
    writer.addTable(kind, rows(), () => ({ size, cleared, removed }));
  }
  return { bytes: writer.finish(), findings, refused };
}
