import { type Codec, pack, xorInto } from "@shardwright/codec";
import { spawnInfo, spawnPosition, spawnVisual } from "@shardwright/schema/layouts/spawns";
import type { Look } from "@shardwright/schema/look";
import type { Regard, SpawnInfo } from "@shardwright/schema/spawn";
import { appearanceValues } from "./appearance.ts";
import { infoValues, infoVariant } from "./info.ts";
import { positionValues } from "./position.ts";
import { type Block, type Encoding, MAX_REGARDS, type Sight, type Spawn } from "./state.ts";
import { visualValues } from "./visual.ts";

/** Past this many different visual blocks, they are forgotten and made anew. */
const MAX_VISUALS = 4096;

/** A copy with memory of its own. What Node cuts from its pool keeps 8 KiB alive, and these may be kept for hours. */
const lasting = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);
const blockOf = (bytes: Uint8Array): Block => ({ bytes, change: undefined });

/** Gives a spawn's current blocks for one client version. Each is encoded once, however many clients see it. */
export class SpawnEncoder {
  readonly codec: Codec;
  /** Its place in each spawn's `encodings`. */
  readonly slot: number;
  /** Most spawns are regarded in one of a few ways, so these are shared between spawns too. */
  readonly #visuals = new Map<string, Block>();
  /** A look is most of an info block, and outlasts many changes of health or target. */
  readonly #appearances = new WeakMap<Look, Uint8Array>();

  constructor(codec: Codec, slot: number) {
    this.codec = codec;
    this.slot = slot;
  }

  position(spawn: Spawn): Block {
    const encoding = this.#encoding(spawn);
    if (encoding.position) return encoding.position;
    const bytes = this.codec.write(spawnPosition, positionValues(spawn.info, spawn.pose, this.codec.version));
    encoding.position = blockOf(spawn.pose.speed === 0 ? lasting(bytes) : bytes);
    return encoding.position;
  }

  info(spawn: Spawn, regard: Regard): Block {
    const blocks = this.#encoding(spawn).info;
    const variant = infoVariant(regard);
    const known = blocks.get(variant);
    if (known) return known;
    const bytes = this.codec.write(spawnInfo, infoValues(spawn.info, variant, this.codec.version));
    const block = blockOf(lasting(xorInto(bytes, this.#appearance(spawn.info))));
    blocks.set(variant, block);
    return block;
  }

  visual(spawn: Spawn, regard: Regard): Block {
    const { visuals } = this.#encoding(spawn);
    for (const known of visuals) if (known.regard === regard) return known.block;
    const block = this.#sharedVisual(spawn.info, regard);
    if (visuals.push({ regard, block }) > MAX_REGARDS) visuals.shift();
    return block;
  }

  #sharedVisual(info: SpawnInfo, regard: Regard): Block {
    const bytes = this.codec.write(spawnVisual, visualValues(info, regard, this.codec.version));
    const key = bytes.toString("latin1");
    const known = this.#visuals.get(key);
    if (known) return known;
    if (this.#visuals.size >= MAX_VISUALS) this.#visuals.clear();
    const block = blockOf(lasting(bytes));
    this.#visuals.set(key, block);
    return block;
  }

  /** A sight's three blocks packed as one, behind their length, as a create packet holds them. */
  whole({ spawn, position, visual, info }: Sight): Uint8Array {
    const encoding = this.#encoding(spawn);
    const { whole } = encoding;
    if (whole?.position === position && whole.visual === visual && whole.info === info) return whole.packed;
    const bytes = pack(Buffer.concat([position.bytes, visual.bytes, info.bytes]));
    const packed = Buffer.allocUnsafeSlow(4 + bytes.length);
    packed.set(bytes, packed.writeUInt32LE(bytes.length));
    encoding.whole = { position, visual, info, packed };
    return packed;
  }

  #appearance(info: SpawnInfo): Uint8Array {
    const bytes =
      this.#appearances.get(info.look) ??
      lasting(this.codec.write(spawnInfo, appearanceValues(info, this.codec.version)));
    this.#appearances.set(info.look, bytes);
    return bytes;
  }

  #encoding({ encodings }: Spawn): Encoding {
    const encoding = encodings[this.slot] ?? { position: undefined, info: new Map(), visuals: [], whole: undefined };
    encodings[this.slot] = encoding;
    return encoding;
  }
}
