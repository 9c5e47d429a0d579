export { Codec, createCodecs, type Packet } from "./codec.ts";
export { importDialects, type OpcodeRow } from "./import-dialects.ts";
export { CodecError, type Dialect, type Fields, type Layout, type OpcodeName } from "./layout.ts";
export { pack, packChange, unpackInto, xorInto } from "./packing.ts";
export type { Slot } from "./slot.ts";
export type { Decoded, Values } from "./values.ts";
