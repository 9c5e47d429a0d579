import type { Codec, Packet } from "@shardwright/codec";
import { wholeMs } from "@shardwright/engine";
import type { Ticket } from "@shardwright/schema/lobby";
import type { SessionId } from "@shardwright/schema/tick";
import { type PreparedMessage, prepareMessage, type Session } from "@shardwright/transport";
import type { Context } from "./context.ts";

/** A client that sends more is made to wait, and loses nothing. Play needs a few dozen. */
const MESSAGES_PER_SECOND = 1000;
/** The clock is read only once this much of the budget is spent. */
const UNTIMED_MESSAGES = 16;
/** A session that has not said who it is by then gives up its place. */
const ADMISSION_MS = 60_000;
/** Lets a client show a refusal before it sees the disconnect. */
const REFUSAL_MS = 1000;
const PRIVATE_ADDRESS = /^(10|127|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\./;

/** The address at which a peer should look for its world port. */
export const addressFor = (ticket: Ticket, peerAddress: string): string =>
  (PRIVATE_ADDRESS.test(peerAddress) && ticket.lanAddress) || ticket.address;

/** A client at either port: its session, its version once that is known, and its budget. */
export class Peer {
  /** 0 until it is in the world. */
  id: SessionId = 0;
  codec: Codec | undefined;
  isOpen = true;
  readonly session: Session;
  readonly address: string;
  readonly #context: Context;
  readonly #touch: () => void;
  #deadline: NodeJS.Timeout;
  #budget = MESSAGES_PER_SECOND;
  #refilledAtMs = wholeMs();

  constructor(context: Context, session: Session, address: string, touch: () => void) {
    this.session = session;
    this.address = address;
    this.#context = context;
    this.#touch = touch;
    this.#deadline = setTimeout(() => this.close(), ADMISSION_MS);
  }

  send(packet: Packet, prepared: PreparedMessage = prepareMessage(packet.opcode, packet.body)): void {
    if (this.codec) this.#context.tracer.trace(this.id, "out", this.codec, packet);
    this.session.sendPrepared(prepared);
    this.#touch();
    this.#context.flushSoon();
  }

  admit(): void {
    clearTimeout(this.#deadline);
  }

  refuse(packet: Packet): void {
    this.send(packet);
    clearTimeout(this.#deadline);
    if (this.isOpen) this.#deadline = setTimeout(() => this.close(), REFUSAL_MS);
  }

  close(): void {
    this.session.close(wholeMs());
    this.#touch();
    this.#context.flushSoon();
  }

  ended(): void {
    this.isOpen = false;
    clearTimeout(this.#deadline);
  }

  spend(): void {
    this.#budget--;
  }

  isOverBudget(): boolean {
    if (this.#budget > MESSAGES_PER_SECOND - UNTIMED_MESSAGES) return false;
    const nowMs = wholeMs();
    const earned = Math.floor(((nowMs - this.#refilledAtMs) * MESSAGES_PER_SECOND) / 1000);
    this.#budget = Math.min(this.#budget + earned, MESSAGES_PER_SECOND);
    this.#refilledAtMs = nowMs;
    return this.#budget <= 0;
  }
}
