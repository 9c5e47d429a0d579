import { addCoin, coinOf, describeCoin, takeCoin } from "@shardwright/systems/character/coin";
import { handInCollections, hasReadyCollection } from "@shardwright/systems/collections/hand-in";
import { grantPiece } from "@shardwright/systems/collections/journal";
import { send, tell } from "@shardwright/systems/core/outbox";
import type { Entity, World } from "@shardwright/systems/core/world";
import { isWorn, itemsOf } from "@shardwright/systems/items/holdings";
import { countItem, giveItem, hasRoomFor, takeItem, wornItem } from "@shardwright/systems/items/inventory";
import { lootOf } from "@shardwright/systems/loot/corpses";
import { costly, define, type Library, transfer } from "../define.ts";
import * as t from "../types.ts";

const MAX_DROPS = 100;
const MAX_COUNT = 10_000;
const some = { player: t.player, itemId: t.integer };
const copper = { player: t.player, copper: t.integer };
const carried = { npc: t.npc, itemId: t.integer };

/** What does not fit waits in overflow, since a script seldom checks. */
const give = (world: World, player: Entity, itemId: number, count: number) =>
  count <= MAX_COUNT && giveItem(world, player, itemId, count, { mayOverflow: true });

export const items: Library = {
  title: "Items, coin and loot",
  functions: {
    HasItem: define(
      "Whether the character has the item, leaving out the bank unless asked.",
      { ...some, withBank: t.flag },
      t.boolean,
      ({ world }, { player, itemId, withBank }) =>
        itemsOf(world, player).some((held) => held.itemId === itemId && (withBank || held.container !== "bank")),
    ),
    HasItemEquipped: define("Whether the character wears the item.", some, t.boolean, ({ world }, { player, itemId }) =>
      itemsOf(world, player).some((held) => held.itemId === itemId && isWorn(held)),
    ),
    HasRoomForItem: define(
      "Whether the item would fit in the bags.",
      { ...some, count: t.integer },
      t.boolean,
      ({ world }, { player, itemId, count }) => count <= MAX_COUNT && hasRoomFor(world, player, itemId, count),
    ),
    GetItemByID: define("The item, if the character has it.", some, t.item, ({ world }, held) =>
      countItem(world, held.player, held.itemId) > 0 ? held : undefined,
    ),
    GetEquippedItemBySlot: define(
      "What the character wears in a slot.",
      { player: t.player, slot: t.integer },
      t.item,
      ({ world }, { player, slot }) => {
        const worn = wornItem(world, player, slot);
        return worn && { player, itemId: worn.id };
      },
    ),
    GetItemID: define("Its id.", { item: t.item }, t.integer, (_, { item }) => item.itemId),
    GetItemCount: define("How many of it the character has.", { item: t.item }, t.integer, ({ world }, { item }) =>
      countItem(world, item.player, item.itemId),
    ),
    AddItem: transfer(
      costly(
        define(
          "Gives the item, without a word.",
          { ...some, count: t.integer },
          t.boolean,
          ({ world }, { player, itemId, count }) => give(world, player, itemId, count),
        ),
      ),
    ),
    SummonItem: transfer(
      costly(
        define(
          "Gives the item, and says so if asked.",
          { ...some, isTold: t.flag, unused: t.anything, count: t.integer },
          t.boolean,
          ({ world }, { player, itemId, isTold, count }) => {
            if (!give(world, player, itemId, count)) return false;
            const text = `You receive ${count > 1 ? `${count} ` : ""}${world.content.items.get(itemId)?.name}.`;
            if (isTold) tell(world, player, text, "reward");
            if (isTold) send(world, player, { type: "popup", text });
            return true;
          },
        ),
      ),
    ),
    RemoveItem: transfer(
      costly(
        define(
          "Takes one of the item, or up to `count`. False if the character has none.",
          { ...some, count: t.integer },
          t.boolean,
          ({ world }, { player, itemId, count }) =>
            takeItem(world, player, itemId, Math.min(count || 1, countItem(world, player, itemId))),
        ),
      ),
    ),
    AddCoin: transfer(
      define(
        "Gives coin.",
        copper,
        t.nothing,
        ({ world }, { player, copper }) => copper > 0 && addCoin(world, player, copper),
      ),
    ),
    RemoveCoin: transfer(
      define(
        "Takes all of the sum, or none.",
        copper,
        t.boolean,
        ({ world }, { player, copper }) => copper >= 0 && takeCoin(world, player, copper),
      ),
    ),
    HasCoin: define(
      "Whether the character has that much.",
      copper,
      t.boolean,
      ({ world }, { player, copper }) => coinOf(world, player) >= copper,
    ),
    GetCoinMessage: define("A sum in words.", { copper: t.integer }, t.text, (_, { copper }) => describeCoin(copper)),
    AddLootItem: define(
      "Adds to what the NPC's corpse will hold.",
      { ...carried, count: t.integer },
      t.nothing,
      ({ world }, { npc, itemId, count }) => {
        const { drops } = lootOf(world, npc);
        if (world.content.items.has(itemId) && drops.length < MAX_DROPS)
          drops.push({ itemId, count: Math.min(MAX_COUNT, Math.max(1, count)) });
      },
    ),
    RemoveLootItem: define("Takes an item out of the NPC's loot.", carried, t.nothing, ({ world }, { npc, itemId }) => {
      const loot = lootOf(world, npc);
      loot.drops = loot.drops.filter((drop) => drop.itemId !== itemId);
    }),
    HasLootItem: define("Whether the item is in the NPC's loot.", carried, t.boolean, ({ world }, { npc, itemId }) =>
      world.components.Loot[npc]?.drops.some((drop) => drop.itemId === itemId),
    ),
    AddLootCoin: define(
      "Adds coin to the NPC's loot.",
      { npc: t.npc, copper: t.integer },
      t.nothing,
      ({ world }, { npc, copper }) => {
        lootOf(world, npc).coin += Math.max(0, copper);
      },
    ),
    HasCollectionsToHandIn: define(
      "Whether a collection is ready.",
      { player: t.player },
      t.boolean,
      ({ world }, { player }) => hasReadyCollection(world, player),
    ),
    HandInCollections: define(
      "Offers the rewards of the ready collections.",
      { player: t.player },
      t.nothing,
      ({ world }, { player }) => handInCollections(world, player),
    ),
    GrantCollectionItem: define(
      "Marks the item as found in every collection that needs it, and gives how many did.",
      some,
      t.integer,
      ({ world }, { player, itemId }) => grantPiece(world, player, itemId),
    ),
  },
};
