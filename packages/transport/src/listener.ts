import { Agenda } from "./agenda.ts";
import { isStamped } from "./checksum.ts";
import { readRequest, type Terms, writeReply } from "./handshake.ts";
import type { SessionHost } from "./host.ts";
import { type DropCause, MAX_DATAGRAM, Op } from "./protocol.ts";
import { Session } from "./session.ts";

/** Requests that have not yet proved their address. Past this the oldest are forgotten, half at a time. */
const MAX_OFFERS = 16_384;
const MAX_SESSIONS = 8_192;
/** In play, most acks find a message to leave with in this time. Clients wait several times as long before they resend. */
const ACK_DELAY_MS = 100;
const NO_SESSION = Buffer.from([0, Op.noSession]);

export type Accepted = Pick<SessionHost, "message" | "closed" | "isBusy" | "caughtUp">;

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
  /** In the agenda. */
  place: number;
}

/** The sessions of one server port, with no socket and no clock. Call `flush` as for a session. */
export class Listener {
  readonly dropped: Partial<Record<DropCause, number>> = {};
  readonly #host: ListenerHost;
  /** By address, then by port. Joining the two into a key would cost more than the second lookup. */
  readonly #entries = new Map<string, Map<number, Entry>>();
  readonly #agenda = new Agenda();
  #offers = new Map<string, Terms>();
  #olderOffers = new Map<string, Terms>();

  constructor(host: ListenerHost) {
    this.#host = host;
  }

  receive(datagram: Buffer, address: string, port: number, nowMs: number): void {
    const cause = this.#route(datagram, address, port, nowMs);
    if (cause) this.dropped[cause] = (this.dropped[cause] ?? 0) + 1;
  }

  /** Flushes the sessions that were touched or are due, and says when it next has work to do. */
  flush(nowMs: number): number {
    return this.#agenda.flush(nowMs);
  }

  #route(datagram: Buffer, address: string, port: number, nowMs: number): DropCause | undefined {
    if (datagram.length < 2 || datagram.length > MAX_DATAGRAM) return "size";
    if (port === 0) return "malformed";
    const entry = this.#entries.get(address)?.get(port);
    if (datagram[0] === 0 && datagram[1] === Op.request) return this.#offer(datagram, entry, address, port);
    if (entry) {
      this.#agenda.touch(entry.place);
      const cause = entry.session.receive(datagram, nowMs);
      if (cause !== "checksum") return cause;
    }

    // A request alone could be forged, so it replaces a session only once its checksum key has been used.
    const key = `${address}:${port}`;
    const terms = this.#offers.get(key) ?? this.#olderOffers.get(key);
    if (!terms || !isStamped(datagram, terms.checksumKey)) {
      if (entry || terms) return "checksum";
      if (datagram[1] !== Op.noSession) this.#host.transmit(NO_SESSION, address, port);
      return "unknownSession";
    }
    entry?.session.abort("replaced");
    if (this.#agenda.size >= MAX_SESSIONS) return "full";
    this.#offers.delete(key);
    this.#olderOffers.delete(key);
    return this.#open(terms, address, port, nowMs).receive(datagram, nowMs);
  }

  #offer(datagram: Buffer, entry: Entry | undefined, address: string, port: number): DropCause | undefined {
    const request = readRequest(datagram);
    if (!request) return "badRequest";
    const key = `${address}:${port}`;
    const known = [entry?.terms, this.#offers.get(key), this.#olderOffers.get(key)];
    let terms = known.find((candidate) => candidate?.id === request.id);
    if (!terms) {
      terms = { ...request, checksumKey: this.#host.random() };
      if (this.#offers.size >= MAX_OFFERS / 2) [this.#olderOffers, this.#offers] = [this.#offers, new Map()];
      this.#offers.set(key, terms);
    }
    this.#host.transmit(writeReply(terms), address, port);
    return undefined;
  }

  #open(terms: Terms, address: string, port: number, nowMs: number): Session {
    const host: SessionHost = {
      transmit: (datagram) => this.#host.transmit(datagram, address, port),
      message: (opcode, body) => accepted.message(opcode, body),
      isBusy: () => accepted.isBusy?.() ?? false,
      caughtUp: () => accepted.caughtUp?.(),
      ackDelayMs: () => ACK_DELAY_MS,
      closed: (reason) => {
        this.#agenda.remove(place);
        byPort.delete(port);
        if (byPort.size === 0) this.#entries.delete(address);
        accepted.closed(reason);
      },
    };
    const session = new Session({ terms }, host, nowMs);
    const place = this.#agenda.add(session);
    const byPort = this.#entries.get(address) ?? new Map<number, Entry>();
    this.#entries.set(address, byPort.set(port, { session, terms, place }));
    const accepted = this.#host.accept(session, { address, port, touch: () => this.#agenda.touch(place) });
    return session;
  }
}
