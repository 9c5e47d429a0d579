import type { Id } from "@shardwright/schema/pack/kind";
import { type Fields, PARENT_INDEX } from "../layers/format.ts";
import type { Draft, KindContext } from "./drafts.ts";
import { UNRESOLVED } from "./names.ts";
import { merge } from "./normalise.ts";
import { aboutEntry } from "./source.ts";

const MAX_ANCESTORS = 32;

/** The entries beneath that descend from one that this layer changes, and so must inherit anew. */
function* descendantsBeneath({ beneath, coverage }: KindContext): Iterable<Draft> {
  if (coverage.cleared || beneath.size === 0) return;
  const changed = new Set(coverage.given.keys());
  for (const parent of changed) {
    for (const id of beneath.idsBy(PARENT_INDEX, parent)) {
      const table = beneath.holder(id);
      if (!table || changed.has(id)) continue;
      const row = table.rowOf(id);
      changed.add(id);
      yield { id, own: table.stored(row).own ?? {}, origin: table.origin(row), wrote: [] };
    }
  }
}

/** With a cycle or a missing parent, that is reported, and the entry has what could be reached. */
function overAncestors(draft: Draft, ownOf: (id: Id) => Fields | undefined, { kind, findings }: KindContext): Fields {
  const line: Id[] = [draft.id];
  const generations = [draft.own];
  const refuse = (message: string) => {
    const path = ["parent"];
    findings.push({
      severity: "error",
      message: aboutEntry(kind, draft.id, path, message),
      origin: draft.origin,
      path,
    });
  };
  for (let id = draft.own.parent; typeof id === "number" && id !== UNRESOLVED; ) {
    const parent = ownOf(id);
    // A fault further up is reported for the entry that has it.
    if (id === draft.id) refuse(`is a cycle: ${[...line, id].join(" > ")}`);
    else if (line.length > MAX_ANCESTORS) refuse(`has more than ${MAX_ANCESTORS} ancestors`);
    else if (!parent && line.length === 1) refuse(`there is no parent ${id}`);
    if (!parent || line.includes(id) || line.length > MAX_ANCESTORS) break;
    line.push(id);
    generations.push(parent);
    id = parent.parent;
  }
  return generations.reduceRight((inherited, own) => merge(inherited, own));
}

/** Gives each draft that has a parent its `whole` (SC-12). Those come last, as a parent may be written after its child. */
export function* withInheritance(drafts: Iterable<Draft>, context: KindContext): Iterable<Draft> {
  const { beneath, coverage } = context;
  const written = new Map<Id, Fields | string>();
  const children: Draft[] = [];
  for (const draft of drafts) {
    written.set(draft.id, draft.json ?? draft.own);
    if (draft.own.parent === undefined) yield draft;
    else children.push(draft);
  }
  const ownOf = (id: Id): Fields | undefined => {
    const own = written.get(id);
    if (own) return typeof own === "string" ? JSON.parse(own) : own;
    const stored = coverage.cleared || coverage.given.has(id) ? undefined : beneath.stored(id);
    return stored?.own ?? stored?.entry;
  };
  for (const draft of [...children, ...descendantsBeneath(context)]) {
    yield { ...draft, whole: overAncestors(draft, ownOf, context) };
  }
}
