import type { Codec, Packet } from "@shardwright/codec";
import { lootItemGeneric } from "@shardwright/schema/layouts/items";
import { closeWindow, lootItem, stoppedLooting, updateLoot } from "@shardwright/schema/layouts/merchants";
import type { MessageOf } from "@shardwright/schema/messages/index";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { commonFields, embedItem } from "./item-description.ts";

const FREE_FOR_ALL = 1;
const LOOT_WINDOW = 4;
/** A later client's loot list takes an item from this byte of its header on. */
const ITEM_FROM = 6;

function encodeWindow({ corpse, items }: MessageOf<"lootWindow">, codec: Codec): Packet {
  const window = { display: 1, lootType: FREE_FOR_ALL, spawnId: corpse, lootId: corpse };
  if (isClassic(codec)) {
    const lootList = items.map((description) => ({ lootId: description.item.id, item: embedItem(codec, description) }));
    return codec.encode(updateLoot, { ...window, lootList });
  }
  const entries = items.flatMap((description) => {
    const id = Buffer.alloc(4);
    id.writeUInt32LE(description.item.id);
    return [id, codec.write(lootItemGeneric, commonFields(codec, description, true)).subarray(ITEM_FROM)];
  });
  return codec.command(
    "OP_EqUpdateLootCmd",
    codec.write(updateLoot, { ...window, lootCount: items.length }),
    ...entries,
  );
}

export const lootWire = defineWire({
  encode: {
    lootWindow: encodeWindow,
    lootClosed: ({ corpse }, codec) => [
      ...(codec.has(closeWindow) ? [codec.encode(closeWindow, { windowId: LOOT_WINDOW })] : []),
      codec.encode(stoppedLooting, { spawnId: corpse }),
    ],
  },
  decode: {
    OP_LootItemsRequestMsg(body, { codec }) {
      const { lootId: corpse, lootAll, itemList } = codec.read(lootItem, body);
      return lootAll
        ? { type: "takeLoot", corpse }
        : { type: "takeLoot", corpse, itemIds: itemList.map(({ itemId }) => itemId) };
    },
  },
});
