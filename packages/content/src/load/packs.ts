import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Fault } from "@shardwright/schema/content";
import { SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { messageOf } from "@shardwright/schema/user-error";
import { BASE } from "../base/index.ts";
import { type Compiled, compileLayer } from "../compile/layer.ts";
import { sourceOf } from "../compile/source.ts";
import { LIMITS } from "../files/limits.ts";
import { locate } from "../files/locate.ts";
import { readFiles, readManifest, type SourceFile } from "../files/read.ts";
import { listPack } from "../files/scan.ts";
import type { Layer } from "../layers/format.ts";
import { openLayer, type Tables } from "../layers/table.ts";
import { readCached } from "./cache.ts";

/** A pack as two layers, its data and its scripts, so that a change to a script leaves the data compiled. */
export interface CompiledPack {
  folder: string;
  imported: boolean;
  /** The key of the layer that it was compiled over. */
  over: string;
  layers: Layer[];
}

export interface LoadOptions {
  packs: readonly string[];
  /** Layered last. It need not exist, nor have a manifest. */
  localPack?: string;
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
  /** Their layers, opened. */
  tables: Tables[];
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

function filesOf(folder: string, options: LoadOptions, loaded: Loaded): { files: SourceFile[]; imported: boolean } {
  const isLocal = folder === options.localPack;
  const pending = isLocal ? options.pending : undefined;
  const listing = isLocal && !existsSync(folder) ? { files: [], strays: [], folders: [] } : listPack(folder);
  loaded.folders[folder] = listing.folders;
  const imported = isLocal && !listing.manifest ? false : readManifest(listing.manifest).imported;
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

function layerOf(files: readonly SourceFile[], over: string, options: LoadOptions, loaded: Loaded): Layer {
  const key = fingerprint(over, files);
  const known =
    options.previous?.flatMap(({ layers }) => layers).find((layer) => layer.key === key) ??
    (options.cache && readCached(options.cache.folder, key));
  if (known) return known;
  const { source, faults } = readFiles(files);
  const { bytes, findings, refused } = compileLayer(source, loaded.tables);
  const texts = new Map(files.flatMap(({ path, text }) => (text === undefined ? [] : [[path, text] as const])));
  const found = faults().concat(locate(findings, texts));
  loaded.faults = loaded.faults.concat(found);
  loaded.refused = loaded.refused.concat(refused);
  const layer = { key, bytes };
  if (found.length === 0) loaded.fresh.push(layer);
  return layer;
}

function compileBase(options: LoadOptions): CompiledPack {
  const key = `base ${options.cache?.programVersion}`;
  return { folder: "", imported: false, over: "", layers: [{ key, bytes: compileLayer(sourceOf(BASE), []).bytes }] };
}

/** Compiles what has changed. It goes on past faults, so as to find them all. */
export function loadPacks(options: LoadOptions): Loaded {
  const base = options.previous?.[0] ?? compileBase(options);
  const loaded: Loaded = {
    packs: [base],
    tables: base.layers.map(openLayer),
    faults: [],
    refused: [],
    fresh: [],
    folders: {},
  };
  let top = base.layers[0]?.key ?? "";
  for (const folder of options.localPack === undefined ? options.packs : [...options.packs, options.localPack]) {
    const pack: CompiledPack = { folder, imported: false, over: top, layers: [] };
    const add = (layer: Layer) => {
      pack.layers.push(layer);
      loaded.tables.push(openLayer(layer));
      top = layer.key;
    };
    const earlier = options.previous?.[loaded.packs.length];
    loaded.packs.push(pack);
    if (earlier?.over === top && options.dirty?.includes(folder) === false) {
      pack.imported = earlier.imported;
      earlier.layers.forEach(add);
      continue;
    }
    try {
      const { files, imported } = filesOf(folder, options, loaded);
      pack.imported = imported;
      const part = (scripts: boolean) => files.filter(({ type }) => (type === "script") === scripts);
      add(layerOf(part(false), top, options, loaded));
      add(layerOf(part(true), top, options, loaded));
    } catch (error) {
      loaded.faults.push({ severity: "error", message: messageOf(error), file: folder });
      loaded.unreadable = true;
      break;
    }
  }
  return loaded;
}
