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
