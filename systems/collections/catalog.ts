import type { Collection } from "@shardwright/schema/pack/collections";
import type { ItemStack } from "@shardwright/schema/pack/fields";
import { describeCoin } from "../character/coin.ts";
import { type Catalog, fromRegistry } from "../core/catalog.ts";
import type { World } from "../core/world.ts";
import { definitionOf } from "../items/holdings.ts";
import { givableRewards } from "../rewards/offers.ts";
import { piecesOf } from "./progress.ts";
import { isOpen } from "./season.ts";

const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);

export const byName = (collections: Collection[]): Collection[] =>
  collections.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));

export const itemName = (world: World, itemId: number): string => definitionOf(world, { itemId }).name;

/** The sorted categories, each with its number of collections. */
export function categoriesOf(world: World): [category: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { category } of world.content.collections.list()) counts.set(category, (counts.get(category) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => compareText(a, b));
}

function rewardLines(world: World, collection: Collection): string[] {
  const { coin, xp, items, choices } = givableRewards(world, collection.rewards);
  const named = ({ item, count }: ItemStack) => `${count} ${itemName(world, item)}`;
  return [
    ...(coin > 0 ? [describeCoin(coin)] : []),
    ...(xp > 0 ? [`${xp} experience`] : []),
    ...items.map(named),
    ...choices.map((choice) => `${named(choice)} (a choice)`),
  ];
}

/** CO-16. */
function worldStatistics(world: World): Record<string, string | number> {
  const collections = world.content.collections.list();
  const collectors = [...world.resources.collectors.values()];
  const sum = <Entry>(entries: Entry[], amountOf: (entry: Entry) => number) =>
    entries.reduce((total, entry) => total + amountOf(entry), 0);
  const pieces = sum(collections, (collection) => piecesOf(world.content, collection).length);
  const levels = collections.map(({ level }) => level).sort((a, b) => a - b);
  return {
    Collections: collections.length,
    Categories: categoriesOf(world)
      .map(([category, count]) => `${category} ${count}`)
      .join(", "),
    Pieces: pieces,
    "Mean pieces": (pieces / Math.max(1, collections.length)).toFixed(1),
    Rewards: sum(collections, (collection) => rewardLines(world, collection).length),
    Levels: `${levels[0] ?? 0} to ${levels.at(-1) ?? 0}`,
    Collectors: collectors.length,
    Active: sum(collectors, ({ active }) => active),
    Completed: sum(collectors, ({ completed }) => completed),
    "Pieces found": sum(collectors, ({ found }) => found),
  };
}

export const collectionCatalog: Catalog<Collection> = {
  command: "collection",
  noun: "collection",
  kind: "collections",
  lookup: fromRegistry((world) => world.content.collections).lookup,
  search: (world, text) => byName(world.content.collections.search(text)),
  line: (world, collection) =>
    `${collection.id}: ${collection.name} (${collection.category}, level ${collection.level}` +
    `${isOpen(world, collection) ? "" : ", out of season"})`,
  details: (world, collection) => [
    `Pieces: ${piecesOf(world.content, collection)
      .map((itemId) => `${itemName(world, itemId)} (${itemId})`)
      .join(", ")}`,
    `Rewards: ${rewardLines(world, collection).join("; ") || "none"}`,
    ...(collection.season ? [`Season: ${collection.season.start} to ${collection.season.end}`] : []),
  ],
  stats: worldStatistics,
};
