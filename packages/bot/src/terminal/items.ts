import { collectionFilter, collectionUpdate } from "@shardwright/schema/layouts/collections";
import { itemGeneric } from "@shardwright/schema/layouts/items";
import { updateLoot } from "@shardwright/schema/layouts/merchants";
import type { Bot } from "../bot.ts";
import { readItem } from "../embedded-items.ts";
import type { Screen } from "./screen.ts";

/** Stands in for the windows that show an examined item, the collections that need it, and a corpse's loot. */
export function narrateItems(bot: Bot, { print, offer }: Screen): void {
  const collectionNames = new Map<number, string>();

  bot.listen((name, body) => {
    if (name === itemGeneric.opcode) {
      const { header, footer } = readItem(bot.codec, body).item;
      if (header.infoHeader.showName) print([footer.name, footer.description].filter(Boolean).join("\n"));
    } else if (name === updateLoot.opcode) {
      print("The corpse holds items.");
      offer([{ label: "Take them", pick: () => bot.command("loot all") }]);
    }
  });
  bot.on(collectionUpdate, ({ collectionList }) => {
    for (const { collectionId, collectionName } of collectionList) collectionNames.set(collectionId, collectionName);
  });
  bot.on(collectionFilter, ({ filterList, itemId, itemName }) => {
    const held = bot.view.items.find((item) => item.itemId === itemId);
    if (!held) return;
    print(`${itemName} is a piece of a collection.`);
    offer(
      filterList.map(({ collectionId }) => ({
        label: `Add it to ${collectionNames.get(collectionId) ?? `collection ${collectionId}`}`,
        pick: () => bot.command(`collection_additem ${collectionId} ${held.index}`),
      })),
    );
  });
}
