import { salesPart } from "@shardwright/schema/saves/items";
import { contentChanged } from "@shardwright/schema/services/content";
import { type Argument, integer, optional } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { leavingZone } from "../core/events.ts";
import { attempt } from "../core/faults.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { targetOf } from "../core/spawns.ts";
import type { World } from "../core/world.ts";
import { currentShop } from "./shop.ts";
import { buy, buyBack, type ItemHandle, sell } from "./trading.ts";
import { openShop, sendTabs } from "./window.ts";

const OPENERS = { frommerchant: false, tomerchant: true };
const count = optional(integer(1, 0xffff));

/** The client packs an item id (the low 32 bits) and a unique id (the high) into one number. */
const packedItem: Argument<ItemHandle> = {
  expects: "a whole number of 64 bits",
  parse(text) {
    if (!/^\d{1,20}$/.test(text) || BigInt(text) >> 64n) return undefined;
    return { itemId: Number(BigInt(text) & 0xffffffffn), uniqueId: Number(BigInt(text) >> 32n) };
  },
};

/** So that nobody pays another price than the one shown. A player who has walked off is left alone. */
function refreshWindows(world: World): void {
  for (const player of each(world, world.components.Shopping)) {
    const refresh = () => sendTabs(world, player, currentShop(world, player), ["buy", "sell"]);
    attempt(world, "Refreshing a merchant's window", refresh, () => detach(world, player, world.components.Shopping));
  }
}

export const merchants: Feature = {
  name: "merchants",
  parts: [
    storedPart(salesPart, {
      load: (world, player, sales = []) => void attach(world, player, world.components.Sales, sales),
      save: (world, player) => [...read(world.components.Sales, player)],
    }),
  ],
  commands: [
    ...Object.entries(OPENERS).map(([name, opensOnSell]) =>
      playerCommand({
        name,
        summary: `Opens the window of the merchant you have targeted, to ${opensOnSell ? "sell" : "buy"}.`,
        run: (world, player) => openShop(world, player, targetOf(world, player), opensOnSell),
      }),
    ),
    playerCommand({
      name: "buy_from_merchant",
      summary: "Buys an item, by its id.",
      args: { item: optional(integer(1)), count },
      commits: true,
      run: (world, player, { item, count = 1 }) =>
        item ? buy(world, player, item, count) : openShop(world, player, targetOf(world, player)),
    }),
    playerCommand({
      name: "sell_to_merchant",
      summary: "Sells an item from your bags, by its id.",
      args: { item: optional(packedItem), count },
      commits: true,
      run: (world, player, { item, count = 1 }) =>
        item ? sell(world, player, item, count) : openShop(world, player, targetOf(world, player), true),
    }),
    playerCommand({
      name: "buyback_from_merchant",
      summary: "Buys back one of your last sales, by its id.",
      args: { item: packedItem, count },
      commits: true,
      run: (world, player, { item, count = 1 }) => buyBack(world, player, item, count),
    }),
    playerCommand({
      name: "cancel_merchant",
      summary: "Ends your trade with a merchant.",
      run: (world, player) => detach(world, player, world.components.Shopping),
    }),
  ],
  listeners: [
    on(leavingZone, (world, { spawn }) => detach(world, spawn, world.components.Shopping)),
    on(contentChanged, (world, { merchants, items }) => (merchants || items) && refreshWindows(world)),
  ],
};
