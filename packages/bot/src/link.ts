import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import type { Packet } from "@shardwright/codec";
import { Flusher, wholeMs } from "@shardwright/engine";
import { Agenda, Session, type SessionHost, type SessionStats } from "@shardwright/transport";

/** As a server's does, an ack waits a moment, so that it covers more or leaves with a move. */
const ACK_DELAY_MS = 100;

/** All the links of a process share one timer, which is most of what makes thousands of them cheap. */
const agenda = new Agenda();
const flusher = new Flusher((nowMs) => agenda.flush(nowMs));

export interface LinkHost {
  message(opcode: number, body: Buffer): void;
  closed(reason: string): void;
  skipsDeflated(): boolean;
  delaysAcks(): boolean;
}

/** The client's end of one session, on a socket of its own. */
export class Link {
  readonly closed: Promise<void>;
  readonly #socket = createSocket({ type: "udp4", recvBufferSize: 1 << 20 });
  readonly #session: Session;
  /** In the agenda, while it is connected. */
  #place: number | undefined;
  #isSilent = false;
  #failure: string | undefined;

  constructor(address: string, port: number, host: LinkHost) {
    this.closed = new Promise((resolve) => this.#socket.once("close", resolve));
    const sessionHost: SessionHost = {
      skipsDeflated: host.skipsDeflated,
      ackDelayMs: () => (host.delaysAcks() ? ACK_DELAY_MS : 0),
      transmit: (datagram) => {
        if (this.#place !== undefined && !this.#isSilent) this.#socket.send(datagram);
      },
      message: host.message,
      closed: (reason) => {
        if (this.#place !== undefined) agenda.remove(this.#place);
        this.#place = undefined;
        this.#isSilent = true;
        setImmediate(() => this.#socket.close());
        host.closed(this.#failure ?? reason);
      },
    };
    this.#session = new Session({ random: () => randomInt(2 ** 32) }, sessionHost, wholeMs());
    this.#socket.on("error", (error: NodeJS.ErrnoException) => {
      this.#failure = error.code === "ECONNREFUSED" ? `no server is running at ${address}:${port}` : error.message;
      this.drop();
    });
    this.#socket.on("message", (datagram) => {
      this.#session.receive(datagram, wholeMs());
      this.#flushSoon();
    });
    this.#socket.once("connect", () => {
      if (this.#isSilent) return;
      this.#place = agenda.add(this.#session);
      flusher.soon();
    });
    this.#socket.connect(port, address);
  }

  get stats(): SessionStats {
    return this.#session.stats;
  }

  send({ opcode, body }: Packet): void {
    this.#session.send(opcode, body);
    this.#flushSoon();
  }

  /** Says goodbye once all that was sent has arrived. */
  close(): void {
    this.#session.close(wholeMs());
    this.#flushSoon();
  }

  /** Goes away without a word, like a pulled cable. */
  drop(): void {
    this.#isSilent = true;
    this.#session.abort();
  }

  #flushSoon(): void {
    if (this.#place === undefined) return;
    agenda.touch(this.#place);
    flusher.soon();
  }
}
