import { readRequest, type Terms, writeReply } from "./handshake.ts";
import type { SessionHost } from "./host.ts";
import { Checksum, type DropCause, MAX_DATAGRAM, Op } from "./protocol.ts";
import { Session } from "./session.ts";

/** Requests that have not yet proved their address. Past this the oldest are forgotten, half at a time. */
const MAX_OFFERS = 16_384;
const MAX_SESSIONS = 8_192;
/** Timers are checked by walking every session, so they are not checked more often than this. */
const SWEEP_MS = 20;
const NO_SESSION = Buffer.from([0, Op.noSession]);

export type Accepted = Omit<SessionHost, "transmit">;

interface ListenerHost {
  /** Gives unsigned 32-bit numbers that a stranger cannot guess. */
  random(): number;
  transmit(datagram: Buffer, address: string, port: number): void;
  /** Called once the peer has shown that it receives at its address. `touch` marks the session for the next flush. */
  accept(session: Session, peer: { address: string; port: number; touch(): void }): Accepted;
}

interface Entry {
  session: Session;
  terms: Terms;
  dueAtMs: number;
  isTouched: boolean;
}

/** The sessions of one server port, with no socket and no clock. Call `flush` as for a session. */
export class Listener {
  readonly dropped: Partial<Record<DropCause, number>> = {};
  readonly #host: ListenerHost;
  readonly #entries = new Map<string, Entry>();
  #offers = new Map<string, Terms>();
  #olderOffers = new Map<string, Terms>();
  #touched: Entry[] = [];
  #sweepAtMs = Number.POSITIVE_INFINITY;

  constructor(host: ListenerHost) {
    this.#host = host;
  }

  receive(datagram: Buffer, address: string, port: number, nowMs: number): void {
    const cause = this.#route(datagram, address, port, nowMs);
    if (cause) this.dropped[cause] = (this.dropped[cause] ?? 0) + 1;
  }

  /** Flushes the sessions that were touched or are due, and says when it next has work to do. */
  flush(nowMs: number): number {
    if (nowMs >= this.#sweepAtMs) {
      this.#sweepAtMs = Number.POSITIVE_INFINITY;
      for (const entry of this.#entries.values()) {
        if (entry.dueAtMs <= nowMs) this.#touch(entry);
        else this.#sweepBy(entry.dueAtMs, nowMs);
      }
    }
    for (const entry of this.#touched) {
      entry.isTouched = false;
      entry.dueAtMs = entry.session.flush(nowMs);
      this.#sweepBy(entry.dueAtMs, nowMs);
    }
    this.#touched = [];
    return this.#sweepAtMs;
  }

  #sweepBy(dueAtMs: number, nowMs: number): void {
    this.#sweepAtMs = Math.min(this.#sweepAtMs, Math.max(dueAtMs, nowMs + SWEEP_MS));
  }

  #touch(entry: Entry): void {
    if (!entry.isTouched) this.#touched.push(entry);
    entry.isTouched = true;
  }

  #route(datagram: Buffer, address: string, port: number, nowMs: number): DropCause | undefined {
    if (datagram.length < 2 || datagram.length > MAX_DATAGRAM) return "size";
    if (port === 0) return "malformed";
    const key = `${address}:${port}`;
    const entry = this.#entries.get(key);
    if (datagram[0] === 0 && datagram[1] === Op.request) return this.#offer(datagram, key, address, port);
    if (entry) {
      const cause = entry.session.receive(datagram, nowMs);
      this.#touch(entry);
      if (cause !== "checksum") return cause;
    }

    // A request alone could be forged, so it replaces a session only once its checksum key has been used.
    const terms = this.#offers.get(key) ?? this.#olderOffers.get(key);
    if (!terms || !new Checksum(terms.checksumKey).matches(datagram)) {
      if (entry || terms) return "checksum";
      if (datagram[1] !== Op.noSession) this.#host.transmit(NO_SESSION, address, port);
      return "unknownSession";
    }
    entry?.session.abort("replaced");
    if (this.#entries.size >= MAX_SESSIONS) return "full";
    this.#offers.delete(key);
    this.#olderOffers.delete(key);
    return this.#open(terms, key, address, port, nowMs).receive(datagram, nowMs);
  }

  #offer(datagram: Buffer, key: string, address: string, port: number): DropCause | undefined {
    const request = readRequest(datagram);
    if (!request) return "badRequest";
    const known = [this.#entries.get(key)?.terms, this.#offers.get(key), this.#olderOffers.get(key)];
    let terms = known.find((candidate) => candidate?.id === request.id);
    if (!terms) {
      terms = { ...request, checksumKey: this.#host.random() };
      if (this.#offers.size >= MAX_OFFERS / 2) [this.#olderOffers, this.#offers] = [this.#offers, new Map()];
      this.#offers.set(key, terms);
    }
    this.#host.transmit(writeReply(terms), address, port);
    return undefined;
  }

  #open(terms: Terms, key: string, address: string, port: number, nowMs: number): Session {
    const host: SessionHost = {
      transmit: (datagram) => this.#host.transmit(datagram, address, port),
      message: (opcode, body) => accepted.message(opcode, body),
      isBusy: () => accepted.isBusy?.() ?? false,
      caughtUp: () => accepted.caughtUp?.(),
      closed: (reason) => {
        this.#entries.delete(key);
        accepted.closed(reason);
      },
    };
    const entry = { session: new Session({ terms }, host, nowMs), terms, dueAtMs: nowMs, isTouched: false };
    this.#entries.set(key, entry);
    this.#touch(entry);
    const accepted = this.#host.accept(entry.session, { address, port, touch: () => this.#touch(entry) });
    return entry.session;
  }
}
