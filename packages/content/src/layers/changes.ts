import { isDeepStrictEqual } from "node:util";
import type { ContentChanges } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { compareIds, foldId } from "./keys.ts";
import { Stack } from "./stack.ts";
import type { Tables } from "./table.ts";

/** The ids that tables in `stack`, but not in `other`, have a say in. */
function idsTouchedOnlyBy(stack: Stack, other: Stack): Id[] {
  const same = (depth: number) => stack.tables.at(depth)?.header.digest === other.tables.at(depth)?.header.digest;
  return stack.tables.flatMap((table, index) => {
    if (same(index - stack.tables.length)) return [];
    return [...table.ids, ...table.header.removed, ...(table.header.cleared ? other.ids() : [])];
  });
}

function differs(id: Id, before: Stack, after: Stack): boolean {
  const [earlier, later] = [before.holder(id), after.holder(id)];
  if (!earlier || !later) return earlier !== later;
  const [earlierRow, laterRow] = [earlier.rowOf(id), later.rowOf(id)];
  if (earlier.text(earlierRow) === later.text(laterRow)) return false;
  return !isDeepStrictEqual(earlier.definition(earlierRow, true), later.definition(laterRow, true));
}

export function changesBetween(earlier: readonly Tables[], later: readonly Tables[]): ContentChanges {
  const changes: Record<string, Id[]> = {};
  for (const kind of KIND_NAMES) {
    const [before, after] = [new Stack(kind, earlier), new Stack(kind, later)];
    const touched = idsTouchedOnlyBy(before, after).concat(idsTouchedOnlyBy(after, before));
    const ids = [...new Map(touched.map((id) => [foldId(id), id])).values()].filter((id) => differs(id, before, after));
    if (ids.length > 0) changes[kind] = ids.sort(compareIds);
  }
  return changes;
}
