import type { Codec, Packet } from "@shardwright/codec";
import { collectionFilter, collectionItem, collectionUpdate } from "@shardwright/schema/layouts/collections";
import type { JournalCollection } from "@shardwright/schema/messages/collections";
import { defineWire } from "./define.ts";
import { iconOf } from "./item-description.ts";

const NOT_STARTED = 0x28;

function listPacket(codec: Codec, collections: readonly JournalCollection[], isWholeList: boolean): Packet {
  const collectionList = collections.map(({ id, name, category, level, state, pieces }) => ({
    unknown: 1,
    collectionId: id,
    collectionName: name,
    collectionCategory: category,
    level,
    completed: state === "completed",
    readyToTurnIn: state === "ready",
    unknown3: state === "notStarted" ? NOT_STARTED : 0,
    itemList: pieces.map((piece) => ({
      itemId: piece.itemId,
      itemName: piece.name,
      itemIcon: iconOf(codec, piece),
      itemFlag: piece.found,
    })),
  }));
  return codec.encode(collectionUpdate, { collectionList, newCollectionFlag: isWholeList });
}

export const collectionsWire = defineWire({
  encode: {
    collections: ({ collections }, codec) => listPacket(codec, collections, true),
    collectionMatches: ({ item, matches, unstarted }, codec) => [
      ...unstarted.map((collection) => listPacket(codec, [collection], false)),
      codec.encode(collectionFilter, {
        filterList: matches.map(({ collectionId, piece }) => ({ collectionId, collectionItemNum: piece })),
        itemId: item.itemId,
        itemName: item.name,
        itemIcon: iconOf(codec, item),
      }),
    ],
    pieceAdded: ({ collectionId, piece }, codec) =>
      codec.encode(collectionItem, { collectionId, collectionItemNum: piece, add: 1 }),
  },
});
