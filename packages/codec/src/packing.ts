import { CodecError } from "./layout.ts";

const GROUP = 7;
const LONGEST_RUN = 0x7f;
const MASK = 0x80;
/** From this length, going four bytes at a time repays the views that it needs. */
const WORTH_WORDS = 256;
const NOTHING = Buffer.alloc(0);

/** As long as the longest block so far could be when packed. The result is copied out, and is often a tenth of that. */
let scratch = new Uint8Array(0);

/**
 * Zero-run packing: a byte below 128 is a run of zeros; any other is a mask of seven bytes, whose non-zero ones follow,
 * last first. With `previous` (of any length), packs the XOR of the two blocks.
 */
export function pack(block: Uint8Array, previous: Uint8Array = NOTHING): Buffer {
  return copyOut(packIntoScratch(block, previous), 0);
}

/** Packs the XOR of two blocks, after `headroom` bytes that the caller must fill. Nothing if the blocks are alike. */
export function packChange(block: Uint8Array, previous: Uint8Array, headroom: number): Buffer | undefined {
  const used = packIntoScratch(block, previous);
  for (let at = 0; at < used; at++) if ((scratch[at] as number) >= MASK) return copyOut(used, headroom);
  return undefined;
}

function packIntoScratch(block: Uint8Array, previous: Uint8Array): number {
  const { length } = block;
  const most = length + Math.ceil(length / GROUP) + 1;
  if (scratch.length < most) scratch = new Uint8Array(most);
  const packed = scratch;
  const shared = Math.min(length, previous.length);
  let used = 0;
  for (let at = 0; at < length; ) {
    const [start, limit] = [at, Math.min(at + LONGEST_RUN, length)];
    for (const end = Math.min(limit, shared); at < end && block[at] === previous[at]; ) at++;
    if (at >= shared) while (at < limit && block[at] === 0) at++;
    if (at > start) {
      packed[used++] = at - start;
      continue;
    }
    const maskAt = used++;
    let mask = MASK;
    for (let from = Math.min(at + GROUP, length) - 1; from >= at; from--) {
      const byte = (block[from] as number) ^ (from < shared ? (previous[from] as number) : 0);
      if (byte === 0) continue;
      mask |= 1 << (from - at);
      packed[used++] = byte;
    }
    packed[maskAt] = mask;
    at += GROUP;
  }
  return used;
}

function copyOut(used: number, headroom: number): Buffer {
  const packed = Buffer.allocUnsafe(headroom + used);
  for (let at = 0; at < used; at++) packed[headroom + at] = scratch[at] as number;
  return packed;
}

/** XORs the packed bytes at `start` into all of `block` (zeroed, or the last one received); returns where they end. */
export function unpackInto(block: Uint8Array, packed: Uint8Array, start = 0): number {
  let used = start;
  const next = (at: number): number => {
    const byte = packed[used++];
    if (byte === undefined) throw new CodecError(`packed data ends at byte ${at} of ${block.length}`);
    return byte;
  };
  for (let at = 0; at < block.length; ) {
    const code = next(at);
    if (code >= MASK)
      for (let bit = GROUP - 1; bit >= 0; bit--)
        if (code & (1 << bit)) block[at + bit] = (block[at + bit] ?? 0) ^ next(at);
    at += code >= MASK ? GROUP : code;
  }
  return used;
}

/** XORs `other` into `block`, as far as both reach. */
export function xorInto<T extends Uint8Array>(block: T, other: Uint8Array): T {
  const length = Math.min(block.length, other.length);
  let at = 0;
  if (length >= WORTH_WORDS && (block.byteOffset | other.byteOffset) % 4 === 0) {
    const words = new Int32Array(block.buffer, block.byteOffset, length >> 2);
    const others = new Int32Array(other.buffer, other.byteOffset, length >> 2);
    for (let word = 0; word < words.length; word++) words[word] = (words[word] ?? 0) ^ (others[word] ?? 0);
    at = words.byteLength;
  }
  for (; at < length; at++) block[at] = (block[at] ?? 0) ^ (other[at] ?? 0);
  return block;
}
