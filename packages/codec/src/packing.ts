import { CodecError } from "./layout.ts";

const GROUP = 7;
const LONGEST_RUN = 0x7f;
const MASK = 0x80;
/** From this length, going four bytes at a time repays the views that it needs. */
const WORTH_WORDS = 256;

/**
 * Zero-run packing: a byte below 128 is a run of zeros; any other is a mask of seven bytes, whose non-zero ones follow,
 * last first. With `previous` (of any length), packs the XOR of the two blocks.
 */
export function pack(block: Uint8Array, previous?: Uint8Array): Buffer {
  const bytes = previous ? xorInto(Buffer.from(block), previous) : block;
  const packed = Buffer.allocUnsafe(bytes.length + Math.ceil(bytes.length / GROUP) + 1);
  let used = 0;
  for (let at = 0; at < bytes.length; ) {
    const longest = Math.min(LONGEST_RUN, bytes.length - at);
    let run = 0;
    while (run < longest && bytes[at + run] === 0) run++;
    if (run > 0) {
      packed[used++] = run;
      at += run;
      continue;
    }
    const maskAt = used++;
    let mask = MASK;
    for (let bit = Math.min(GROUP, bytes.length - at) - 1; bit >= 0; bit--) {
      const byte = bytes[at + bit];
      if (!byte) continue;
      mask |= 1 << bit;
      packed[used++] = byte;
    }
    packed[maskAt] = mask;
    at += GROUP;
  }
  return packed.subarray(0, used);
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
