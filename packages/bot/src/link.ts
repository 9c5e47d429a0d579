import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import type { Packet } from "@shardwright/codec";
import { Session, type SessionStats } from "@shardwright/transport";

/** As in TCP, an ack waits a moment, so that it covers more. */
const ACK_DELAY_MS = 40;
/** A server's first window holds more than this, so it need never wait for an ack. */
const MOST_UNACKNOWLEDGED = 8;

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
  #timer: NodeJS.Timeout | undefined;
  #timerAtMs = Number.POSITIVE_INFINITY;
  #unacknowledged = 0;
  #isConnected = false;
  #isFlushDue = false;
  #isSilent = false;
  #failure: string | undefined;

  constructor(address: string, port: number, host: LinkHost) {
    this.closed = new Promise((resolve) => this.#socket.once("close", resolve));
    const sessionHost = {
      get skipsDeflated() {
        return host.skipsDeflated();
      },
      transmit: (datagram: Buffer) => {
        if (this.#isConnected && !this.#isSilent) this.#socket.send(datagram);
      },
      message: host.message,
      closed: (reason: string) => {
        clearTimeout(this.#timer);
        this.#isSilent = true;
        setImmediate(() => this.#socket.close());
        host.closed(this.#failure ?? reason);
      },
    };
    this.#session = new Session({ random: () => randomInt(2 ** 32) }, sessionHost, performance.now());
    this.#socket.on("error", (error: NodeJS.ErrnoException) => {
      this.#failure = error.code === "ECONNREFUSED" ? `no server is running at ${address}:${port}` : error.message;
      this.drop();
    });
    this.#socket.on("message", (datagram) => {
      const nowMs = performance.now();
      this.#session.receive(datagram, nowMs);
      if (host.delaysAcks() && ++this.#unacknowledged < MOST_UNACKNOWLEDGED) this.#flushBy(nowMs + ACK_DELAY_MS, nowMs);
      else this.#flushSoon();
    });
    this.#socket.once("connect", () => {
      this.#isConnected = true;
      this.#flush();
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
    this.#session.close(performance.now());
    this.#flushSoon();
  }

  /** Goes away without a word, like a pulled cable. */
  drop(): void {
    this.#isSilent = true;
    this.#session.abort();
  }

  /** One flush serves a whole burst, so that one ack covers it. */
  #flushSoon(): void {
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    setImmediate(() => {
      this.#isFlushDue = false;
      this.#flush();
    });
  }

  #flush(): void {
    if (!this.#isConnected) return;
    const nowMs = performance.now();
    this.#unacknowledged = 0;
    this.#flushBy(this.#session.flush(nowMs), nowMs);
  }

  #flushBy(dueAtMs: number, nowMs: number): void {
    // A timer that fires early costs less than setting a new one after every burst.
    if (dueAtMs >= this.#timerAtMs) return;
    clearTimeout(this.#timer);
    this.#timerAtMs = dueAtMs;
    this.#timer = setTimeout(
      () => {
        this.#timerAtMs = Number.POSITIVE_INFINITY;
        this.#flush();
      },
      Math.max(1, Math.round(dueAtMs - nowMs)),
    );
  }
}
