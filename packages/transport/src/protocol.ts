import { crc32 } from "node:zlib";

/** The second byte of a packet; the first is 0. */
export const Op = {
  request: 0x01,
  reply: 0x02,
  combined: 0x03,
  disconnect: 0x05,
  keepAlive: 0x06,
  stats: 0x07,
  statsReply: 0x08,
  data: 0x09,
  fragment: 0x0d,
  early: 0x11,
  ack: 0x15,
  bundle: 0x19,
  noSession: 0x1d,
} as const;

export const MAX_DATAGRAM = 512;
/** Leaves room for the key exchange, which is never fragmented. */
export const MIN_DATAGRAM = 128;
/** A peer that falls this far behind is dropped. It is also the largest message that a server can send. */
export const MAX_BACKLOG_BYTES = 4 << 20;
export const CHECKSUM_BYTES = 2;
/** The packet's kind and its sequence number. */
export const HEADER_BYTES = 4;

export type DropCause =
  | "size"
  | "checksum"
  | "malformed"
  | "unknownPacket"
  | "unknownSession"
  | "badRequest"
  | "badAck"
  | "outOfWindow"
  | "badFragment"
  | "badBundle"
  | "badMessage"
  | "busy"
  | "full";

/** `local` and `remote` are orderly ends; after `corrupt` the two ciphers can no longer be in step. */
export type CloseReason = "local" | "remote" | "idle" | "backlog" | "corrupt" | "replaced";

/** How far sequence `a` is ahead of `b`, across the wrap. */
export const ahead = (a: number, b: number): number => ((a - b) << 16) >> 16;

/** A packet with its body zeroed, and room for the checksum. */
export function blankPacket(op: number, bodyBytes: number): Buffer {
  const datagram = Buffer.allocUnsafe(2 + bodyBytes + CHECKSUM_BYTES).fill(0);
  datagram[1] = op;
  return datagram;
}

export class Checksum {
  readonly #seed: number;

  constructor(key: number) {
    const bytes = Buffer.allocUnsafe(4);
    bytes.writeUInt32LE(key);
    this.#seed = crc32(bytes);
  }

  /** Fills in the last two bytes. */
  stamp(datagram: Buffer): Buffer {
    datagram.writeUInt16BE(this.#of(datagram), datagram.length - CHECKSUM_BYTES);
    return datagram;
  }

  matches(datagram: Buffer): boolean {
    const end = datagram.length - CHECKSUM_BYTES;
    return end >= 2 && datagram.readUInt16BE(end) === this.#of(datagram);
  }

  #of(datagram: Buffer): number {
    return crc32(datagram.subarray(0, datagram.length - CHECKSUM_BYTES), this.#seed) & 0xffff;
  }
}
