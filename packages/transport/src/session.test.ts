import { constants, crc32, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareMessage, withStreamHeader } from "./message.ts";
import { Op } from "./protocol.ts";
import { Rc4 } from "./rc4.ts";
import { createLink, randomBytes, seededRandom, stamped } from "./testing/link.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const asText = (messages) => messages.map(({ opcode, body }) => `${opcode} ${body.toString("hex")}`);

function openLink(options) {
  const link = createLink(options);
  link.runFor(2000);
  return link;
}

test("every message arrives once and in order, over loss, duplication, reordering and the wrap", () => {
  const percent = (max) => fc.integer({ min: 0, max }).map((value) => value / 100);
  const size = fc.oneof(
    fc.nat(40),
    fc.integer({ min: 245, max: 260 }),
    fc.integer({ min: 485, max: 510 }),
    fc.nat(5000),
  );
  const step = fc.record({
    from: fc.constantFrom("client", "server"),
    opcode: fc.nat(700),
    size,
    pauseMs: fc.constantFrom(0, 0, 0, 30),
  });
  const conditions = fc.record({
    seed: fc.nat(),
    loss: percent(20),
    duplication: percent(30),
    jitterMs: fc.nat(200),
    firstSequence: fc.integer({ min: 65500, max: 65535 }),
  });
  const property = fc.property(conditions, fc.array(step, { minLength: 40, maxLength: 120 }), (options, steps) => {
    const link = createLink(options);
    const random = seededRandom(options.seed);
    const sent = { client: [], server: [] };
    for (const { from, opcode, size, pauseMs } of steps) {
      const body = size % 2 ? randomBytes(random, size) : Buffer.alloc(size, opcode);
      link[from].session.send(opcode, body);
      sent[from].push({ opcode, body });
      if (pauseMs) link.runFor(pauseMs);
    }
    link.runUntil(() => link.client.messages.length + link.server.messages.length >= steps.length);
    link.runFor(1000);
    expect(asText(link.client.messages)).toEqual(asText(sent.server));
    expect(asText(link.server.messages)).toEqual(asText(sent.client));
    expect(
      Math.max(...[...link.client.datagrams, ...link.server.datagrams].map(({ length }) => length)),
    ).toBeLessThanOrEqual(512);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
});

test.each([1, 2, 3])("1 MB over 256 kbit/s, 300 ms and 5% loss costs under 1.5 times its size (seed %i)", (seed) => {
  const link = createLink({ seed, loss: 0.05, delayMs: 150, bitsPerSecond: 256_000 });
  const body = randomBytes(seededRandom(seed), 1000);
  for (let count = 0; count < 1000; count++) link.server.session.send(9, body);
  link.runUntil(() => link.client.messages.length === 1000);
  expect(link.client.messages).toHaveLength(1000);
  expect(link.server.session.stats.bytesOut).toBeLessThan(1.5e6);
  // The link alone needs 31 simulated seconds.
  expect(link.nowMs).toBeLessThan(120_000);
});

test("small messages go at the next flush, in one datagram", () => {
  const link = openLink();
  link.server.datagrams.length = 0;
  for (let opcode = 0; opcode < 20; opcode++) link.server.session.send(opcode, Buffer.from("hello"));
  link.server.session.flush(link.nowMs);
  expect(link.server.datagrams.map((datagram) => [datagram[1], datagram[5]])).toEqual([[Op.data, Op.bundle]]);
});

test.each([10, 400])("the resend timer follows a round trip of %i ms", (roundTripMs) => {
  const link = openLink({ delayMs: roundTripMs / 2 });
  const { session } = link.server;
  for (let count = 0; count < 30; count++) {
    session.send(1, Buffer.of(count));
    link.runFor(500);
  }
  expect(session.stats).toMatchObject({ roundTripMs: expect.closeTo(roundTripMs, 0), resends: 0 });
  link.loss = 1;
  const sentAtMs = link.nowMs;
  session.send(1, Buffer.of(0));
  link.runUntil(() => session.stats.resends > 0);
  expect(link.nowMs - sentAtMs).toBeGreaterThan(roundTripMs);
  expect(link.nowMs - sentAtMs).toBeLessThan(roundTripMs + 170);
});

test("keep-alives hold a quiet session, and 30 s of silence ends it", () => {
  const link = openLink();
  link.runFor(120_000);
  expect([link.client.closedBy, link.server.closedBy]).toEqual([undefined, undefined]);
  link.client.session.send(1, Buffer.of(1));
  link.runFor(10);
  link.loss = 1;
  link.runFor(29_900);
  expect(link.server.closedBy).toBeUndefined();
  link.runFor(200);
  expect(link.server.closedBy).toBe("idle");
});

test("a dead link gets a window and a trickle of resends, and is dropped at 4 MiB behind", () => {
  const link = openLink();
  const { session } = link.server;
  link.loss = 1;
  const message = prepareMessage(1, Buffer.alloc(60_000), true);
  for (let count = 0; count < 60; count++) session.sendPrepared(message);
  link.runFor(20_000);
  expect(link.server.datagrams.length).toBeLessThan(100);
  expect([session.backlogBytes > 3e6, link.server.closedBy]).toEqual([true, undefined]);
  for (let count = 0; count < 20; count++) session.sendPrepared(message);
  link.runFor(1);
  expect(link.server.closedBy).toBe("backlog");
});

test("closing first delivers what was sent", () => {
  const link = openLink({ loss: 0.1 });
  link.server.session.send(1, randomBytes(seededRandom(1), 20_000));
  link.server.session.close(link.nowMs);
  link.runUntil(() => link.server.closedBy);
  expect([link.client.messages.length, link.server.closedBy]).toEqual([1, "local"]);
});

test("messages compressed one by one make a single zlib stream with an 8 KiB window", () => {
  const bodies = [129, 3000, 300, 70_000].map((size) => Buffer.alloc(size, `text ${size}`));
  const [first, ...rest] = bodies.map((body) => prepareMessage(5, body));
  const stream = Buffer.concat([withStreamHeader(first), ...rest].map((message) => message.subarray(1)));
  const inflated = inflateSync(stream, { windowBits: 13, finishFlush: constants.Z_SYNC_FLUSH });
  expect(inflated.equals(Buffer.concat(bodies.flatMap((body) => [Buffer.of(5), body])))).toBe(true);
  expect(stream.length).toBeLessThan(2000);
});

test("the cipher matches OpenSSL's RC4 from byte 20, and peeking does not disturb it", () => {
  const cipher = new Rc4(Buffer.from("0102030405060708", "hex"));
  const stream = Buffer.alloc(4000);
  const peeked = stream.map((_, at) => {
    const next = cipher.peek();
    cipher.apply(stream, at, at + 1, stream, at);
    return next;
  });
  expect(stream.toString("hex", 0, 12)).toBe("45c4a18684ef87e6b19e5b09");
  expect(stream.equals(peeked)).toBe(true);
});

test("an ack leaves with a message if one comes in time, and else alone", () => {
  const link = openLink({ ackDelayMs: 100 });
  const { client, server } = link;
  const kindsWithin = (ms) => {
    server.datagrams.length = 0;
    link.runFor(ms);
    return server.datagrams.map((datagram) => datagram[1]);
  };
  client.session.send(1, Buffer.of(1));
  expect(kindsWithin(90)).toEqual([]);
  server.session.send(2, Buffer.of(2));
  expect(kindsWithin(500)).toEqual([Op.combined]);
  expect(client.messages).toEqual([{ opcode: 2, body: Buffer.of(2) }]);

  client.session.send(1, Buffer.of(1));
  expect([kindsWithin(90), kindsWithin(500)]).toEqual([[], [Op.ack]]);
  expect(client.session.stats.resends).toBe(0);

  for (let count = 0; count < 8; count++) client.session.send(1, Buffer.alloc(400));
  expect(kindsWithin(5)).toEqual([Op.ack]);
});

test("the checksum is the low half of CRC-32 over the key and the datagram, at every length", () => {
  const random = seededRandom(3);
  for (let length = 2; length < 40; length++) {
    const [key, bytes] = [randomBytes(random, 4), randomBytes(random, length)];
    expect(stamped(bytes, key.readUInt32LE()).readUInt16BE(length)).toBe(crc32(Buffer.concat([key, bytes])) & 0xffff);
  }
});
