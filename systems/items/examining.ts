import type { RequestOf } from "@shardwright/schema/messages/index";
import { integer, optional, rest } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { emit } from "../core/emit.ts";
import { refuse } from "../core/faults.ts";
import { send } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import type { Outfit } from "./equipment.ts";
import { itemExamined, itemUsed } from "./events.ts";
import { definitionOf, type Held, isInBags, isWorn, itemAt, itemsOf, listedItem } from "./holdings.ts";
import { describeHeld, describeItem } from "./showing.ts";

export const listIndex = integer(0, 0xffff);
export const wornSlot = integer(0, 31);

export const wornAt = (world: World, player: Entity, outfit: Outfit, slot: number): Held =>
  itemAt(itemsOf(world, player), outfit, slot) ?? refuse("You wear nothing there.");

export function answerDescribeItem(world: World, player: Entity, request: RequestOf<"describeItem">): void {
  const held = itemsOf(world, player).find(({ uniqueId }) => uniqueId === request.uniqueId);
  const item = world.content.items.get(request.itemId);
  const description = held ? describeHeld(world, player, held) : item && describeItem(world, item);
  if (description) send(world, player, { type: "itemDescription", description, opensWindow: request.opensWindow });
}

function examine(world: World, player: Entity, held: Held): void {
  const { itemId, uniqueId } = held;
  const description = describeHeld(world, player, held);
  const { answered } = emit(world, itemExamined, { player, itemId, uniqueId, answered: false });
  send(world, player, { type: "itemDescription", description, opensWindow: !answered });
}

function use(world: World, player: Entity, held: Held): void {
  const { name, usable } = definitionOf(world, held);
  if (!usable) refuse(`${name} cannot be used.`);
  if (!isWorn(held) && !isInBags(itemsOf(world, player), held)) refuse(`You are not carrying ${name}.`);
  const { handled } = emit(world, itemUsed, { player, itemId: held.itemId, uniqueId: held.uniqueId, handled: false });
  if (!handled) refuse("Nothing happens.");
}

export const examiningCommands = [
  playerCommand({
    name: "info inventory",
    summary: "Examines an item in your bags.",
    args: { index: listIndex },
    run: (world, player, { index }) => examine(world, player, listedItem(world, player, index)),
  }),
  ...(["worn", "appearance"] as const).map((outfit) =>
    playerCommand({
      name: outfit === "worn" ? "info equipment" : "info appearance",
      summary: `Examines an item that you wear${outfit === "worn" ? "" : " for appearance"}.`,
      args: { slot: wornSlot },
      run: (world, player, { slot }) => examine(world, player, wornAt(world, player, outfit, slot)),
    }),
  ),
  playerCommand({
    name: "info item",
    aliases: ["info merchant", "info buyback"],
    summary: "Examines an item by its id.",
    args: { item: integer(1), details: optional(rest(100)) },
    run(world, player, { item }) {
      const description = describeItem(world, definitionOf(world, { itemId: item }));
      send(world, player, { type: "itemDescription", description, opensWindow: true });
    },
  }),
  playerCommand({
    name: "use_item",
    summary: "Uses an item in your bags.",
    args: { index: listIndex },
    commits: true,
    run: (world, player, { index }) => use(world, player, listedItem(world, player, index)),
  }),
  playerCommand({
    name: "use_equipped_item",
    summary: "Uses an item that you wear.",
    args: { slot: wornSlot },
    commits: true,
    run: (world, player, { slot }) => use(world, player, wornAt(world, player, "worn", slot)),
  }),
];
