import type { Item } from "@shardwright/schema/pack/items";
import { describeCoin } from "../character/coin.ts";
import { type Catalog, fromRegistry } from "../core/catalog.ts";

export const itemCatalog: Catalog<Item> = {
  command: "item",
  noun: "item",
  kind: "items",
  ...fromRegistry((world) => world.content.items),
  line: (_, { id, name, type, price }) => `${id}: ${name} (${type}, ${describeCoin(price)})`,
  details(_, { level, stackSize, slots, flags, stats }) {
    const lists = { Slots: slots, Flags: flags, Stats: Object.entries(stats).map((stat) => stat.join(" ")) };
    const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
    return [`Level ${level}, stacks to ${stackSize}`, ...filled.map(([label, list]) => `${label}: ${list.join(", ")}`)];
  },
  stats(world) {
    const { count, lowestId = 0, highestId = 0 } = world.content.items.summary();
    return { Items: count, "Lowest id": lowestId, "Highest id": highestId };
  },
};
