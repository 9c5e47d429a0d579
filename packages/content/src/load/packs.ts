import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { describeFault, type Fault } from "@shardwright/schema/content";
import { SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { BASE } from "../base/index.ts";
import { type Compiled, compileLayer } from "../compile/layer.ts";
import { sourceOf } from "../compile/source.ts";
import { LIMITS } from "../files/limits.ts";
import { readManifest, type SourceFile } from "../files/read.ts";
import { listPack } from "../files/scan.ts";
import type { Layer } from "../layers/format.ts";
import { readCached } from "./cache.ts";
import { type CompiledPack, keyOfAll, layersOf, tablesOf } from "./compiled-pack.ts";
import type { Compiling, LayerResult } from "./compiling.ts";
import { type Part, roundsOf } from "./parts.ts";

export interface LoadOptions {
  packs: readonly string[];
  /** Layered last. It need not exist, nor have a manifest. */
  localPack?: string;
  /** The built `worker.ts`, for threads that compile bulk. */
  workerFile?: string;
  cache?: { folder: string; programVersion: string };
  /** What is loaded now, the base first. */
  previous?: readonly CompiledPack[];
  /** The packs whose files may have changed since. If left out, all. */
  dirty?: readonly string[];
  /** A file of the local pack as it is about to be written. */
  pending?: { name: string; text: string };
}

export interface Loaded {
  /** The base first. */
  packs: CompiledPack[];
  faults: Fault[];
  refused: Compiled["refused"];
  /** A whole pack could not be read, so what refers to it would only add noise. */
  unreadable?: boolean;
  /** The faultless layers that came from neither `previous` nor the cache. */
  fresh: Layer[];
  /** By pack, the folders in it, for those that were looked at. */
  folders: Record<string, string[]>;
}

/** Hand-written files go by their bytes, and bulk by size and time, which spares a restart from reading it. */
function fingerprint(over: string, files: readonly SourceFile[]): string {
  const hash = createHash("sha1").update(over);
  for (const { path, type, size, modifiedMs, text } of files) {
    hash.update(`\0${path}\0`);
    hash.update(type === "yaml" && size <= LIMITS.yamlBytes ? (text ?? readFileSync(path)) : `${size} ${modifiedMs}`);
  }
  return hash.digest("hex");
}

function checkLocalPack(localPack: string, folder: string, imported: boolean, { packs }: LoadOptions): void {
  if (imported && (localPack + sep).startsWith(folder + sep))
    throw new UserError("an import would wipe the staff edits in it; give `localPack` a folder elsewhere");
  if (localPack === folder && packs.some((pack) => resolve(pack) === folder))
    throw new UserError("it is the local pack too; give `localPack` a folder of its own, which may lie within it");
}

function filesOf(folder: string, options: LoadOptions, loaded: Loaded): { files: SourceFile[]; imported: boolean } {
  const isLocal = folder === options.localPack;
  const pending = isLocal ? options.pending : undefined;
  const listing = isLocal && !existsSync(folder) ? { files: [], strays: [], folders: [] } : listPack(folder);
  loaded.folders[folder] = listing.folders;
  const imported = isLocal && !listing.manifest ? false : readManifest(listing.manifest).imported;
  if (options.localPack !== undefined) checkLocalPack(resolve(options.localPack), resolve(folder), imported, options);
  for (const file of listing.strays) {
    const message = `is not read: a pack holds .yaml and .jsonl files, and .lua files under ${SCRIPTS_FOLDER}/`;
    loaded.faults.push({ severity: "warning", message, file });
  }
  const files: SourceFile[] = listing.files.filter(({ name }) => name !== pending?.name);
  if (pending) {
    const size = Buffer.byteLength(pending.text);
    files.push({ ...pending, path: join(folder, pending.name), type: "yaml", size, modifiedMs: 0 });
  }
  return { files: files.sort((a, b) => (a.name < b.name ? -1 : 1)), imported };
}

/** The layers that one round's parts make over all those loaded so far. */
function* compileRound(parts: readonly Part[], options: LoadOptions, loaded: Loaded): Compiling<Layer[]> {
  const [beneath, tables, allBeneath] = [layersOf(loaded.packs), tablesOf(loaded.packs), keyOfAll(loaded.packs)];
  const inUse = layersOf(options.previous ?? []);
  const known = (key: string) =>
    inUse.find((layer) => layer.key === key) ?? (options.cache && readCached(options.cache.folder, key));
  const slots = parts.map((part) => {
    const { kinds, files, scope } = part;
    // Without names, a layer depends only on the program, which is in the base's key, and on its own kinds.
    const read = beneath.filter((_, at) => at === 0 || kinds.some((kind) => tables[at]?.[kind]));
    const key = fingerprint(`${read.map((layer) => layer.key)} ${kinds}`, files);
    const keyWithNames = fingerprint(`${key} ${allBeneath}`, scope === files ? [] : scope);
    return { part, key, keyWithNames, layer: known(key) ?? known(keyWithNames) };
  });
  const missing = slots.filter(({ layer }) => !layer);
  const results = yield missing.map(({ part }) => ({ type: "layer", ...part, beneath }));
  for (const [index, slot] of missing.entries()) {
    const { bytes, faults, refused, usesNames } = results[index] as LayerResult;
    slot.layer = { key: usesNames ? slot.keyWithNames : slot.key, bytes };
    loaded.refused = loaded.refused.concat(refused);
    if (faults.length === 0) loaded.fresh.push(slot.layer);
  }
  // Each part reports the faults of the files that they share.
  const faults = new Map(results.flatMap(({ faults }) => faults).map((fault) => [describeFault(fault), fault]));
  loaded.faults = loaded.faults.concat([...faults.values()]);
  return slots.flatMap(({ layer }) => layer ?? []);
}

function compileBase(options: LoadOptions): CompiledPack {
  const key = `base ${options.cache?.programVersion}`;
  return { folder: "", imported: false, layers: [{ key, bytes: compileLayer(sourceOf(BASE), []).bytes }] };
}

/** Compiles what has changed. It goes on past faults, so as to find them all. */
export function* loadPacks(options: LoadOptions): Compiling<Loaded> {
  const base = options.previous?.[0] ?? compileBase(options);
  const loaded: Loaded = { packs: [base], faults: [], refused: [], fresh: [], folders: {} };
  for (const folder of options.localPack === undefined ? options.packs : [...options.packs, options.localPack]) {
    const over = keyOfAll(loaded.packs);
    const earlier = options.previous?.[loaded.packs.length];
    if (earlier && earlier.over === over && options.dirty?.includes(folder) === false) {
      loaded.packs.push(earlier);
      continue;
    }
    try {
      const { files, imported } = filesOf(folder, options, loaded);
      const pack: CompiledPack = { folder, imported, over, layers: [] };
      loaded.packs.push(pack);
      for (const parts of roundsOf(files, imported)) pack.layers.push(...(yield* compileRound(parts, options, loaded)));
    } catch (error) {
      loaded.faults.push({ severity: "error", message: messageOf(error), file: folder });
      return { ...loaded, unreadable: true };
    }
  }
  return loaded;
}
