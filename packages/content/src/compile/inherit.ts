import type { Id } from "@shardwright/schema/pack/kind";
import { type Fields, PARENT_INDEX } from "../layers/format.ts";
import type { Draft, Drafts, KindContext } from "./drafts.ts";
import { UNRESOLVED } from "./names.ts";
import { merge } from "./normalise.ts";
import { aboutEntry } from "./source.ts";

const MAX_ANCESTORS = 32;

/** Brings up the entries beneath that descend from one that this layer changes, so that they inherit anew. */
export function adoptDescendants({ entries, removed, cleared }: Drafts, { beneath }: KindContext): void {
  if (cleared || beneath.size === 0) return;
  const changed = [...entries.keys(), ...removed];
  for (const parent of changed) {
    for (const id of beneath.idsBy(PARENT_INDEX, parent)) {
      const table = beneath.holder(id);
      if (!table || entries.has(id) || removed.includes(id)) continue;
      const row = table.rowOf(id);
      entries.set(id, { id, own: table.stored(row).own ?? {}, origin: table.origin(row), wrote: [] });
      changed.push(id);
    }
  }
}

/** The entry laid over its ancestors (SC-12). With a cycle or a missing parent, that is reported and left out. */
export function inherit(draft: Draft, drafts: Drafts, { kind, beneath, findings }: KindContext): Fields {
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
    const hidden = drafts.cleared || drafts.removed.includes(id);
    const stored = drafts.entries.has(id) || hidden ? undefined : beneath.stored(id);
    const parent = drafts.entries.get(id)?.own ?? stored?.own ?? stored?.entry;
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
