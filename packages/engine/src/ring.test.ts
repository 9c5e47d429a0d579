import fc from "fast-check";
import { expect, test } from "vitest";
import { createRing, RingReader, RingWriter } from "./ring.ts";

function createPipe(bytes, startAt = 0) {
  const ring = createRing(bytes);
  const header = new Int32Array(ring);
  header[0] = header[16] = startAt;
  const [writer, reader, received] = [new RingWriter(ring), new RingReader(ring), []];
  return {
    writer,
    reader,
    received,
    write(text) {
      const at = writer.begin(text.length + 10);
      writer.end(at + writer.bytes.write(text, at));
    },
    read: (nowMs = 0) => reader.read(nowMs, (from, start, end) => received.push(from.toString("utf8", start, end))),
  };
}

test("records of any size arrive whole and in order, across the wrap of the ring and of its counters", () => {
  const step = fc.oneof(fc.nat(50), fc.nat(3000), fc.constantFrom("publish", "read", 150_000));
  const property = fc.property(
    fc.array(step, { maxLength: 60, size: "max" }),
    fc.constantFrom(0, 2 ** 31 - 99, -99),
    (steps, startAt) => {
      const pipe = createPipe(1024, startAt);
      const sent = [];
      for (const [number, one] of steps.entries()) {
        if (one === "publish") pipe.writer.publish(0);
        else if (one === "read") pipe.read();
        else pipe.write(sent[sent.push("".padEnd(one, `${number},`)) - 1]);
      }
      do pipe.read();
      while (pipe.writer.publish(0));
      expect(pipe.received).toEqual(sent);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("what a full ring cannot take waits with the writer, and the wait is measured", () => {
  const pipe = createPipe(64);
  pipe.write("x".repeat(96));
  expect([pipe.writer.publish(1000), pipe.writer.publish(1010)]).toEqual([true, false]);
  expect([pipe.writer.unreadBytes, pipe.writer.backlogBytes]).toEqual([64, 36]);
  pipe.read(1030);
  expect([pipe.received, pipe.reader.waitMs, pipe.writer.unreadBytes]).toEqual([[], 30, 0]);
});
