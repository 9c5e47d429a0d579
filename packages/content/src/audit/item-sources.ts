import type { Content } from "@shardwright/schema/content";
import type { KindName } from "@shardwright/schema/pack/index";
import type { Stack } from "../layers/stack.ts";

const GIVERS: KindName[] = ["groundTables", "lootTables", "merchants", "quests", "startingItems"];

/** The collection pieces that no entry hands out, and whose id no script mentions. */
export function piecesWithoutSource({ collections }: Content, stacks: Record<KindName, Stack>): Set<number> {
  const all = collections.list();
  const wanted = new Set(all.flatMap(({ pieces }) => pieces));
  for (const { rewards } of all) for (const { item } of [...rewards.items, ...rewards.choices]) wanted.delete(item);
  for (const stack of GIVERS.map((kind) => stacks[kind])) {
    for (const table of stack.tables) {
      const { digests = [], rows = [] } = table.references.get("items") ?? {};
      for (const [index, item] of digests.entries()) {
        if (wanted.has(item) && stack.holder(table.ids[rows[index] ?? 0] ?? 0) === table) wanted.delete(item);
      }
    }
  }
  for (const table of stacks.scripts.tables) {
    for (let row = 0; row < table.ids.length && wanted.size > 0; row++) {
      const numbers = table.text(row).match(/(?<![\d.])\d+(?![\d.])/g) ?? [];
      if (stacks.scripts.holder(table.ids[row] ?? 0) === table) for (const number of numbers) wanted.delete(+number);
    }
  }
  return wanted;
}
