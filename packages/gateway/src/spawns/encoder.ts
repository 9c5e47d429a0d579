import { type Codec, pack, xorInto } from "@shardwright/codec";
import { spawnInfo, spawnPosition, spawnVisual } from "@shardwright/schema/layouts/spawns";
import type { Look } from "@shardwright/schema/look";
import type { Regard } from "@shardwright/schema/spawn";
import { appearanceValues } from "./appearance.ts";
import { infoValues, infoVariant } from "./info.ts";
import { positionValues } from "./position.ts";
import type { Block, Encoding, Sight, Spawn } from "./state.ts";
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
    const encoding = this.#encoding(spawn);
    const variant = infoVariant(regard);
    for (const known of encoding.infos) if (known.variant === variant) return known.block;
    const bytes = this.codec.write(spawnInfo, infoValues(spawn.info, variant, this.codec.version));
    const block = blockOf(lasting(xorInto(bytes, this.#appearance(spawn))));
    encoding.infos = encoding.infos.concat({ variant, block });
    return block;
  }

  visual({ info }: Spawn, regard: Regard): Block {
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
  whole(spawn: Spawn, { position, visual, info }: Sight): Uint8Array {
    const encoding = this.#encoding(spawn);
    const { whole } = encoding;
    if (whole?.position === position && whole.visual === visual && whole.info === info) return whole.packed;
    const bytes = pack(Buffer.concat([position.bytes, visual.bytes, info.bytes]));
    const packed = Buffer.allocUnsafeSlow(4 + bytes.length);
    packed.set(bytes, packed.writeUInt32LE(bytes.length));
    encoding.whole = { position, visual, info, packed };
    return packed;
  }

  #appearance({ info, revision }: Spawn): Uint8Array {
    const known = this.#appearances.get(info.look);
    if (known) return known;
    const bytes = this.codec.write(spawnInfo, appearanceValues(info, this.codec.version));
    // Most spawns never change, and would keep it for nothing.
    if (revision > 0) this.#appearances.set(info.look, lasting(bytes));
    return bytes;
  }

  #encoding({ encodings }: Spawn): Encoding {
    const encoding = encodings[this.slot] ?? { position: undefined, infos: [], whole: undefined };
    encodings[this.slot] = encoding;
    return encoding;
  }
}
