import { Envelope } from "./envelope.ts";
import * as handshake from "./handshake.ts";
import type { SessionHost, SessionStats } from "./host.ts";
import { frameMessage, type PreparedMessage, prepareMessage } from "./message.ts";
import { Packer, reliablePacket } from "./packer.ts";
import {
  blankPacket,
  CHECKSUM_BYTES,
  Checksum,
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
  readonly #counts = { datagramsIn: 0, datagramsOut: 0, bytesIn: 0, bytesOut: 0 };
  readonly #id: number;
  readonly #isClient: boolean;
  readonly #envelope: Envelope;
  #checksum: Checksum | undefined;
  #maxDatagram = MAX_DATAGRAM;
  #hasAskedForKey = false;
  #isAckDue = false;
  #isClosed = false;
  #backlogBytes = 0;
  #heardAtMs: number;
  #knockedAtMs = Number.NEGATIVE_INFINITY;
  #closeByMs = Number.POSITIVE_INFINITY;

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
    this.#sender = new Sender(first, (datagram) => this.#transmit(datagram));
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
    return { ...this.#counts, roundTripMs, resends, backlogBytes: this.backlogBytes };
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
    this.#closeByMs = Math.min(this.#closeByMs, nowMs + LINGER_MS);
  }

  /** Ends the session now. */
  abort(reason: CloseReason = "local"): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (reason !== "remote" && reason !== "replaced") {
      const farewell = blankPacket(Op.disconnect, 6);
      farewell.writeUInt32BE(this.#id, 2);
      farewell.writeUInt16BE(APPLICATION_DISCONNECT, 6);
      this.#control(farewell);
    }
    this.#host.closed(reason);
  }

  /** Says why the datagram was dropped, if it was. */
  receive(datagram: Buffer, nowMs: number): DropCause | undefined {
    if (this.#isClosed) return "unknownSession";
    if (datagram.length > MAX_DATAGRAM) return "size";
    if (!this.#checksum?.matches(datagram)) return this.#isClient ? this.#receiveUnchecked(datagram) : "checksum";
    this.#heardAtMs = nowMs;
    this.#counts.datagramsIn++;
    this.#counts.bytesIn += datagram.length;
    const packet = datagram.subarray(0, datagram.length - CHECKSUM_BYTES);
    if (packet[0] !== 0 || packet[1] !== Op.combined) return this.#handle(packet, nowMs);
    for (let at = 2; at < packet.length && !this.#isClosed; ) {
      const end = at + 1 + (packet[at] as number);
      const fault = end > packet.length ? "malformed" : this.#handle(packet.subarray(at + 1, end), nowMs);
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
    if (this.#isAckDue) this.#acknowledge(Op.ack, this.#receiver.latest);
    this.#isAckDue = false;
    this.#sender.resendLost(nowMs);
    while (this.#envelope.cipher && this.#sender.hasRoom) {
      const datagram = this.#packer.next(this.#envelope.cipher, this.#maxDatagram);
      if (!datagram) break;
      this.#sendReliably(datagram, nowMs);
    }
    if (this.#backlogBytes > 0 && this.#packer.queuedBytes === 0) this.#host.caughtUp?.();
    this.#backlogBytes = this.#packer.queuedBytes;
    const isDrained = this.#sender.isEmpty && this.backlogBytes === 0;
    if (nowMs >= this.#closeByMs || (isDrained && this.#closeByMs < Number.POSITIVE_INFINITY)) {
      this.abort();
      return Number.POSITIVE_INFINITY;
    }
    const dueAtMs = Math.min(this.#heardAtMs + IDLE_LIMIT_MS, this.#sender.timeoutAtMs, this.#closeByMs);
    return this.#isClient ? Math.min(dueAtMs, this.#knock(nowMs)) : dueAtMs;
  }

  /** The client repeats each step of the handshake until it is answered, and then keeps a quiet session alive. */
  #knock(nowMs: number): number {
    const dueAtMs = Math.max(this.#knockedAtMs + KNOCK_MS, this.#envelope.cipher ? this.#heardAtMs + KEEP_ALIVE_MS : 0);
    if (nowMs < dueAtMs) return dueAtMs;
    this.#knockedAtMs = nowMs;
    if (!this.#checksum) this.#transmit(handshake.writeRequest(this.#id));
    else this.#control(this.#envelope.cipher ? blankPacket(Op.keepAlive, 0) : handshake.writeStats());
    return nowMs + KNOCK_MS;
  }

  #receiveUnchecked(datagram: Buffer): DropCause | undefined {
    const terms = handshake.readReply(datagram);
    if (terms?.id === this.#id) {
      if (!this.#checksum) this.#agree(terms);
    } else if (this.#envelope.cipher && datagram.length === 2 && datagram[1] === Op.noSession) this.abort("remote");
    else return "checksum";
    return undefined;
  }

  #agree(terms: handshake.Terms): void {
    this.#checksum = new Checksum(terms.checksumKey);
    this.#maxDatagram = terms.maxDatagram;
    this.#knockedAtMs = Number.NEGATIVE_INFINITY;
  }

  #handle(packet: Buffer, nowMs: number): DropCause | undefined {
    const op = packet[0] === 0 ? packet[1] : undefined;
    switch (op) {
      case Op.data:
      case Op.fragment:
        return packet.length < HEADER_BYTES ? "malformed" : this.#handleReliable(packet);
      case Op.ack:
      case Op.early: {
        if (packet.length < HEADER_BYTES) return "malformed";
        const sequence = packet.readUInt16BE(2);
        const wasSent =
          op === Op.ack ? this.#sender.acknowledge(sequence, nowMs) : this.#sender.acknowledgeEarly(sequence, nowMs);
        return wasSent ? undefined : "badAck";
      }
      case Op.keepAlive:
        if (!this.#isClient) this.#control(Buffer.concat([packet], packet.length + CHECKSUM_BYTES));
        return undefined;
      case Op.stats:
        return this.#handleStats(packet, nowMs);
      case Op.statsReply:
        return undefined;
      case Op.disconnect:
        this.abort("remote");
        return undefined;
      default:
        return "unknownPacket";
    }
  }

  #handleReliable(packet: Buffer): DropCause | undefined {
    if (this.#host.isBusy?.()) return "busy";
    const outcome = this.#receiver.accept(packet);
    if (outcome === "ack") this.#isAckDue = true;
    else if (outcome === "early") this.#acknowledge(Op.early, packet.readUInt16BE(2));
    else {
      if (outcome !== "outOfWindow") this.abort("corrupt");
      return outcome;
    }
    return undefined;
  }

  #handleStats(packet: Buffer, nowMs: number): DropCause | undefined {
    const reply = handshake.writeStatsReply(packet, nowMs, this.#counts.datagramsOut, this.#counts.datagramsIn);
    if (!reply) return "malformed";
    this.#control(reply);
    if (!this.#isClient && !this.#hasAskedForKey) this.#sendInClear(handshake.writeKeyRequest());
    this.#hasAskedForKey = true;
    return undefined;
  }

  #enqueue(message: Buffer): void {
    // Past the bound the next flush ends the session, so nothing more need be kept.
    const isAccepting = this.#closeByMs === Number.POSITIVE_INFINITY && this.#packer.queuedBytes <= MAX_BACKLOG_BYTES;
    if (isAccepting && !this.#isClosed) this.#packer.push(message);
  }

  #sendInClear(message: Buffer): void {
    const datagram = reliablePacket(Op.data, message.length);
    datagram.set(message, HEADER_BYTES);
    this.#sendReliably(datagram, this.#heardAtMs);
  }

  #sendReliably(datagram: Buffer, nowMs: number): void {
    datagram.writeUInt16BE(this.#sender.nextSequence, 2);
    this.#checksum?.stamp(datagram);
    this.#sender.send(datagram, nowMs);
  }

  #acknowledge(op: number, sequence: number): void {
    const datagram = reliablePacket(op, 0);
    datagram.writeUInt16BE(sequence, 2);
    this.#control(datagram);
  }

  #control(datagram: Buffer): void {
    if (this.#checksum) this.#transmit(this.#checksum.stamp(datagram));
  }

  #transmit(datagram: Buffer): void {
    this.#counts.datagramsOut++;
    this.#counts.bytesOut += datagram.length;
    this.#host.transmit(datagram);
  }
}
