import { type Codec, CodecError, type Decoded, type Layout, type OpcodeName, unpackInto } from "@shardwright/codec";
import {
  signFooter,
  spawnFooter,
  spawnHeader,
  spawnInfo,
  spawnPosition,
  spawnVisual,
  widgetFooter,
} from "@shardwright/schema/layouts/spawns";

export interface Point {
  x: number;
  y: number;
  z: number;
}

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);

/** Clients after this one differ in many small ways that layouts cannot say. */
export const LAST_CLASSIC = 561;
const PARTS = [spawnPosition, spawnVisual, spawnInfo] as const;
const UPDATE_ORDER = [spawnInfo, spawnPosition, spawnVisual] as const;
const UPDATE_CLOCK_BYTES = 4;
const FOOTERS = { ghost: spawnFooter, widget: widgetFooter, sign: signFooter } as const;
const KINDS: Partial<Record<OpcodeName, keyof typeof FOOTERS>> = {
  OP_EqCreateGhostCmd: "ghost",
  OP_EqCreateWidgetCmd: "widget",
  OP_EqCreateSignWidgetCmd: "sign",
};

/** Unpacks the bytes behind a u32 length into `block`, which they must fill exactly, and returns where they end. */
export function unpackSized(block: Buffer, body: Buffer, at: number): number {
  const end = at + 4 + body.readUInt32LE(at);
  if (unpackInto(block, body.subarray(0, end), at + 4) !== end)
    throw new CodecError(`a packed block is longer than its ${block.length} bytes`);
  return end;
}

/** One spawn in view. Its parts stay bytes until they are asked for, and always show the latest update. */
export class Spawn {
  readonly kind: keyof typeof FOOTERS;
  readonly header: Decoded<typeof spawnHeader>;
  readonly footer: Partial<Decoded<typeof spawnFooter> & Decoded<typeof signFooter>> = {};
  readonly blocks = new Map<Layout, Buffer>();
  readonly #codec: Codec;

  constructor(codec: Codec, kind: keyof typeof FOOTERS, body: Buffer) {
    const header = codec.readAt(spawnHeader, body, 0);
    const whole = Buffer.alloc(PARTS.reduce((size, part) => size + codec.sizeOf(part), 0));
    const end = unpackSized(whole, body, header.end);
    let at = 0;
    for (const part of PARTS) {
      this.blocks.set(part, whole.subarray(at, at + codec.sizeOf(part)));
      at += codec.sizeOf(part);
    }
    if (kind !== "ghost" || codec.version > LAST_CLASSIC) this.footer = codec.readAt(FOOTERS[kind], body, end).values;
    this.kind = kind;
    this.header = header.values;
    this.#codec = codec;
  }

  get id(): number {
    return this.header.spawnId;
  }

  get name(): string {
    return this.footer.name || this.info.name;
  }

  get at(): Point {
    const { posX, posY, posZ } = this.position;
    return { x: posX, y: posY, z: posZ };
  }

  get position(): Decoded<typeof spawnPosition> {
    return this.#read(spawnPosition);
  }

  get visual(): Decoded<typeof spawnVisual> {
    return this.#read(spawnVisual);
  }

  get info(): Decoded<typeof spawnInfo> {
    return this.#read(spawnInfo);
  }

  #read<L extends Layout>(part: L): Decoded<L> {
    return this.#codec.read(part, this.blocks.get(part) as Buffer);
  }
}

/** Applies a message to the spawns, which are kept by their index. Others than those about spawns are ignored. */
export function applyToSpawns(spawns: Map<number, Spawn>, codec: Codec, name: OpcodeName, body: Buffer): void {
  let at = 0;
  const growing = (): number => {
    const small = body.readUInt8(at++);
    if (small < 0xff) return small;
    at += 2;
    return body.readUInt16LE(at - 2);
  };
  const kind = KINDS[name];
  if (kind) {
    const spawn = new Spawn(codec, kind, body);
    spawns.set(spawn.header.index, spawn);
  } else if (name === "OP_EqDestroyGhostCmd") spawns.delete(growing());
  else if (name === "OP_EqUpdateGhostCmd") {
    at = UPDATE_CLOCK_BYTES;
    for (const part of UPDATE_ORDER) {
      const length = growing();
      const section = body.subarray(0, at + length);
      while (at < section.length) {
        const block = spawns.get(growing())?.blocks.get(part) ?? Buffer.alloc(codec.sizeOf(part));
        if (part === spawnPosition && codec.version > LAST_CLASSIC) at += body[at] ? 1 + UPDATE_CLOCK_BYTES : 1;
        at = unpackInto(block, section, at);
      }
    }
  }
}
