import type { Codec, Decoded, Layout, OpcodeName, Values } from "@shardwright/codec";
import { updateInventory } from "@shardwright/schema/layouts/inventory";
import { characterSheet } from "@shardwright/schema/layouts/sheet";
import { updateSkillBook } from "@shardwright/schema/layouts/skills";
import { updateSpellBook } from "@shardwright/schema/layouts/spells";
import { Journal } from "./journal.ts";
import { applyToSpawns, type Spawn, unpackSized } from "./spawns.ts";

export type Item = Decoded<typeof updateInventory>["itemList"][number];

/** A u16 count and the u32 length of the packed entries. */
const LIST_HEADER_BYTES = 6;

/** A list whose entries arrive as a packed XOR with the last ones, but for the `plainBytes` that end the packet. */
function packedList<L extends Layout>(codec: Codec, layout: L, withOneEntry: Values<L>, plainBytes: number) {
  let entries = Buffer.alloc(0);
  let unpacked: Buffer | undefined;
  return {
    apply(body: Buffer): void {
      const count = body.readUInt16LE(0);
      const emptyBytes = codec.write(layout, {} as Values<L>).length;
      const entryBytes = codec.write(layout, withOneEntry).length - emptyBytes;
      const size = emptyBytes + count * entryBytes - LIST_HEADER_BYTES - plainBytes;
      if (count === 0) {
        unpacked = undefined;
        return;
      }
      if (size > entries.length) entries = Buffer.concat([entries], size);
      const end = unpackSized(entries.subarray(0, size), body, 2);
      unpacked = Buffer.concat([body.subarray(0, LIST_HEADER_BYTES), entries.subarray(0, size), body.subarray(end)]);
    },
    read: (): Decoded<L> | undefined => unpacked && codec.read(layout, unpacked),
  };
}

/** Commands name an item by its place in the list, which older clients work out for themselves. */
const itemsOf = (list?: Decoded<typeof updateInventory>): Item[] =>
  (list?.itemList ?? []).map((item, index) => ({ ...item, index })).filter((item) => item.itemId !== 0);

/** What the client would show, kept from the deltas of one zone's session. */
export class View {
  readonly journal: Journal;
  readonly #codec: Codec;
  readonly #spawns = new Map<number, Spawn>();
  /** By the flag that ends the packet: bags, worn, then appearance. */
  readonly #inventories;
  readonly #skills;
  readonly #spells;
  #sheet: Buffer | undefined;

  constructor(codec: Codec) {
    this.#codec = codec;
    this.journal = new Journal(codec);
    this.#inventories = [0, 1, 2].map(() => packedList(codec, updateInventory, { itemList: [{}] }, 1));
    this.#skills = packedList(codec, updateSkillBook, { skillList: [{}] }, 1);
    this.#spells = packedList(codec, updateSpellBook, { spellList: [{}] }, 0);
  }

  get spawns(): Spawn[] {
    return [...this.#spawns.values()];
  }

  /** The first spawn with this name, or this id. */
  spawn(nameOrId: string | number): Spawn | undefined {
    return this.spawns.find((spawn) => (typeof nameOrId === "number" ? spawn.id : spawn.name) === nameOrId);
  }

  get sheet(): Decoded<typeof characterSheet> | undefined {
    return this.#sheet && this.#codec.read(characterSheet, this.#sheet);
  }

  get items(): Item[] {
    return itemsOf(this.#inventories[0]?.read());
  }

  get worn(): Item[] {
    return itemsOf(this.#inventories[1]?.read());
  }

  get skills() {
    return this.#skills.read()?.skillList ?? [];
  }

  get spells() {
    return this.#spells.read()?.spellList ?? [];
  }

  /** Throws where a packet is not as long as its layouts say. */
  apply(name: OpcodeName, body: Buffer): void {
    if (name === characterSheet.opcode) {
      this.#sheet ??= Buffer.alloc(this.#codec.sizeOf(characterSheet));
      unpackSized(this.#sheet, body, 0);
    } else if (name === updateInventory.opcode) this.#inventories[body.at(-1) ?? 0]?.apply(body);
    else if (name === updateSkillBook.opcode) this.#skills.apply(body);
    else if (name === updateSpellBook.opcode) this.#spells.apply(body);
    else if (Journal.takes(name)) this.journal.apply(name, body);
    else applyToSpawns(this.#spawns, this.#codec, name, body);
  }
}
