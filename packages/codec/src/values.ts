import type { ColorType, Layout, NumberType, TextType } from "./layout.ts";

type VersionsOf<L extends Layout> = L["versions"][keyof L["versions"]];
type NamesOf<F> = F extends unknown ? { [K in keyof F]: F[K] extends number ? never : K }[keyof F] : never;
type FieldOf<F, K> = F extends unknown ? (K extends keyof F ? F[K] : never) : never;
type TypeOf<Field> = Field extends string ? Field : Field extends { type: infer T } ? T : never;
type Single<Field> = Field extends { times: number } ? never : Field extends { struct: infer F } ? F : never;
type Many<Field> = Field extends { list: infer F } | { struct: infer F; times: number } ? F : never;

type Input<T> = T extends "u64" | "i64" | "key64"
  ? number | bigint
  : T extends NumberType | "flag"
    ? number | boolean
    : T extends TextType | `char[${number}]`
      ? string
      : T extends ColorType
        ? readonly number[]
        : T extends `${infer Element}[${number}]`
          ? ArrayLike<Input<Element> | undefined>
          : Uint8Array;

type Output<T> = T extends NumberType | "flag"
  ? number
  : T extends TextType | `char[${number}]`
    ? string
    : T extends ColorType
      ? [number, number, number]
      : T extends `${infer Element}[${number}]`
        ? Output<Element>[]
        : T extends "key64"
          ? bigint
          : Buffer;

type Inputs<F> = {
  -readonly [K in NamesOf<F>]?:
    | Input<TypeOf<FieldOf<F, K>>>
    | ([Single<FieldOf<F, K>>] extends [never] ? never : Inputs<Single<FieldOf<F, K>>>)
    | ([Many<FieldOf<F, K>>] extends [never] ? never : readonly (Inputs<Many<FieldOf<F, K>>> | undefined)[]);
};

type Outputs<F> = {
  -readonly [K in NamesOf<F>]:
    | Output<TypeOf<FieldOf<F, K>>>
    | ([Single<FieldOf<F, K>>] extends [never] ? never : Outputs<Single<FieldOf<F, K>>>)
    | ([Many<FieldOf<F, K>>] extends [never] ? never : Outputs<Many<FieldOf<F, K>>>[]);
};

/** What a writer takes: the fields of all versions. One that is left out is zero; one that the version lacks is ignored. */
export type Values<L extends Layout> = Inputs<VersionsOf<L>>;
/** What a reader gives: the fields of all versions. One that the packet lacks is zero or empty. */
export type Decoded<L extends Layout> = Outputs<VersionsOf<L>>;
