import { describe, expect, test } from "vitest";
import { readReply, writeRequest, writeStats } from "./handshake.ts";
import { Listener } from "./listener.ts";
import { Op } from "./protocol.ts";
import { CHECKSUM_KEY, createLink, randomBytes, seededRandom, stamped } from "./testing/link.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

function openLink(seed = 1) {
  const link = createLink({ seed });
  link.runFor(100);
  return link;
}

function expectWorking(link) {
  link.client.session.send(1, Buffer.of(1));
  link.server.session.send(2, Buffer.of(2));
  link.runFor(100);
  expect([...link.server.messages, ...link.client.messages].map(({ opcode }) => opcode)).toEqual([1, 2]);
}

// The key reply was sequence 0.
const data = (sequence, ...payload) => stamped([0, Op.data, sequence >> 8, sequence & 255, ...payload]);
const fragment = (sequence, ...payload) => stamped([0, Op.fragment, sequence >> 8, sequence & 255, ...payload]);

describe("an open session", () => {
  test.each([
    ["a wrong checksum", stamped([0, Op.data, 0, 1, 5], CHECKSUM_KEY + 1), "checksum"],
    ["a zero checksum", Buffer.from([0, Op.data, 0, 1, 5, 0, 0]), "checksum"],
    ["a forged disconnect", Buffer.from([0, Op.disconnect, 0, 0, 0, 7, 0, 6, 0, 0]), "checksum"],
    ["an empty datagram", Buffer.alloc(0), "checksum"],
    ["an overlong datagram", data(1, ...Buffer.alloc(600)), "size"],
    ["an ack for what was never sent", stamped([0, Op.ack, 0, 50]), "badAck"],
    ["an early ack for what was never sent", stamped([0, Op.early, 0, 50]), "badAck"],
    ["a sequence far ahead", data(20_000, 5), "outOfWindow"],
    ["a packet cut short", stamped([0, Op.data, 0]), "malformed"],
    ["short statistics", stamped([0, Op.stats]), "malformed"],
    ["an unknown packet", stamped([0, 0x42]), "unknownPacket"],
    ["nested combined packets", stamped([0, Op.combined, 5, 0, Op.combined, 2, 0, Op.keepAlive]), "unknownPacket"],
    ["a combined packet that overruns", stamped([0, Op.combined, 200, 0, Op.keepAlive]), "malformed"],
  ])("drops %s, and goes on", (_, datagram, cause) => {
    const link = openLink();
    expect(link.server.session.receive(datagram, link.nowMs)).toBe(cause);
    expectWorking(link);
  });

  const endless = Array.from({ length: 132 }, (_, at) => fragment(at + 2, ...Buffer.alloc(500, 1)));
  test.each([
    ["a fragment that claims 4 GiB", [fragment(1, 255, 255, 255, 255, 1)], "badFragment"],
    ["a fragment that claims nothing", [fragment(1, 0, 0, 0, 0)], "badFragment"],
    ["a fragment that overshoots", [fragment(1, 0, 0, 0, 3, 1, 1), fragment(2, 1, 1)], "badFragment"],
    ["fragments that never end", [fragment(1, 0, 1, 0, 0, 1), ...endless], "badFragment"],
    ["empty fragments", [fragment(1, 0, 0, 0, 3, 1), fragment(2)], "badFragment"],
    ["data inside a fragmented message", [fragment(1, 0, 0, 0, 3, 1), data(2, 1)], "badFragment"],
    ["a nested bundle", [data(1, 0, Op.bundle, 4, 0, Op.bundle, 1, 5)], "badBundle"],
    ["an overlong bundle", [data(1, 0, Op.bundle, 255, 255, 255, 5)], "badBundle"],
    ["a bundle cut inside a length", [data(1, 0, Op.bundle, 255, 1)], "badBundle"],
    ["an empty message", [data(1)], "badMessage"],
  ])("ends at %s", (_, datagrams, cause) => {
    const { server, nowMs } = openLink();
    expect(datagrams.map((datagram) => server.session.receive(datagram, nowMs)).at(-1)).toBe(cause);
    expect([server.closedBy, server.messages]).toEqual(["corrupt", []]);
  });

  test("reads each packet of a combined datagram", () => {
    const { client, server, nowMs } = openLink();
    const packets = [3, 4].flatMap((opcode) => {
      client.session.send(opcode, Buffer.of(1));
      client.session.flush(nowMs);
      const packet = client.datagrams.at(-1).subarray(0, -2);
      return [packet.length, ...packet];
    });
    server.session.receive(stamped([0, Op.combined, ...packets]), nowMs);
    expect(server.messages.map(({ opcode }) => opcode)).toEqual([3, 4]);
  });

  test("survives noise with good checksums, at either end, and never answers with more than a datagram", () => {
    const random = seededRandom(SEED);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const causes = new Set();
    for (let run = 0; run < RUNS * 3; run++) {
      const link = openLink(run);
      const end = link[pick(["client", "server"])];
      end.session.send(1, randomBytes(random, 2000));
      for (let sequence = 1; sequence < 8 && !end.closedBy; sequence += pick([0, 0, 0, 0, 0, 0, 0, 1])) {
        const start = pick([[], [], [0, Op.bundle], [0, 0, 0, pick([1, 9, 200])], [0, 0]]);
        const head = [0, pick(Object.values(Op).filter((op) => op !== Op.disconnect)), pick([0, 0, 0, 255]), sequence];
        const packet = [...head, ...start, ...randomBytes(random, pick([0, 1, 8, 40, 500]))].slice(
          0,
          pick([2, 3, 510, 510]),
        );
        causes.add(end.session.receive(stamped(packet), link.nowMs));
        expect(end.session.flush(link.nowMs)).toBeGreaterThan(link.nowMs);
      }
      expect(end.datagrams.filter(({ length }) => length > 512)).toEqual([]);
    }
    expect([...causes]).toEqual(
      expect.arrayContaining(["badAck", "badBundle", "badFragment", "badMessage", "malformed"]),
    );
  });
});

