import { ahead } from "./protocol.ts";

const FIRST_WINDOW = 32;
/** Random loss on a wireless link says little about congestion, so the window never closes further than this. */
const MIN_WINDOW = 8;
/** A burst of this many fits a client's default socket buffer. */
const MAX_WINDOW = 128;
const BACK_OFF = 0.7;
/** The furthest that sending runs ahead of the oldest gap. */
export const MAX_SPAN = 512;
/** A datagram is lost, and not just overtaken, once this many later ones have arrived. */
const OVERTAKEN_BY = 3;
const FIRST_TIMEOUT_MS = 500;
/** Leaves room for a delayed ack. */
const MIN_TIMEOUT_MARGIN_MS = 150;
const MAX_TIMEOUT_MS = 3000;
/** A silent peer may only be busy, so a timeout resends no more than this. */
const RESENDS_PER_TIMEOUT = 4;

interface Flight {
  datagram: Buffer;
  sentAtMs: number;
  /** Counts transmissions, resends included. */
  order: number;
  isResent: boolean;
  hasArrived: boolean;
}

/** The sending half of a reliable stream: its window, its round trip and its resends. */
export class Sender {
  roundTripMs = 0;
  resends = 0;
  /** Oldest first; the first has sequence number `#oldest`. */
  readonly #flights: Flight[] = [];
  readonly #transmit: (datagram: Buffer) => void;
  #oldest: number;
  #unconfirmed = 0;
  #window = FIRST_WINDOW;
  #hasLost = false;
  #order = 0;
  #arrivedOrder = 0;
  #backedOffAtOrder = 0;
  #isMeasured = false;
  #jitterMs = 0;
  #timeoutMs = FIRST_TIMEOUT_MS;
  #timedOutAtMs = 0;

  constructor(firstSequence: number, transmit: (datagram: Buffer) => void) {
    this.#oldest = firstSequence;
    this.#transmit = transmit;
  }

  get nextSequence(): number {
    return (this.#oldest + this.#flights.length) & 0xffff;
  }

  get hasRoom(): boolean {
    return this.#unconfirmed < this.#window && this.#flights.length < MAX_SPAN;
  }

  get isEmpty(): boolean {
    return this.#flights.length === 0;
  }

  get timeoutAtMs(): number {
    const oldest = this.#flights[0];
    return oldest ? Math.max(oldest.sentAtMs, this.#timedOutAtMs) + this.#timeoutMs : Number.POSITIVE_INFINITY;
  }

  /** `datagram` carries `nextSequence`. */
  send(datagram: Buffer, nowMs: number): void {
    this.#flights.push({ datagram, sentAtMs: nowMs, order: ++this.#order, isResent: false, hasArrived: false });
    this.#unconfirmed++;
    this.#transmit(datagram);
  }

  /** Everything up to `sequence` came. False if that was never sent. */
  acknowledge(sequence: number, nowMs: number): boolean {
    const count = ahead(sequence, this.#oldest) + 1;
    if (count > this.#flights.length) return false;
    if (count <= 0) return true;
    let newest: Flight | undefined;
    let wasHeldUp = false;
    for (let taken = 0; taken < count; taken++) {
      newest = this.#flights.shift() as Flight;
      wasHeldUp ||= newest.isResent || newest.hasArrived;
      this.#arrive(newest);
    }
    this.#oldest = (sequence + 1) & 0xffff;
    this.#timedOutAtMs = 0;
    if (newest && !wasHeldUp) this.#measure(nowMs - newest.sentAtMs);
    return true;
  }

  /** `sequence` came, but something before it did not. False if it was never sent. */
  acknowledgeEarly(sequence: number, nowMs: number): boolean {
    const place = ahead(sequence, this.#oldest);
    const flight = this.#flights[place];
    if (!flight) return place < 0;
    if (!flight.isResent && !flight.hasArrived) this.#measure(nowMs - flight.sentAtMs);
    this.#arrive(flight);
    return true;
  }

  resendLost(nowMs: number): void {
    if (this.isEmpty) return;
    if (this.#unconfirmed < this.#flights.length) this.#resendOvertaken(nowMs);
    if (nowMs >= this.timeoutAtMs) this.#resendOverdue(nowMs);
  }

  #resendOverdue(nowMs: number): void {
    // The oldest goes even if it is known to have arrived: its ack was lost, and a copy draws another.
    const overdue = this.#flights.filter(
      (flight, place) => place === 0 || (!flight.hasArrived && nowMs - flight.sentAtMs >= this.#timeoutMs),
    );
    // One timeout is more often a late ack than a loss, so only the next closes the window.
    const isLoss = this.#timedOutAtMs > 0;
    for (const flight of overdue.slice(0, RESENDS_PER_TIMEOUT)) this.#resend(flight, nowMs, isLoss);
    this.#timedOutAtMs = nowMs;
    this.#timeoutMs = Math.min(this.#timeoutMs * 2, MAX_TIMEOUT_MS);
  }

  #resendOvertaken(nowMs: number): void {
    for (const flight of this.#flights) {
      const overtakers = this.#arrivedOrder - flight.order;
      if (flight.hasArrived || overtakers <= 0) continue;
      const isLate = nowMs - flight.sentAtMs > this.roundTripMs * 1.25;
      if (isLate || overtakers >= OVERTAKEN_BY) this.#resend(flight, nowMs, true);
    }
  }

  #resend(flight: Flight, nowMs: number, isLoss: boolean): void {
    // Losses from one window are one sign of congestion, not many.
    if (isLoss && flight.order > this.#backedOffAtOrder) {
      this.#window = Math.max(this.#window * BACK_OFF, MIN_WINDOW);
      this.#backedOffAtOrder = this.#order;
      this.#hasLost = true;
    }
    flight.order = ++this.#order;
    flight.sentAtMs = nowMs;
    flight.isResent = true;
    this.resends++;
    this.#transmit(flight.datagram);
  }

  #arrive(flight: Flight): void {
    if (flight.hasArrived) return;
    flight.hasArrived = true;
    // Nothing says which copy of a resent datagram came.
    if (!flight.isResent) this.#arrivedOrder = Math.max(this.#arrivedOrder, flight.order);
    // A window that is not in use has proved nothing.
    if (this.#unconfirmed * 2 >= this.#window) {
      this.#window = Math.min(this.#window + (this.#hasLost ? 1 / this.#window : 1), MAX_WINDOW);
    }
    this.#unconfirmed--;
  }

  /** The estimator of RFC 6298. */
  #measure(sampleMs: number): void {
    if (this.#isMeasured) {
      this.#jitterMs += (Math.abs(sampleMs - this.roundTripMs) - this.#jitterMs) / 4;
      this.roundTripMs += (sampleMs - this.roundTripMs) / 8;
    } else {
      this.#jitterMs = sampleMs / 2;
      this.roundTripMs = sampleMs;
      this.#isMeasured = true;
    }
    const marginMs = Math.max(4 * this.#jitterMs, MIN_TIMEOUT_MARGIN_MS);
    this.#timeoutMs = Math.min(Math.ceil(this.roundTripMs + marginMs), MAX_TIMEOUT_MS);
  }
}
