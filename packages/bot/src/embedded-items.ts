import { type Codec, CodecError, type Decoded, type Layout } from "@shardwright/codec";
import * as items from "@shardwright/schema/layouts/items";
import { LAST_CLASSIC } from "./spawns.ts";

/** By the number of the item's type. */
const LAYOUTS: Record<number, Layout> = {
  ...{ 0: items.itemGeneric, 1: items.itemWeapon, 2: items.itemRange, 3: items.itemArmor, 4: items.itemShield },
  ...{ 5: items.itemBag, 6: items.itemSkill, 7: items.itemRecipeBook, 8: items.itemFood, 9: items.itemBauble },
  ...{ 10: items.itemHouse, 11: items.itemThrown, 12: items.itemHouseContainer, 13: items.itemAdornment },
  19: items.itemBook,
};
/** An embedded item lacks the start of its header. For classic clients a count stands in for it. */
const CLASSIC = { cut: 2, count: 1 };
const LATER = { cut: 4, subtype: 8 };
const SENT_TWICE = 0x80;

type Item = Decoded<typeof items.itemGeneric>;

/** Reads an item by the layout of its type, and says where it ends. */
export function readItem(codec: Codec, bytes: Buffer): { item: Item; end: number } {
  const { itemType } = codec.read(items.itemHeader, bytes).header;
  const layout = LAYOUTS[itemType];
  if (!layout) throw new CodecError(`an item has the unknown type ${itemType}`);
  const { values, end } = codec.readAt(layout, bytes, 0);
  return { item: values as Item, end };
}

/** `cut` zeros stand in for the missing start. */
function readCut(codec: Codec, cut: number, bytes: Buffer) {
  const { item, end } = readItem(codec, Buffer.concat([Buffer.alloc(cut), bytes]));
  return { name: item.footer.name, length: end - cut };
}

/** The name and length of the item that starts these bytes, in a reward or a quest's offer. */
export function readEmbeddedItem(codec: Codec, bytes: Buffer): { name: string; length: number } {
  if (codec.version <= LAST_CLASSIC) {
    const { name, length } = readCut(codec, CLASSIC.cut, bytes.subarray(CLASSIC.count));
    return { name, length: length + CLASSIC.count };
  }
  const first = readCut(codec, LATER.cut, bytes);
  if (bytes[LATER.subtype - LATER.cut] !== SENT_TWICE) return first;
  // The second copy starts on the last byte of the first.
  const at = first.length - 1;
  return { name: first.name, length: at + readCut(codec, LATER.subtype, bytes.subarray(at)).length };
}

export const readWithItems = <L extends Layout>(codec: Codec, layout: L, body: Buffer): Decoded<L> =>
  codec.readAt(layout, body, 0, (bytes, at) => readEmbeddedItem(codec, bytes.subarray(at)).length).values;
