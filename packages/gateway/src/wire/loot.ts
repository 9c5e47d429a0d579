import type { Codec, Packet } from "@shardwright/codec";
import { itemGeneric, lootItemGeneric } from "@shardwright/schema/layouts/items";
import { closeWindow, lootItem, stoppedLooting, updateLoot } from "@shardwright/schema/layouts/merchants";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { ItemDescription } from "@shardwright/schema/messages/items";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { commonFields } from "./item-description.ts";

const FREE_FOR_ALL = 1;
const LOOT_WINDOW = 4;
/** The loot list takes an item from this byte of its header on. */
const ITEM_FROM = { classic: 4, later: 6 };

/** The window shows every item as a plain one, without its effects. */
function writeItem(codec: Codec, description: ItemDescription): Buffer {
  const { header, footer } = commonFields(codec, description, true);
  if (!isClassic(codec)) {
    const values = { header: { ...header, infoHeader: { packettype: 1 } }, footer };
    return codec.write(lootItemGeneric, values).subarray(ITEM_FROM.later);
  }
  const body = codec.write(itemGeneric, { header, footer: { ...footer, loot: true } }).subarray(ITEM_FROM.classic);
  return body.fill(Math.min(255, description.count), 0, 1);
}

function encodeWindow({ corpse, items }: MessageOf<"lootWindow">, codec: Codec): Packet {
  const window = { display: 1, lootType: FREE_FOR_ALL, spawnId: corpse, lootId: corpse };
  const lootList = items.map((description) => ({ lootId: description.item.id, item: writeItem(codec, description) }));
  if (isClassic(codec)) return codec.encode(updateLoot, { ...window, lootList });
  const entries = lootList.flatMap(({ lootId, item }) => {
    const id = Buffer.alloc(4);
    id.writeUInt32LE(lootId);
    return [id, item];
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
