import { createCodecs, pack } from "@shardwright/codec";
import { dialects } from "@shardwright/schema/opcodes";
import { describe, expect, test } from "vitest";
import { decodeMove } from "./movement.ts";

// The offsets at which EQ2Emu reads each client's block.
describe.each([
  { version: 546, header: 9, size: 152, speed: 44, x: 116 },
  { version: 60114, header: 13, size: 172, speed: 64, x: 136 },
])("client $version", ({ version, header, size, ...at }) => {
  function connect() {
    let [kept, last] = [];
    const client = {
      codec: createCodecs(dialects)(version),
      state(create) {
        kept ??= create(client);
        return kept;
      },
    };
    return (x, { head = Buffer.alloc(header), cut = 0 } = {}) => {
      const block = Buffer.alloc(size);
      const floats = { 8: -90, [at.speed]: 5, [at.x]: x, [at.x + 8]: 7, [at.x + 16]: 10, [at.x + 24]: 2 };
      for (const [offset, value] of Object.entries(floats)) block.writeFloatLE(value, Number(offset));
      const packed = pack(block, last);
      last = block;
      return decodeMove(Buffer.concat([head, packed.subarray(0, packed.length - cut)]), client);
    };
  }

  test("each move builds on the last", () => {
    const move = connect();
    expect(move(1)).toMatchObject({ type: "move", x: 1, z: 7, heading: 90, pitch: 190, speed: 5, toX: 3, toZ: 7 });
    expect(move(4)).toMatchObject({ x: 4, z: 7, heading: 90 });
  });

  test("a longer header and missing zeros at the end are understood", () => {
    const move = connect();
    expect(move(1, { head: Buffer.alloc(header + 2, 0xff) }).x).toBe(1);
    expect(move(3, { cut: 1 }).x).toBe(3);
  });

  test("a position that is not finite is refused, and the next is right", () => {
    const move = connect();
    for (const x of [Number.NaN, Number.POSITIVE_INFINITY]) expect(() => move(x)).toThrow("not finite");
    expect(move(2).x).toBe(2);
  });
});
