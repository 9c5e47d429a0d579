import { createHash } from "node:crypto";
import type { Layer } from "../layers/format.ts";
import { openLayer, type Tables } from "../layers/table.ts";

/** A large pack is several layers, so that a change to one file leaves most of it compiled. */
export interface CompiledPack {
  /** Empty for the built-in base. */
  folder: string;
  imported: boolean;
  /** `keyOfAll` the packs that it was compiled over. */
  over?: string;
  layers: Layer[];
}

export const layersOf = (packs: readonly CompiledPack[]): Layer[] => packs.flatMap(({ layers }) => layers);

/** It changes with any file of any of the packs. */
export const keyOfAll = (packs: readonly CompiledPack[] = []): string =>
  layersOf(packs)
    .reduce((hash, { key }) => hash.update(key), createHash("sha1"))
    .digest("hex");

export const tablesOf = (packs: readonly CompiledPack[]): Tables[] => layersOf(packs).map(openLayer);
