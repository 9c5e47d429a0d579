import { isStamped, stamp } from "./checksum.ts";
import { Envelope } from "./envelope.ts";
import * as handshake from "./handshake.ts";
import type { SessionHost, SessionStats } from "./host.ts";
import { frameMessage, type PreparedMessage, prepareMessage } from "./message.ts";
import { Packer, reliablePacket, withAck } from "./packer.ts";
import {
  blankPacket,
  CHECKSUM_BYTES,
  type CloseReason,
  type DropCause,
  HEADER_BYTES,
  MAX_BACKLOG_BYTES,
  MAX_DATAGRAM,
  Op,
} from "./protocol.ts";
import { Receiver } from "./receiver.ts";
import { Sender } from "./sender.ts";

const IDLE_LIMIT_MS = 30_000;
const KEEP_ALIVE_MS = 5_000;
const KNOCK_MS = 400;
/** How long a closing session waits for its last messages to be confirmed. */
const LINGER_MS = 3_000;
const MAX_CLIENT_MESSAGE_BYTES = 64 << 10;
const APPLICATION_DISCONNECT = 6;
/** The smallest send window holds this many, so a sender never has to wait for a delayed ack. */
const MOST_UNACKNOWLEDGED = 8;

/** The server's end starts from agreed terms; the client's asks for them. `random` gives unsigned 32-bit numbers. */
type End = ({ terms: handshake.Terms } | { random: () => number }) & { firstSequence?: number };

/**
 * One end of a reliable, enciphered session, with no socket and no clock.
 * Call `flush` after any run of `receive`, `send` and `close`, and again at the time that it returns.
 */
export class Session {
  readonly #host: SessionHost;
  readonly #packer = new Packer();
  readonly #sender: Sender;
  readonly #receiver: Receiver;
  readonly #id: number;
  readonly #isClient: boolean;
  readonly #envelope: Envelope;
  #checksumKey: number | undefined;
  #maxDatagram = MAX_DATAGRAM;
  #hasAskedForKey = false;
  #unacknowledged = 0;
  #ackByMs = 0;
  #isClosed = false;
  #backlogBytes = 0;
  #datagramsIn = 0;
  #datagramsOut = 0;
  #bytesIn = 0;
  #bytesOut = 0;
  #heardAtMs: number;
  #knockAtMs = 0;
  #closeByMs: number | undefined;

