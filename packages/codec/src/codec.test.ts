import { describe, expect, test } from "vitest";
import { Codec, CodecError, createCodecs } from "./index.ts";

const dialect = { first: 1, last: 99, opcodes: { OP_ClientCmdMsg: 9, OP_Hello: 300 } };
const codecOf = (version = 10) => new Codec(version, dialect);
const layoutOf = (fields) => ({ name: "sample", versions: { 1: fields } });
const hexOf = (fields, values) => codecOf().write(layoutOf(fields), values).toString("hex");
const readHex = (fields, hex) => codecOf().read(layoutOf(fields), Buffer.from(hex, "hex"));

describe("both ways", () => {
  const stat = { kind: "u8", value: { type: "f32", is: ["kind", 6, 7], else: "i16", grow: 127 } };
  const guarded = {
    head: { struct: { on: "u8" } },
    a: { type: "u8", if: ["head.on"] },
    b: { type: "u16", unless: ["head.on"] },
  };
  test.each([
    [
      "numbers",
      { a: "u16", _1: 2, b: "i32", c: "f32", d: "u64" },
      { a: 258, b: -2, c: 1, d: 2 ** 40 },
      "02010000feffffff0000803f0000000000010000",
    ],
    ["a key", { a: "key64" }, { a: 2n ** 64n - 2n }, "feffffffffffffff"],
    ["text", { a: "str8", b: "str16", c: "char[3]" }, { a: "é", b: "hi", c: "x" }, "01e902006869780000"],
    ["repeats", { a: "u8[2]", b: "color[1]" }, { a: [1, 2], b: [[3, 4, 5]] }, "0102030405"],
    ["a small growing number", { a: { type: "u16", grow: 255 } }, { a: 254 }, "fe"],
    ["a large growing number", { a: { type: "u16", grow: 255 } }, { a: 255 }, "ffff00"],
    ["a negative growing number", { a: { type: "i16", grow: 127 } }, { a: -200 }, "7f38ff"],
    ["a type that its condition chooses", stat, { kind: 7, value: 1 }, "070000803f"],
    ["the other type", stat, { kind: 1, value: -3 }, "01fd"],
    ["a condition that holds", guarded, { head: { on: 1 }, a: 5, b: 0 }, "0105"],
    ["a condition that fails", guarded, { head: { on: 0 }, a: 0, b: 5 }, "000500"],
    ["a list", { n: "u8", all: { count: "n", list: { a: "u8" } } }, { n: 2, all: [{ a: 7 }, { a: 8 }] }, "020708"],
  ])("%s", (_, fields, values, hex) => {
    expect(hexOf(fields, values)).toBe(hex);
    expect(readHex(fields, hex)).toEqual(values);
  });
});

test("what does not fit is capped, never wrapped", () => {
  const all = Array.from({ length: 300 }, () => ({ a: 1 }));
  expect(hexOf({ n: "u8", all: { count: "n", list: { a: "u8" } } }, { all })).toBe(`ff${"01".repeat(255)}`);
  expect(hexOf({ a: "u8", b: "i16", c: "u16" }, { a: 256, b: -40000, c: -1 })).toBe("ff00800000");
  expect(hexOf({ a: "str8" }, { a: "a".repeat(256) })).toBe(`ff${"61".repeat(255)}`);
  expect(hexOf({ a: "char[3]", b: "str8" }, { a: "abcd", b: "→" })).toBe("616200013f");
});

test("a list is left out when its count is", () => {
  const fields = { brief: "flag", n: { type: "u8", unless: ["brief"] }, all: { count: "n", list: { a: "u8" } } };
  expect(hexOf(fields, { all: [{ a: 4 }] })).toBe("0104");
  expect(hexOf(fields, { brief: true, all: [{ a: 4 }] })).toBe("");
});

test("an optional tail is written only when given", () => {
  const fields = { a: "u8", b: { type: "u8", optional: true } };
  expect([hexOf(fields, { a: 1 }), hexOf(fields, { a: 1, b: 0 })]).toEqual(["01", "0100"]);
  expect(readHex(fields, "01")).toEqual({ a: 1, b: 0 });
});

test("an embedded packet is as long as it is measured to be", () => {
  const layout = layoutOf({ item: "embedded", after: "u8" });
  const values = { item: Buffer.from([1, 2]), after: 3 };
  expect(codecOf().readAt(layout, codecOf().write(layout, values), 0, () => 2)).toEqual({ values, end: 3 });
});

test("one call serves every version, each by the highest layout at or below it", () => {
  const layout = { name: "sample", versions: { 5: { old: "u8" }, 20: { fresh: "str8" } } };
  const written = [19, 20].map((version) => codecOf(version).write(layout, { old: 1, fresh: "a" }).toString("hex"));
  expect(written).toEqual(["01", "0161"]);
  expect(codecOf(19).read(layout, Buffer.from([1]))).toEqual({ old: 1, fresh: "" });
  expect(codecOf(4).has(layout)).toBe(false);
  expect(() => codecOf(4).write(layout, {})).toThrow("client 4 has no layout for sample");
  expect(createCodecs([dialect])(100)).toBeUndefined();
});

test("a command is wrapped, and unwrapped", () => {
  const { opcode, body } = codecOf().encode({ ...layoutOf({ a: "u8" }), opcode: "OP_Hello", command: true }, { a: 5 });
  expect([opcode, body.toString("hex")]).toEqual([9, "04000000ff2c0105"]);
  expect(codecOf().unwrap(opcode, body)).toEqual({ name: "OP_Hello", body: Buffer.from([5]) });
});

test("a short packet's error names the field", () => {
  expect(() => readHex({ title: "str16" }, "050061")).toThrow("sample.title needs 7 bytes, but the packet has 3");
  expect(() => readHex({ n: "u32", all: { count: "n", list: {} } }, "ffffffff")).toThrow(CodecError);
});

test("a slot patches a block in place", () => {
  const layout = layoutOf({ a: "u32", rows: { times: 3, struct: { b: "u8", c: "u16" } } });
  const block = Buffer.alloc(codecOf().sizeOf(layout));
  codecOf().slot(layout, "rows.2.c").set(block, 513);
  expect(block).toEqual(codecOf().write(layout, { rows: [{}, {}, { c: 513 }] }));
  expect(codecOf().slot(layout, "rows.3.c")).toBeUndefined();
  expect(codecOf().offsetOf(layoutOf({ a: "str8", b: "u8" }), "b")).toBeUndefined();
});

test("names and numbers in a layout are data, never code", () => {
  const name = 'a"];throw 1;//\n${`';
  const fields = { [name]: "u8", b: { type: "u8", if: [name] } };
  expect(readHex(fields, hexOf(fields, { [name]: 1, b: 2 }))).toEqual({ [name]: 1, b: 2 });
  for (const bad of [
    { a: { type: "u16", grow: "1){}" } },
    { a: "u8;" },
    { a: { struct: {}, times: "x" } },
    JSON.parse('{"__proto__":"u8"}'),
  ])
    expect(() => hexOf(bad, {})).toThrow(CodecError);
});
