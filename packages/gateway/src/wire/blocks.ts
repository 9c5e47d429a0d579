import { type Codec, pack } from "@shardwright/codec";
import { isClassic as isClassicVersion } from "../spawns/versions.ts";

/** A counted list starts with a u16 count and a u32 for the packed length. */
const COUNTED_HEADER = 6;

export const isClassic = (codec: Codec): boolean => isClassicVersion(codec.version);

/** The block that a client holds, against which the next is packed. */
export interface Baseline {
  held?: Buffer;
}

/** A u32 length, then the block's packed difference from the last. Undefined if there is none. */
export function packChanges(baseline: Baseline, block: Buffer): Buffer | undefined {
  if (baseline.held?.equals(block)) return undefined;
  const packed = pack(block, baseline.held);
  // Memory of its own, since what Node cuts from its pool would keep 8 KiB alive for as long as the client stays.
  if (baseline.held?.length !== block.length) baseline.held = Buffer.allocUnsafeSlow(block.length);
  baseline.held.set(block);
  return withLength(packed);
}

export function withLength(packed: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(packed.length);
  return Buffer.concat([length, packed]);
}

/** Packs the entries of a written list, leaving its count and its last byte as they are. */
export function packCounted(baseline: Baseline, list: Buffer): Buffer | undefined {
  const changes = packChanges(baseline, list.subarray(COUNTED_HEADER, -1));
  return changes && Buffer.concat([list.subarray(0, 2), changes, list.subarray(-1)]);
}
