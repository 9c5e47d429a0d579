import { CHECKSUM_BYTES, HEADER_BYTES, Op } from "./protocol.ts";
import type { Rc4 } from "./rc4.ts";

const BUNDLE_MARK_BYTES = 2;
const LONG_LENGTH = 0xff;
const TOTAL_BYTES = 4;
/** The start of a datagram of two packets, with room for the ack's sequence and the second packet's length. */
const ACK_AHEAD = Uint8Array.of(0, Op.combined, HEADER_BYTES, 0, Op.ack, 0, 0, 0);
/** How many sent entries the queue may keep before it is copied down. */
const COMPACT_AFTER = 1024;
/** An empty queue keeps room for this many. */
const KEPT_ENTRIES = 64;

/** A datagram whose sequence number and checksum are still to be filled in. */
export function reliablePacket(op: number, payloadBytes: number): Buffer {
  const datagram = Buffer.allocUnsafe(HEADER_BYTES + payloadBytes + CHECKSUM_BYTES);
  datagram[0] = 0;
  datagram[1] = op;
  return datagram;
}

/** An ack and the packet of a reliable datagram as one datagram, if they fit. Its checksum is still to be filled in. */
export function withAck(datagram: Buffer, sequence: number, maxDatagram: number): Buffer | undefined {
  const packetBytes = datagram.length - CHECKSUM_BYTES;
  if (packetBytes >= LONG_LENGTH || ACK_AHEAD.length + datagram.length > maxDatagram) return undefined;
  const both = Buffer.allocUnsafe(ACK_AHEAD.length + datagram.length);
  both.set(ACK_AHEAD);
  both.set(datagram, ACK_AHEAD.length);
  both[both.writeUInt16BE(sequence, ACK_AHEAD.length - 3)] = packetBytes;
  return both;
}

/** The most that a message takes in a bundle: its length, an escape and itself. */
const bundledBytes = (message: Buffer): number => message.length + (message.length + 1 < LONG_LENGTH ? 2 : 4);

/**
 * Turns waiting messages into datagrams. Nothing is enciphered until the window lets it go,
 * so a broadcast waits as one shared buffer, and whatever has piled up is bundled.
 */
export class Packer {
  queuedBytes = 0;
  /** What waits lies from the head to the tail. The array is kept, since a new one for each send outlives a collection. */
  #queue: (Buffer | undefined)[] = [];
  #head = 0;
  #tail = 0;
  /** The enciphered rest of a message that is going out in fragments. */
  #rest: Buffer | undefined;

  push(message: Buffer): void {
    this.#queue[this.#tail++] = message;
    this.queuedBytes += message.length;
  }

  next(cipher: Rc4, maxDatagram: number): Buffer | undefined {
    const room = maxDatagram - HEADER_BYTES - CHECKSUM_BYTES;
    if (this.#rest) return this.#fragment(this.#rest, room);
    if (this.#head === this.#tail) return undefined;
    const first = this.#queue[this.#head] as Buffer;

    let count = 0;
    let bytes = BUNDLE_MARK_BYTES;
    for (let message: Buffer | undefined = first; message; message = this.#queue[this.#head + count]) {
      if (bytes + bundledBytes(message) > room) break;
      bytes += bundledBytes(message);
      count++;
    }
    if (count > 1) return this.#bundle(cipher, count, bytes);

    const length = sealedBytes(this.#take(), cipher);
    if (length <= room) {
      const datagram = reliablePacket(Op.data, length);
      seal(first, cipher, datagram, HEADER_BYTES, length);
      return datagram;
    }
    const whole = Buffer.allocUnsafe(TOTAL_BYTES + length);
    whole.writeUInt32BE(length);
    seal(first, cipher, whole, TOTAL_BYTES, length);
    this.queuedBytes += whole.length;
    return this.#fragment(whole, room);
  }

  #take(): Buffer {
    const message = this.#queue[this.#head] as Buffer;
    this.#queue[this.#head++] = undefined;
    this.queuedBytes -= message.length;
    if (this.#head === this.#tail || (this.#head > COMPACT_AFTER && this.#head * 2 > this.#tail)) {
      if (this.#queue.length > KEPT_ENTRIES) this.#queue = this.#queue.slice(this.#head, this.#tail);
      this.#tail -= this.#head;
      this.#head = 0;
    }
    return message;
  }

  #bundle(cipher: Rc4, count: number, mostBytes: number): Buffer {
    const datagram = reliablePacket(Op.data, mostBytes);
    let at = datagram.writeUInt16BE(Op.bundle, HEADER_BYTES);
    for (let packed = 0; packed < count; packed++) {
      const message = this.#take();
      const length = sealedBytes(message, cipher);
      datagram[at++] = Math.min(length, LONG_LENGTH);
      if (length >= LONG_LENGTH) at = datagram.writeUInt16BE(length, at);
      seal(message, cipher, datagram, at, length);
      at += length;
    }
    return datagram.subarray(0, at + CHECKSUM_BYTES);
  }

  #fragment(rest: Buffer, room: number): Buffer {
    const length = Math.min(rest.length, room);
    const datagram = reliablePacket(Op.fragment, length);
    rest.copy(datagram, HEADER_BYTES, 0, length);
    this.#rest = length < rest.length ? rest.subarray(length) : undefined;
    this.queuedBytes -= length;
    return datagram;
  }
}

/** Ciphertext that starts with 0 gets another in front, so that it is not taken for a bundle. */
const sealedBytes = (message: Buffer, cipher: Rc4): number => message.length + (message[0] === cipher.peek() ? 1 : 0);

function seal(message: Buffer, cipher: Rc4, target: Buffer, at: number, length: number): void {
  target[at] = 0;
  cipher.apply(message, 0, message.length, target, at + length - message.length);
}