describe("a listener", () => {
  function createListener() {
    const random = seededRandom(1);
    const [replies, events] = [[], []];
    const listener = new Listener({
      random: () => Math.floor(random() * 2 ** 32),
      transmit: (datagram) => replies.push(datagram),
      accept: (_, { address }) => {
        events.push(`open ${address}`);
        return { message() {}, closed: (reason) => events.push(`${reason} ${address}`) };
      },
    });
    const request = (address, id = 1, size = 512) => {
      const datagram = writeRequest(id);
      datagram.writeUInt32BE(size, 10);
      replies.length = 0;
      listener.receive(datagram, address, 1000, 0);
      return replies[0] && readReply(replies[0]);
    };
    const confirm = (address, { checksumKey }) =>
      listener.receive(stamped(writeStats().subarray(0, -2), checksumKey), address, 1000, 0);
    return { listener, replies, events, request, confirm };
  }

  test("refuses a tiny datagram size, and caps a huge one", () => {
    const { listener, request } = createListener();
    expect([request("a", 1, 0), request("a", 1, 8), request("a", 1, 2 ** 32 - 1).maxDatagram]).toEqual([
      undefined,
      undefined,
      512,
    ]);
    expect(listener.dropped).toEqual({ badRequest: 2 });
  });

  test("gives each session its own key, and the same one again if asked twice", () => {
    const { request } = createListener();
    expect(request("a")).toEqual(request("a"));
    expect(request("a").checksumKey).not.toBe(request("b").checksumKey);
  });

  test("answers an unverified address once, and with little more than it sent", () => {
    const { listener, replies, request } = createListener();
    request("a");
    listener.receive(writeStats(), "a", 1000, 0);
    listener.receive(writeStats(), "b", 1000, 0);
    listener.receive(Buffer.from([0, Op.noSession]), "b", 1000, 0);
    for (const nowMs of [0, 1000, 60_000]) listener.flush(nowMs);
    expect(replies.map(({ length }) => length)).toEqual([21, 2]);
  });

  test("forgets the oldest of a flood of requests, and keeps its sessions", () => {
    const { listener, events, request, confirm } = createListener();
    confirm("player", request("player"));
    const offers = Array.from({ length: 20_000 }, (_, number) => request(`flood ${number}`));
    confirm("flood 0", offers[0]);
    confirm("newcomer", request("newcomer"));
    expect(listener.dropped).toEqual({ unknownSession: 1 });
    expect(events).toEqual(["open player", "open newcomer"]);
  });

  test("replaces a session only when the new one has proved its address", () => {
    const { events, request, confirm } = createListener();
    confirm("a", request("a", 1));
    const terms = request("a", 2);
    expect(events).toEqual(["open a"]);
    confirm("a", terms);
    expect(events).toEqual(["open a", "replaced a", "open a"]);
  });

  test("ends silent sessions at the times that it asks for, and then needs no timer", () => {
    const { listener, events, request, confirm } = createListener();
    confirm("a", request("a"));
    let lastMs = 0;
    for (let nowMs = 0; nowMs < Number.POSITIVE_INFINITY; nowMs = listener.flush(nowMs)) lastMs = nowMs;
    expect([events, lastMs]).toEqual([["open a", "idle a"], 30_000]);
  });
});
