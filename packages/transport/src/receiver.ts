import { ahead, type DropCause, HEADER_BYTES, Op } from "./protocol.ts";
import { MAX_SPAN } from "./sender.ts";

/** Takes the ciphertext of one message, which is `bytes` from `start` to `end`. False if it makes no sense. */
type Deliver = (bytes: Buffer, start: number, end: number) => boolean;

/** The receiving half of a reliable stream: puts packets in order, joins fragments and opens bundles. */
export class Receiver {
  readonly #maxMessageBytes: number;
  readonly #deliver: Deliver;
  #expected: number;
  /** Made at the first gap. */
  #early: Map<number, Buffer> | undefined;
  #whole: Buffer | undefined;
  #filled = 0;

  constructor(firstSequence: number, maxMessageBytes: number, deliver: Deliver) {
    this.#expected = firstSequence;
    this.#maxMessageBytes = maxMessageBytes;
    this.#deliver = deliver;
  }

  /** Everything up to this has come. */
  get latest(): number {
    return (this.#expected - 1) & 0xffff;
  }

  /**
   * Takes a data packet or a fragment. `resent` is a copy, or one that closes a gap: its sender is waiting.
   * After any fault but `outOfWindow` the stream cannot go on.
   */
  accept(packet: Buffer): "inOrder" | "resent" | "early" | DropCause {
    const sequence = packet.readUInt16BE(2);
    const distance = ahead(sequence, this.#expected);
    if (distance < 0) return "resent";
    if (distance >= MAX_SPAN) return "outOfWindow";
    if (distance > 0) {
      this.#early ??= new Map();
      this.#early.set(sequence, packet);
      return "early";
    }
    for (let next: Buffer | undefined = packet; next; next = this.#takeEarly()) {
      this.#expected = (this.#expected + 1) & 0xffff;
      const fault = next[1] === Op.fragment ? this.#join(next) : this.#open(next, HEADER_BYTES);
      if (fault) return fault;
    }
    return this.latest === sequence ? "inOrder" : "resent";
  }

  #takeEarly(): Buffer | undefined {
    const packet = this.#early?.get(this.#expected);
    if (packet) this.#early?.delete(this.#expected);
    return packet;
  }

  #join(fragment: Buffer): DropCause | undefined {
    let start = HEADER_BYTES;
    if (!this.#whole) {
      const total = fragment.length >= start + 4 ? fragment.readUInt32BE(start) : 0;
      if (total === 0 || total > this.#maxMessageBytes) return "badFragment";
      this.#whole = Buffer.allocUnsafe(total);
      this.#filled = 0;
      start += 4;
    }
    const whole = this.#whole;
    if (start === fragment.length || this.#filled + fragment.length - start > whole.length) return "badFragment";
    this.#filled += fragment.copy(whole, this.#filled, start);
    if (this.#filled < whole.length) return undefined;
    this.#whole = undefined;
    return this.#open(whole, 0);
  }

  #open(payload: Buffer, start: number): DropCause | undefined {
    if (this.#whole) return "badFragment";
    if (!isBundle(payload, start)) return this.#message(payload, start, payload.length);
    for (let at = start + 2; at < payload.length; ) {
      let length = payload[at++] as number;
      if (length === 0xff) {
        length = at + 2 <= payload.length ? payload.readUInt16BE(at) : 0;
        at += 2;
      }
      if (length === 0 || at + length > payload.length || isBundle(payload, at)) return "badBundle";
      const fault = this.#message(payload, at, at + length);
      if (fault) return fault;
      at += length;
    }
    return undefined;
  }

  #message(bytes: Buffer, start: number, end: number): DropCause | undefined {
    // An escape is always followed by a zero. Some clients do not escape what they fragment.
    const isEscaped = end - start > 1 && bytes[start] === 0 && bytes[start + 1] === 0;
    return start < end && this.#deliver(bytes, isEscaped ? start + 1 : start, end) ? undefined : "badMessage";
  }
}

const isBundle = (bytes: Buffer, at: number): boolean => bytes[at] === 0 && bytes[at + 1] === Op.bundle;
