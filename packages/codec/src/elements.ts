import type { ColorType, NumberType, TextType } from "./layout.ts";

export interface Element<T> {
  readonly size: number;
  get(bytes: Buffer, at: number): T;
  set(bytes: Buffer, at: number, value: T): void;
}

export interface NumberElement extends Element<number> {
  readonly max: number;
}

/** Truncates, and makes zero of whatever is not a number. */
export const clamp = (value: number, min: number, max: number): number =>
  value > max ? max : value < min ? min : value | 0;

const clamp64 = (value: number | bigint, min: bigint, max: bigint): bigint =>
  value > max ? max : value < min ? min : typeof value === "bigint" ? value : BigInt(Math.trunc(value) || 0);

function set16(bytes: Buffer, at: number, value: number): void {
  bytes[at] = value;
  bytes[at + 1] = value >> 8;
}

function set32(bytes: Buffer, at: number, value: number): void {
  set16(bytes, at, value);
  set16(bytes, at + 2, value >> 16);
}

const element = (size: number, max: number, get: NumberElement["get"], set: NumberElement["set"]): NumberElement => ({
  size,
  max,
  get,
  set,
});

/**
 * A value out of range is capped, except in 32 bits, where ids, hashes and clocks keep their bit pattern. A signed byte
 * also takes 128 to 255, as versions disagree on which bytes are signed.
 */
export const numbers: Readonly<Record<NumberType, NumberElement>> = {
  u8: element(
    1,
    0xff,
    (b, at) => b.readUInt8(at),
    (b, at, v) => {
      b[at] = clamp(v, 0, 0xff);
    },
  ),
  i8: element(
    1,
    0x7f,
    (b, at) => b.readInt8(at),
    (b, at, v) => {
      b[at] = clamp(v, -0x80, 0xff);
    },
  ),
  u16: element(
    2,
    0xffff,
    (b, at) => b.readUInt16LE(at),
    (b, at, v) => set16(b, at, clamp(v, 0, 0xffff)),
  ),
  i16: element(
    2,
    0x7fff,
    (b, at) => b.readInt16LE(at),
    (b, at, v) => set16(b, at, clamp(v, -0x8000, 0x7fff)),
  ),
  u32: element(4, 0xffffffff, (b, at) => b.readUInt32LE(at), set32),
  i32: element(4, 0x7fffffff, (b, at) => b.readInt32LE(at), set32),
  u64: element(
    8,
    0xffffffff,
    (b, at) => Number(b.readBigUInt64LE(at)),
    (b, at, v) => b.writeBigUInt64LE(clamp64(v, 0n, 2n ** 64n - 1n), at),
  ),
  i64: element(
    8,
    0xffffffff,
    (b, at) => Number(b.readBigInt64LE(at)),
    (b, at, v) => b.writeBigInt64LE(clamp64(v, -(2n ** 63n), 2n ** 63n - 1n), at),
  ),
  f32: element(
    4,
    0xffff,
    (b, at) => b.readFloatLE(at),
    (b, at, v) => b.writeFloatLE(v, at),
  ),
  f64: element(
    8,
    0xffff,
    (b, at) => b.readDoubleLE(at),
    (b, at, v) => b.writeDoubleLE(v, at),
  ),
};

export const key64: Element<bigint> = {
  size: 8,
  get: (bytes, at) => bytes.readBigUInt64LE(at),
  set: (bytes, at, key) => bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(key)), at),
};

const triple = ({ size, get, set }: NumberElement): Element<readonly number[]> => ({
  size: 3 * size,
  get: (bytes, at) => [get(bytes, at), get(bytes, at + size), get(bytes, at + 2 * size)],
  set(bytes, at, color) {
    for (let i = 0; i < 3; i++) set(bytes, at + i * size, color[i] ?? 0);
  },
});

export const colors: Readonly<Record<ColorType, Element<readonly number[]>>> = {
  color: triple(numbers.u8),
  floatColor: triple(numbers.f32),
};

export const lengthTypes: Readonly<Record<TextType, NumberType>> = { str8: "u8", str16: "u16", str32: "u32" };

const QUESTION_MARK = 0x3f;

/** Writes the first `length` characters; those beyond Latin-1 become question marks. */
export function setText(bytes: Buffer, at: number, text: string, length: number): void {
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    bytes[at + i] = code > 0xff ? QUESTION_MARK : code;
  }
}

/** Text in a slot of `size` bytes, of which the last is always zero. */
export const paddedText = (size: number): Element<string> => ({
  size,
  get(bytes, at) {
    const end = bytes.subarray(at, at + size).indexOf(0);
    return bytes.toString("latin1", at, at + (end < 0 ? size : end));
  },
  set(bytes, at, text) {
    bytes.fill(0, at, at + size);
    setText(bytes, at, text, Math.min(text.length, size - 1));
  },
});
