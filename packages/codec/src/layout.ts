export type NumberType = "u8" | "u16" | "u32" | "u64" | "i8" | "i16" | "i32" | "i64" | "f32" | "f64";
export type TextType = "str8" | "str16" | "str32";
/** Red, green and blue: a byte each, or a float each. */
export type ColorType = "color" | "floatColor";
export type ElementType = NumberType | TextType | ColorType;

/**
 * `u8[4]` repeats an element; `char[64]` is text padded with zeros; `embedded` is another packet's bytes, with no
 * length before them; `key64` is a u64 that is read as a bigint, since all its bits matter;
 * `flag` takes no bytes, and only lets the writer choose between conditional fields.
 */
export type FieldType = ElementType | `${ElementType | "char"}[${number}]` | "key64" | "embedded" | "flag";

/** When a field is there. A name is looked for beside the field, then further out; dots lead into structs. */
export interface Condition {
  /** Any of these is neither zero nor empty. */
  readonly if?: readonly string[];
  /** All of these are zero or empty. */
  readonly unless?: readonly string[];
  /** The named field has one of these values. */
  readonly is?: readonly [string, ...number[]];
  readonly isNot?: readonly [string, ...number[]];
  /** The packet may end before this field. It is written only when given. */
  readonly optional?: boolean;
}

export interface ValueField extends Condition {
  readonly type: FieldType;
  /** The type that the field has instead when its condition fails. */
  readonly else?: NumberType;
  /** A 16-bit number below this limit takes one byte; any other takes `marker` (the limit, by default) and two. */
  readonly grow?: number;
  readonly marker?: number;
}

export interface StructField extends Condition {
  readonly struct: Fields;
  readonly times?: number;
}

export interface ListField extends Condition {
  readonly list: Fields;
  /** The earlier field that holds the length. The writer fills it in, and drops the entries that it cannot count. */
  readonly count: string;
}

/** A bare number is that many bytes of padding. */
export type Field = number | FieldType | ValueField | StructField | ListField;
/** In the order of the wire. Numbers are little-endian, and text is Latin-1. */
export type Fields = { readonly [name: string]: Field };

export type OpcodeName = `OP_${string}`;

export interface Layout {
  readonly name: string;
  /** The struct in EQ2Emu's XML from which further client versions can be imported. */
  readonly struct?: string;
  /** By first client version, where clients differ. */
  readonly opcode?: OpcodeName | { readonly [version: number]: OpcodeName };
  /** Whether the packet travels inside `OP_ClientCmdMsg`. */
  readonly command?: boolean;
  /** By the first client version that has these fields. */
  readonly versions: { readonly [version: number]: Fields };
}

/** What one range of client versions speaks. */
export interface Dialect {
  readonly first: number;
  readonly last: number;
  readonly opcodes: Readonly<Record<string, number>>;
  /** Versions by layout name, used instead of a layout's own. */
  readonly layouts?: Readonly<Record<string, Layout["versions"]>>;
}

/** The entry with the highest version at or below the client's. */
export function pickVersion<T>(versions: { readonly [version: number]: T }, version: number): T | undefined {
  return versions[
    Math.max(
      ...Object.keys(versions)
        .map(Number)
        .filter((first) => first <= version),
    )
  ];
}

/** A packet that does not fit its layout, or a layout that makes no sense. */
export class CodecError extends Error {
  override name = "CodecError";
}
