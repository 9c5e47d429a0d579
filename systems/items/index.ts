import { contentChanged } from "@shardwright/schema/services/content";
import { characterCreated, statsGathered } from "../character/events.ts";
import { addStats } from "../character/stats.ts";
import { catalogCommands } from "../core/catalog.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { characterLoaded, playerEntered, worldStarted } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { onlinePlayers } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";
import { itemCatalog } from "./catalog.ts";
import { itemCommands } from "./commands.ts";
import { answerDescribeItem, examiningCommands } from "./examining.ts";
import { itemsOf } from "./holdings.ts";
import { topUpItemIds } from "./ids.ts";
import { showItems } from "./inventory.ts";
import { giveStartingItems, settleItems, storedItems } from "./keeping.ts";
import { sendBags, sendEquipment } from "./showing.ts";

function sendItems(world: World, player: Entity): void {
  sendEquipment(world, player);
  sendBags(world, player);
}

export const items: Feature = {
  name: "items",
  commands: [...itemCommands, ...examiningCommands, ...catalogCommands(itemCatalog)],
  parts: [storedItems],
  requests: { describeItem: answerDescribeItem },
  listeners: [
    on(worldStarted, topUpItemIds),
    on(characterLoaded, (world, { player, isNew }) => {
      if (isNew) giveStartingItems(world, player);
      showItems(world, player, true);
      if (isNew) emit(world, characterCreated, { player });
    }),
    on(playerEntered, (world, { player }) => sendItems(world, player)),
    on(statsGathered, (world, { player, bonuses }) => {
      for (const { container, itemId } of itemsOf(world, player)) {
        if (container === "worn") addStats(bonuses, world.content.items.get(itemId)?.stats ?? {});
      }
    }),
    on(contentChanged, (world, changes) => {
      const changed = new Set(changes.items);
      for (const player of onlinePlayers(world)) {
        const { items, hidden } = read(world.components.Inventory, player);
        if (![...items, ...hidden].some(({ itemId }) => changed.has(itemId))) continue;
        settleItems(world, player);
        showItems(world, player, true);
      }
    }),
  ],
  loading: { inventory: sendItems },
};
