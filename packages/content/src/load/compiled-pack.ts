import type { Layer } from "../layers/format.ts";
import { openLayer, type Tables } from "../layers/table.ts";

/** A pack's data and then its scripts, as separate layers, so that a change to a script leaves the data compiled. */
export interface CompiledPack {
  /** Empty for the built-in base. */
  folder: string;
  imported: boolean;
  /** The key of the layer that it was compiled over. */
  over?: string;
  layers: Layer[];
}

/** It changes with any file of any of the packs. */
export const topKey = (packs?: readonly CompiledPack[]): string | undefined => packs?.at(-1)?.layers.at(-1)?.key;

export const tablesOf = (packs: readonly CompiledPack[]): Tables[] =>
  packs.flatMap(({ layers }) => layers.map(openLayer));
