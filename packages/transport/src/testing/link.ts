import { stamp } from "../checksum.ts";
import { writeReply } from "../handshake.ts";
import { Session } from "../session.ts";

export const CHECKSUM_KEY = 0x5eed1234;

/** Numbers from 0 up to 1, from a linear congruential generator. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function randomBytes(random, length) {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) bytes[at] = random() * 256;
  return bytes;
}

/** A datagram that passes the checksum, whatever is in it. */
export const stamped = (bytes, key = CHECKSUM_KEY) => stamp(Buffer.from([...bytes, 0, 0]), key);

/** A client's end and a server's end, joined by a simulated link on a simulated clock. */
export function createLink({
  seed = 1,
  loss = 0,
  duplication = 0,
  delayMs = 1,
  jitterMs = 0,
  bitsPerSecond = Number.POSITIVE_INFINITY,
  queueMs = 500,
  firstSequence = 0,
  ackDelayMs = 0,
} = {}) {
  const random = seededRandom(seed);
  const link = { nowMs: 0, loss, client: undefined, server: undefined, runUntil, runFor };
  const travelling = [];

  function createEnd(options, far) {
    const end = { messages: [], datagrams: [], closedBy: undefined, freeAtMs: 0, session: undefined };
    const host = {
      transmit(datagram) {
        end.datagrams.push(datagram);
        if (end.freeAtMs - link.nowMs > queueMs) return;
        end.freeAtMs = Math.max(end.freeAtMs, link.nowMs) + (datagram.length * 8000) / bitsPerSecond;
        for (let copies = random() < duplication ? 2 : 1; copies > 0; copies--) {
          if (random() < link.loss) continue;
          const atMs = end.freeAtMs + delayMs + random() * jitterMs;
          travelling.splice(travelling.findLastIndex((other) => other.atMs <= atMs) + 1, 0, { atMs, datagram, far });
        }
      },
      message: (opcode, body) => end.messages.push({ opcode, body }),
      ackDelayMs: () => (far === "client" ? ackDelayMs : 0),
      closed(reason) {
        end.closedBy = reason;
      },
    };
    end.session = new Session({ ...options, firstSequence }, host, 0);
    return end;
  }

  const terms = { id: 7, checksumKey: CHECKSUM_KEY, maxDatagram: 512 };
  const numbers = [terms.id];
  link.client = createEnd({ random: () => numbers.pop() ?? Math.floor(random() * 2 ** 32) }, "server");
  link.server = createEnd({ terms }, "client");
  link.client.session.receive(writeReply(terms), 0);

  function runUntil(isDone, limitMs = 600_000) {
    for (const endMs = link.nowMs + limitMs; ; ) {
      const dueAtMs = Math.min(link.client.session.flush(link.nowMs), link.server.session.flush(link.nowMs));
      if (isDone() || link.nowMs >= endMs) return;
      link.nowMs = Math.min(Math.max(Math.min(dueAtMs, travelling[0]?.atMs ?? endMs), link.nowMs + 0.01), endMs);
      while (travelling[0]?.atMs <= link.nowMs) {
        const { datagram, far } = travelling.shift();
        link[far].session.receive(datagram, link.nowMs);
      }
    }
  }

  function runFor(durationMs) {
    runUntil(() => false, durationMs);
  }

  return link;
}
