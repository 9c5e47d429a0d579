import { displayText } from "@shardwright/schema/layouts/chat";
import { collectionFilter, collectionItem } from "@shardwright/schema/layouts/collections";
import { updateInventory } from "@shardwright/schema/layouts/inventory";
import type { Member } from "./member.ts";

/** Counts loot and harvests, and puts each collected piece into a collection that needs it. */
export function keepPickings({ bot, company }: Member): void {
  let collected: string | undefined;

  /** The word of a find and the new inventory may come in either order. */
  function askWhoNeedsIt(): void {
    const item = collected && bot.view.items.find(({ name }) => name === collected);
    if (!item) return;
    collected = undefined;
    bot.command(`collection_filter_matchitem ${item.index}`);
  }

  bot.listen((name, body) => {
    bot.view.apply(name, body);
    askWhoNeedsIt();
  }, updateInventory.opcode);
  bot.on(displayText, ({ text }) => {
    if (text.startsWith("You loot ")) company.score.deeds.loots++;
    const [, verb, name] = /^You (collect|harvest) \d+ (.+)\.$/.exec(text) ?? [];
    if (verb) company.score.deeds.harvests++;
    if (verb !== "collect") return;
    collected = name;
    askWhoNeedsIt();
  });
  bot.on(collectionFilter, ({ filterList: [match], itemId }) => {
    const item = bot.view.items.find((held) => held.itemId === itemId);
    if (match && item) bot.command(`collection_additem ${match.collectionId} ${item.index}`);
  });
  bot.on(collectionItem, () => company.score.deeds.pieces++);
}
