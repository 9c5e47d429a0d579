import type { Codec, Packet, Values } from "@shardwright/codec";
import { updateInventory } from "@shardwright/schema/layouts/inventory";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { ListedItem } from "@shardwright/schema/messages/items";
import { type Baseline, isClassic, packCounted } from "./blocks.ts";
import type { Client } from "./define.ts";
import { bagSlotsOf, iconOf } from "./item-description.ts";
import { wornSlotsOf } from "./worn-slots.ts";

type Entry = NonNullable<NonNullable<Values<typeof updateInventory>["itemList"]>[number]>;

const LISTS = { bags: 0, worn: 1, appearance: 2 };
const CONTAINERS = { carried: 0, worn: 0, appearance: 0, overflow: -2, bank: -3 };
const OVERFLOW = { index: 0xffff, slotId: 6 };
/** A classic client takes no more in its first list. */
const FIRST_CLASSIC_LIST = 20;
/** A classic client numbers items itself, down from this for those that it loaded with. */
const CLASSIC_INDEX = 255;

const MENU = {
  plain: 1,
  equip: 1 << 1,
  bag: 1 << 2,
  emptyBag: 1 << 4,
  scribe: 1 << 5,
  attuned: 1 << 11,
  attuneable: 1 << 12,
  count: 1 << 14,
  use: 1 << 19,
};

const createLists = () => ({
  bags: {} as Baseline,
  worn: {} as Baseline,
  appearance: {} as Baseline,
  /** The length of the first list of bags. */
  loaded: undefined as number | undefined,
});

function menuOf(item: ListedItem): number {
  const isBound = item.attuned || item.flags.includes("noTrade");
  const bit = (value: number, isSet: boolean | undefined) => (isSet ? value : 0);
  return (
    MENU.equip |
    bit(MENU.plain, !item.isWearable) |
    bit(MENU.bag, item.bagSlots > 0) |
    bit(MENU.emptyBag, item.bagSlots > 0 && !item.hasContents) |
    bit(MENU.scribe, item.type === "scroll") |
    bit(MENU.attuned, isBound) |
    bit(MENU.attuneable, !isBound && item.flags.includes("attuneable")) |
    bit(MENU.count, item.stackSize > 1) |
    bit(MENU.use, item.usable)
  );
}

function entryOf(codec: Codec, item: ListedItem): Entry {
  const { uniqueId, itemId, name, count, tier, container } = item;
  return {
    ...{ uniqueId, itemId, name, count, tier },
    bagId: item.bagSlots > 0 ? uniqueId : 0,
    invSlotId: typeof container === "number" ? container : CONTAINERS[container],
    slotId: item.slot,
    menuType: menuOf(item),
    icon: iconOf(codec, item),
    itemLevel: item.recommendedLevel,
    numSlots: bagSlotsOf(codec, item.bagSlots),
  };
}

function listPacket(client: Client, list: keyof typeof LISTS, itemList: Entry[]): Packet[] {
  const written = client.codec.write(updateInventory, { itemList, equipFlag: LISTS[list] });
  const body = packCounted(client.state(createLists)[list], written);
  return body ? [client.codec.packet("OP_UpdateInventoryMsg", body)] : [];
}

export function bagPackets({ items, firstOverflow }: MessageOf<"inventory">, client: Client): Packet[] {
  const { codec } = client;
  const lists = client.state(createLists);
  const isFirst = lists.loaded === undefined;
  const loaded = lists.loaded ?? (isClassic(codec) ? Math.min(items.length, FIRST_CLASSIC_LIST) : items.length);
  lists.loaded = loaded;
  const indexAt = (at: number) => (isClassic(codec) ? CLASSIC_INDEX + (at < loaded ? 0 : at + at - loaded + 1) : at);
  const entries = items.map((item, at): Entry => (item ? { ...entryOf(codec, item), index: indexAt(at) } : {}));
  if (firstOverflow) entries.push({ ...entryOf(codec, firstOverflow), ...OVERFLOW });
  // The client is never told of a shorter list, so an entry that has gone is sent as a gap.
  const entrySize = codec.write(updateInventory, { itemList: [{}] }).length - codec.write(updateInventory, {}).length;
  while (entries.length * entrySize < (lists.bags.held?.length ?? 0)) entries.push({});
  if (entries.length === 0) return [];
  const opening = isFirst && loaded > 0 ? listPacket(client, "bags", entries.slice(0, loaded)) : [];
  return [...opening, ...listPacket(client, "bags", entries)];
}

/** The place in the list of the item that a client asks to examine. */
export function examinedIndex(client: Client, index: number): number {
  // No classic client gives a lower number, so it was typed, and is the place itself.
  if (!isClassic(client.codec) || index <= CLASSIC_INDEX - FIRST_CLASSIC_LIST) return index;
  const { loaded = 0 } = client.state(createLists);
  if (index <= CLASSIC_INDEX) return CLASSIC_INDEX - index;
  return index === CLASSIC_INDEX + 1 ? loaded : Math.floor((index - CLASSIC_INDEX + loaded - 1) / 2);
}

export function equipmentPackets(message: MessageOf<"equipment">, client: Client): Packet[] {
  return (["worn", "appearance"] as const).flatMap((list) => {
    const entries = wornSlotsOf(client.codec).map((slot, index): Entry => {
      const item = message[list].find((worn) => worn.slot === slot);
      return item ? { ...entryOf(client.codec, item), slotId: index, index } : { index };
    });
    return listPacket(client, list, entries);
  });
}
