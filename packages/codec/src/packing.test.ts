import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpackInto } from "./packing.ts";

const sparse = fc
  .array(fc.tuple(fc.nat(300), fc.uint8Array({ maxLength: 12 })), { maxLength: 6 })
  .map((runs) => Buffer.concat(runs.flatMap(([zeros, bytes]) => [Buffer.alloc(zeros), bytes])));

test("zeros become runs, and the rest masks with their bytes last first", () => {
  const block = Buffer.concat([Buffer.alloc(130), Buffer.from([1, 0, 2])]);
  expect(pack(block).toString("hex")).toBe("7f03850201");
});

test("a delta turns the previous block into the next", () => {
  const property = fc.property(sparse, sparse, (previous, next) => {
    const packed = pack(next, previous);
    const block = Buffer.concat([previous], next.length);
    expect(unpackInto(block, packed)).toBe(packed.length);
    expect(block.equals(next)).toBe(true);
  });
  fc.assert(property, { seed: 2 });
});

test("packed data that stops short is refused", () => {
  expect(() => unpackInto(Buffer.alloc(20), Buffer.from([10]))).toThrow("packed data ends at byte 10 of 20");
});
