import { createHash } from "node:crypto";
import type { Content, Registry } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { type Fields, NAME_INDEX } from "./format.ts";
import { Stack } from "./stack.ts";
import type { Tables } from "./table.ts";

function registryOver(stack: Stack): Registry<Fields, Id, string> {
  const get = (id: Id) => stack.definition(id);
  const read = (ids: Id[]) => ids.map(get).filter((entry) => entry !== undefined);
  const named = (name: string) => {
    const [id] = stack.idsBy(NAME_INDEX, name);
    return id === undefined ? undefined : get(id);
  };
  function* matching(test: (entry: Fields) => boolean): Generator<Fields, undefined> {
    for (const id of stack.ids()) {
      const entry = stack.definition(id, true);
      if (entry && test(entry)) yield entry;
    }
  }
  return {
    size: stack.size,
    get,
    has: (id) => stack.holder(id) !== undefined,
    named,
    allNamed: (name) => read(stack.idsBy(NAME_INDEX, name)),
    lookup(idOrName) {
      const text = String(idOrName).trim();
      return (/^\d+$/.test(text) ? get(Number(text)) : undefined) ?? named(text) ?? get(text);
    },
    by: (index, key) => read(stack.idsBy(index, key)),
    idsBy: (index, key) => stack.idsBy(index, key),
    search: (text, limit) => read(stack.gather((table) => table.search(text)).slice(0, limit)),
    ids: () => stack.ids(),
    summary() {
      const ids = stack.ids();
      return { count: ids.length, lowestId: ids[0], highestId: ids.at(-1) };
    },
    list: () => [...matching(() => true)],
    filter: (test) => [...matching(test)],
    find: (test) => matching(test).next().value,
    count(test) {
      if (!test) return stack.size;
      let count = 0;
      for (const _ of matching(test)) count++;
      return count;
    },
  };
}

/** `layers` run from the earliest to the latest. */
export function contentOver(layers: readonly Tables[]): Content {
  const hash = createHash("sha1");
  const registries: Record<string, unknown> = {};
  for (const kind of KIND_NAMES) {
    const stack = new Stack(kind, layers);
    registries[kind] = registryOver(stack);
    for (const table of stack.tables) hash.update(kind).update(table.header.digest);
  }
  return { ...registries, hash: hash.digest("hex") } as Content;
}
