import type { Codec } from "@shardwright/codec";
import { isClassic } from "./blocks.ts";

/** The packs' slot for each of a classic client's, which has one ear and no cloak. */
const CLASSIC_SLOTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 18, 20, 21, 22, 23];
const SLOTS = Array.from({ length: 25 }, (_, slot) => slot);

/** The packs' slot numbers, in the order of this client's. */
export const wornSlotsOf = (codec: Codec): readonly number[] => (isClassic(codec) ? CLASSIC_SLOTS : SLOTS);
