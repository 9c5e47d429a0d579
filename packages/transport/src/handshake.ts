import { blankPacket, MAX_DATAGRAM, MIN_DATAGRAM, Op } from "./protocol.ts";

/** What the two ends agree on before anything else. */
export interface Terms {
  id: number;
  checksumKey: number;
  maxDatagram: number;
}

const PROTOCOL = 2;
const REQUEST_BYTES = 14;
const REPLY_BYTES = 21;
const STATS_BYTES = 38;
const KEY_REQUEST_OPCODE = 2;
const MODULUS_BYTES = 60;
const KEY_BYTES = 8;

export function writeRequest(id: number): Buffer {
  const datagram = Buffer.alloc(REQUEST_BYTES);
  datagram[1] = Op.request;
  datagram.writeUInt32BE(PROTOCOL, 2);
  datagram.writeUInt32BE(id, 6);
  datagram.writeUInt32BE(MAX_DATAGRAM, 10);
  return datagram;
}

export function readRequest(datagram: Buffer): Omit<Terms, "checksumKey"> | undefined {
  if (datagram.length < REQUEST_BYTES) return undefined;
  const maxDatagram = Math.min(datagram.readUInt32BE(10), MAX_DATAGRAM);
  return maxDatagram < MIN_DATAGRAM ? undefined : { id: datagram.readUInt32BE(6), maxDatagram };
}

export function writeReply(terms: Terms): Buffer {
  const datagram = Buffer.alloc(REPLY_BYTES);
  datagram[1] = Op.reply;
  datagram.writeUInt32BE(terms.id, 2);
  datagram.writeUInt32BE(terms.checksumKey, 6);
  datagram[10] = 2; // The checksum's length.
  datagram.writeUInt32BE(terms.maxDatagram, 13);
  return datagram;
}

export function readReply(datagram: Buffer): Terms | undefined {
  if (datagram.length < REPLY_BYTES || datagram[0] !== 0 || datagram[1] !== Op.reply) return undefined;
  const maxDatagram = Math.min(datagram.readUInt32BE(13), MAX_DATAGRAM);
  if (maxDatagram < MIN_DATAGRAM) return undefined;
  return { id: datagram.readUInt32BE(2), checksumKey: datagram.readUInt32BE(6), maxDatagram };
}

export const writeStats = (): Buffer => blankPacket(Op.stats, STATS_BYTES);

/** Echoes the request's id and counts, and adds our clock and counts. */
export function writeStatsReply(request: Buffer, nowMs: number, sent: number, received: number): Buffer | undefined {
  if (request.length < 2 + STATS_BYTES) return undefined;
  const datagram = blankPacket(Op.statsReply, STATS_BYTES);
  request.copy(datagram, 2, 2, 4);
  datagram.writeUInt32BE(nowMs >>> 0, 4);
  request.copy(datagram, 8, 24, 40);
  datagram.writeBigUInt64BE(BigInt(sent), 24);
  datagram.writeBigUInt64BE(BigInt(received), 32);
  return datagram;
}

/** An RSA public key whose exponent is 1, so the client's "encrypted" reply is the key itself. */
export function writeKeyRequest(): Buffer {
  const message = Buffer.alloc(5 + MODULUS_BYTES + 5);
  message[0] = KEY_REQUEST_OPCODE;
  message.writeUInt32LE(MODULUS_BYTES, 1);
  message.fill(0xff, 5, 5 + MODULUS_BYTES);
  message.writeUInt32LE(1, 5 + MODULUS_BYTES);
  message[message.length - 1] = 1;
  return message;
}

export const isKeyRequest = (message: Buffer): boolean => message[0] === KEY_REQUEST_OPCODE;

export const writeKeyReply = (key: Buffer): Buffer =>
  Buffer.concat([Buffer.alloc(4, 0xff), Buffer.alloc(MODULUS_BYTES, 1), Buffer.from(key).reverse()]);

/** Gives the key's little-endian bytes. */
export function readKeyReply(message: Buffer): Buffer | undefined {
  if (message.length < 4 + KEY_BYTES || message.readUInt32BE(0) !== 0xffffffff) return undefined;
  return Buffer.from(message.subarray(-KEY_BYTES)).reverse();
}
