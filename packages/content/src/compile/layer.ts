import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { ENTRY_RULES } from "../audit/rules.ts";
import { PARENT_INDEX, type Stored, SUSPECT_INDEX } from "../layers/format.ts";
import { compareIds } from "../layers/keys.ts";
import { parserFor } from "../layers/parser.ts";
import { Stack } from "../layers/stack.ts";
import type { Tables } from "../layers/table.ts";
import { LayerWriter, type Row } from "../layers/writer.ts";
import { type Draft, type Drafts, draftsOf, type KindContext } from "./drafts.ts";
import { adoptDescendants, inherit } from "./inherit.ts";
import { explain } from "./issues.ts";
import { Names } from "./names.ts";
import { referenceFinder } from "./references.ts";
import { shapeOf } from "./shape.ts";
import { aboutEntry, entriesOf, type Finding, kindOf, type Source } from "./source.ts";

export interface Compiled {
  /** Holds the entries that the schema accepts, whatever else was found. */
  bytes: SharedArrayBuffer;
  findings: Finding[];
  /** The entries that were left out. A reference to one is no further fault. */
  refused: [KindName, Id][];
}

/** Gives a function that turns a draft into a row, or reports why the schema refuses it. */
function rowMaker(drafts: Drafts, context: KindContext): (draft: Draft) => Row | undefined {
  const { kind, findings } = context;
  const { schema, indexes } = kindOf(kind);
  const parser = parserFor(kind, drafts.entries.size);
  const findReferences = referenceFinder(shapeOf(schema));
  const rule = ENTRY_RULES[kind];
  return (draft) => {
    const { id, own, origin, wrote, json } = draft;
    const inherits = own.parent !== undefined;
    const entry = inherits ? inherit(draft, drafts, context) : own;
    const { data, error } = parser.safeParse(entry);
    if (error) {
      for (const { path, message } of explain(error, entry)) {
        findings.push({ severity: "error", message: aboutEntry(kind, id, path, message), origin, path });
      }
      return undefined;
    }
    const keys: Row["keys"] = {
      [PARENT_INDEX]: typeof own.parent === "number" ? own.parent : undefined,
      [SUSPECT_INDEX]: rule && [...rule(data as never)].length > 0 ? 1 : undefined,
    };
    for (const index in indexes) keys[index] = indexes[index]?.(data as never);
    const stored: Stored = { entry, own: inherits ? own : undefined, wrote };
    return {
      id,
      record: json && !inherits ? `{"entry":${json}}` : JSON.stringify(stored),
      origin,
      name: typeof data.name === "string" ? data.name : "",
      keys,
      eachReference: (visit) => findReferences?.(own, [], visit),
    };
  };
}

export function compileLayer(source: Source, layersBeneath: readonly Tables[]): Compiled {
  const writer = new LayerWriter();
  const names = new Names(source, layersBeneath);
  const findings: Finding[] = [];
  const refused: Compiled["refused"] = [];
  for (const kind of source.keys()) {
    const beneath = new Stack(kind, layersBeneath);
    const context = { kind, beneath, names, findings };
    const drafts = draftsOf(entriesOf(source, kind), context);
    if ("parent" in kindOf(kind).schema.shape) adoptDescendants(drafts, context);
    const { entries, removed, cleared } = drafts;
    if (entries.size === 0 && removed.length === 0 && !cleared) continue;

    const rowOf = rowMaker(drafts, context);
    let size = cleared ? 0 : beneath.size - removed.length;
    function* rows(): Iterable<Row> {
      for (const draft of [...entries.values()].sort((a, b) => compareIds(a.id, b.id))) {
        const row = rowOf(draft);
        if (row && (cleared || !beneath.holder(row.id))) size++;
        if (row) yield row;
        else refused.push([kind, draft.id]);
      }
    }
    writer.addTable(kind, rows(), () => ({ size, cleared, removed }));
  }
  return { bytes: writer.finish(), findings, refused };
}
