import { KIND_NAMES, type KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { ENTRY_RULES } from "../audit/rules.ts";
import { PARENT_INDEX, recordOf, SUSPECT_INDEX } from "../layers/format.ts";
import { LayerWriter } from "../layers/layer-writer.ts";
import { parserFor } from "../layers/parser.ts";
import { Stack } from "../layers/stack.ts";
import type { Tables } from "../layers/table.ts";
import { type Row, TableWriter } from "../layers/table-writer.ts";
import { type Coverage, type Draft, draftsOf, type KindContext } from "./drafts.ts";
import { withInheritance } from "./inherit.ts";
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
  /** It found something by name, so a change to any kind could change it. */
  usesNames: boolean;
}

/** Gives a function that turns a draft into a row, or reports why the schema refuses it. */
function rowMaker({ kind, findings }: KindContext): (draft: Draft) => Row | undefined {
  const { schema, indexes } = kindOf(kind);
  const parser = parserFor(kind);
  const findReferences = referenceFinder(shapeOf(schema));
  const rule = ENTRY_RULES[kind];
  return (draft) => {
    const { id, own, whole, origin, wrote, json } = draft;
    const entry = whole ?? own;
    const { data, error } = parser().safeParse(entry);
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
    return {
      id,
      record: recordOf({ entry, own: whole && own, wrote }, json),
      origin,
      name: typeof data.name === "string" ? data.name : "",
      keys,
      eachReference: (visit) => findReferences?.(own, [], visit),
    };
  };
}

export function compileLayer(
  source: Source,
  layersBeneath: readonly Tables[],
  kinds: readonly KindName[] = KIND_NAMES,
): Compiled {
  const writer = new LayerWriter();
  const names = new Names(source, layersBeneath);
  const findings: Finding[] = [];
  const refused: Compiled["refused"] = [];
  for (const kind of kinds.filter((name) => source.has(name))) {
    const beneath = new Stack(kind, layersBeneath);
    const coverage: Coverage = { given: new Map(), removed: [], cleared: false };
    const context = { kind, beneath, names, findings, coverage };
    const drafts = draftsOf(entriesOf(source, kind), context);
    const rowOf = rowMaker(context);
    const table = new TableWriter();
    let added = 0;
    for (const draft of "parent" in kindOf(kind).schema.shape ? withInheritance(drafts, context) : drafts) {
      const row = rowOf(draft);
      if (row) table.add(row);
      else refused.push([kind, draft.id]);
      if (row && (coverage.cleared || !beneath.holder(row.id))) added++;
    }
    const { given, removed, cleared } = coverage;
    if (given.size > 0 || cleared) writer.addTable(kind, table, { growth: added - removed.length, cleared, removed });
  }
  return { bytes: writer.finish(), findings, refused, usesNames: names.wasAsked };
}