  constructor(end: End, host: SessionHost, nowMs: number) {
    this.#host = host;
    this.#heardAtMs = nowMs;
    this.#isClient = "random" in end;
    this.#id = "terms" in end ? end.terms.id : end.random();
    if ("terms" in end) this.#agree(end.terms);
    const key = "random" in end ? Buffer.from(Uint32Array.of(end.random(), end.random()).buffer) : undefined;
    this.#envelope = new Envelope(host, (message) => this.#sendInClear(message), key);
    const first = end.firstSequence ?? 0;
    const maxMessageBytes = this.#isClient ? MAX_BACKLOG_BYTES : MAX_CLIENT_MESSAGE_BYTES;
    this.#sender = new Sender(first, (datagram) => this.#transmitReliable(datagram));
    this.#receiver = new Receiver(
      first,
      maxMessageBytes,
      (bytes, start, stop) => this.#isClosed || this.#envelope.open(bytes, start, stop),
    );
  }

  /** Bytes for which the last flush had no room in the send window. */
  get backlogBytes(): number {
    return this.#backlogBytes;
  }

  get stats(): SessionStats {
    const { roundTripMs, resends } = this.#sender;
    return {
      datagramsIn: this.#datagramsIn,
      datagramsOut: this.#datagramsOut,
      bytesIn: this.#bytesIn,
      bytesOut: this.#bytesOut,
      roundTripMs,
      resends,
      backlogBytes: this.#backlogBytes,
    };
  }

  /** May be called at once: messages wait for the key exchange. */
  send(opcode: number, body: Uint8Array): void {
    if (this.#isClient) this.#enqueue(frameMessage(opcode, body));
    else this.sendPrepared(prepareMessage(opcode, body));
  }

  /** For the server's end. */
  sendPrepared(message: PreparedMessage): void {
    this.#enqueue(this.#envelope.inStream(message));
  }

  /** Ends the session once all that was sent has arrived. */
  close(nowMs: number): void {
    this.#closeByMs ??= nowMs + LINGER_MS;
  }

  /** Ends the session now. */
  abort(reason: CloseReason = "local"): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (reason !== "remote" && reason !== "replaced") {
      const farewell = blankPacket(Op.disconnect, 6);
      farewell.writeUInt32BE(this.#id, 2);
      farewell.writeUInt16BE(APPLICATION_DISCONNECT, 6);
      this.#transmitStamped(farewell);
    }
    this.#host.closed(reason);
  }

  /** Says why the datagram was dropped, if it was. */
  receive(datagram: Buffer, nowMs: number): DropCause | undefined {
    if (this.#isClosed) return "unknownSession";
    if (datagram.length > MAX_DATAGRAM) return "size";
    if (this.#checksumKey === undefined || !isStamped(datagram, this.#checksumKey)) {
      return this.#isClient ? this.#receiveUnchecked(datagram) : "checksum";
    }
    this.#heardAtMs = nowMs;
    this.#datagramsIn++;
    this.#bytesIn += datagram.length;
    const length = datagram.length - CHECKSUM_BYTES;
    if (datagram[0] !== 0 || datagram[1] !== Op.combined) return this.#handle(datagram, 0, length, nowMs);
    for (let at = 2; at < length && !this.#isClosed; ) {
      const end = at + 1 + (datagram[at] as number);
      const fault = end > length ? "malformed" : this.#handle(datagram, at + 1, end, nowMs);
      if (fault) return fault;
      at = end;
    }
    return undefined;
  }

  /** Sends all that may go now, and says when it next has work to do. */
  flush(nowMs: number): number {
    if (nowMs >= this.#heardAtMs + IDLE_LIMIT_MS) this.abort("idle");
    if (this.#packer.queuedBytes > MAX_BACKLOG_BYTES) this.abort("backlog");
    if (this.#isClosed) return Number.POSITIVE_INFINITY;
    this.#sender.resendLost(nowMs);
    while (this.#envelope.cipher && this.#sender.hasRoom) {
      const datagram = this.#packer.next(this.#envelope.cipher, this.#maxDatagram);
      if (!datagram) break;
      this.#sendReliably(datagram, nowMs);
    }
    if (this.#unacknowledged >= MOST_UNACKNOWLEDGED || (this.#unacknowledged > 0 && nowMs >= this.#ackByMs)) {
      this.#unacknowledged = 0;
      this.#acknowledge(Op.ack, this.#receiver.latest);
    }
    if (this.#backlogBytes > 0 && this.#packer.queuedBytes === 0) this.#host.caughtUp?.();
    this.#backlogBytes = this.#packer.queuedBytes;
    const isDrained = this.#sender.isEmpty && this.backlogBytes === 0;
    if (this.#closeByMs !== undefined && (isDrained || nowMs >= this.#closeByMs)) {
      this.abort();
      return Number.POSITIVE_INFINITY;
    }
    const ackByMs = this.#unacknowledged > 0 ? this.#ackByMs : Number.POSITIVE_INFINITY;
    const endsAtMs = this.#closeByMs ?? this.#heardAtMs + IDLE_LIMIT_MS;
    const dueAtMs = Math.min(endsAtMs, this.#sender.timeoutAtMs, ackByMs);
    return this.#isClient ? Math.min(dueAtMs, this.#knock(nowMs)) : dueAtMs;
  }

  /** The client repeats each step of the handshake until it is answered, and then keeps a quiet session alive. */
  #knock(nowMs: number): number {
    const dueAtMs = Math.max(this.#knockAtMs, this.#envelope.cipher ? this.#heardAtMs + KEEP_ALIVE_MS : 0);
    if (nowMs < dueAtMs) return dueAtMs;
    this.#knockAtMs = nowMs + KNOCK_MS;
    if (this.#checksumKey === undefined) this.#transmit(handshake.writeRequest(this.#id));
    else this.#transmitStamped(this.#envelope.cipher ? blankPacket(Op.keepAlive, 0) : handshake.writeStats());
    return this.#knockAtMs;
  }

  #receiveUnchecked(datagram: Buffer): DropCause | undefined {
    const terms = handshake.readReply(datagram);
    if (terms?.id === this.#id) {
      if (this.#checksumKey === undefined) this.#agree(terms);
    } else if (this.#envelope.cipher && datagram.length === 2 && datagram[1] === Op.noSession) this.abort("remote");
    else return "checksum";
    return undefined;
  }

  #agree(terms: handshake.Terms): void {
    this.#checksumKey = terms.checksumKey | 0;
    this.#maxDatagram = terms.maxDatagram;
    this.#knockAtMs = 0;
  }

  /** The packet is `datagram` from `start` to `end`. */
  #handle(datagram: Buffer, start: number, end: number, nowMs: number): DropCause | undefined {
    const op = end - start >= 2 && datagram[start] === 0 ? datagram[start + 1] : undefined;
    switch (op) {
      case Op.data:
      case Op.fragment:
        return end - start < HEADER_BYTES ? "malformed" : this.#handleReliable(datagram.subarray(start, end), nowMs);
      case Op.ack:
      case Op.early: {
        if (end - start < HEADER_BYTES) return "malformed";
        const sequence = datagram.readUInt16BE(start + 2);
        const wasSent =
          op === Op.ack ? this.#sender.acknowledge(sequence, nowMs) : this.#sender.acknowledgeEarly(sequence, nowMs);
        return wasSent ? undefined : "badAck";
      }
      case Op.keepAlive:
        if (!this.#isClient)
          this.#transmitStamped(Buffer.concat([datagram.subarray(start, end)], end - start + CHECKSUM_BYTES));
        return undefined;
      case Op.stats:
        return this.#handleStats(datagram.subarray(start, end), nowMs);
      case Op.statsReply:
        return undefined;
      case Op.disconnect:
        this.abort("remote");
        return undefined;
      default:
        return "unknownPacket";
    }
  }

  #handleReliable(packet: Buffer, nowMs: number): DropCause | undefined {
    if (this.#host.isBusy?.()) return "busy";
    const outcome = this.#receiver.accept(packet);
    if (outcome === "inOrder") {
      if (this.#unacknowledged++ === 0) this.#ackByMs = nowMs + (this.#host.ackDelayMs?.() ?? 0);
    } else if (outcome === "resent") this.#unacknowledged = MOST_UNACKNOWLEDGED;
    else if (outcome === "early") this.#acknowledge(Op.early, packet.readUInt16BE(2));
    else {
      if (outcome !== "outOfWindow") this.abort("corrupt");
      return outcome;
    }
    return undefined;
  }

  #handleStats(packet: Buffer, nowMs: number): DropCause | undefined {
    const reply = handshake.writeStatsReply(packet, nowMs, this.#datagramsOut, this.#datagramsIn);
    if (!reply) return "malformed";
    this.#transmitStamped(reply);
    if (!this.#isClient && !this.#hasAskedForKey) this.#sendInClear(handshake.writeKeyRequest());
    this.#hasAskedForKey = true;
    return undefined;
  }

  #enqueue(message: Buffer): void {
    // Past the bound the next flush ends the session, so nothing more need be kept.
    const isAccepting = this.#closeByMs === undefined && this.#packer.queuedBytes <= MAX_BACKLOG_BYTES;
    if (isAccepting && !this.#isClosed) this.#packer.push(message);
  }

  #sendInClear(message: Buffer): void {
    const datagram = reliablePacket(Op.data, message.length);
    datagram.set(message, HEADER_BYTES);
    this.#sendReliably(datagram, this.#heardAtMs);
  }

  #sendReliably(datagram: Buffer, nowMs: number): void {
    datagram.writeUInt16BE(this.#sender.nextSequence, 2);
    this.#sender.send(datagram, nowMs);
  }

  #transmitReliable(datagram: Buffer): void {
    const both = this.#unacknowledged > 0 && withAck(datagram, this.#receiver.latest, this.#maxDatagram);
    if (both) this.#unacknowledged = 0;
    this.#transmitStamped(both || datagram);
  }

  #acknowledge(op: number, sequence: number): void {
    const datagram = reliablePacket(op, 0);
    datagram.writeUInt16BE(sequence, 2);
    this.#transmitStamped(datagram);
  }

  #transmitStamped(datagram: Buffer): void {
    if (this.#checksumKey !== undefined) this.#transmit(stamp(datagram, this.#checksumKey));
  }

  #transmit(datagram: Buffer): void {
    this.#datagramsOut++;
    this.#bytesOut += datagram.length;
    this.#host.transmit(datagram);
  }
}
