import { readdirSync, type Stats, statSync } from "node:fs";
import { join, sep } from "node:path";
import { MANIFEST_FILE, SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { UserError } from "@shardwright/schema/user-error";
import { LIMITS } from "./limits.ts";

export type FileType = "yaml" | "jsonLines" | "script";

export interface PackFile {
  /** With the pack's folder before it. */
  path: string;
  /** Within the pack, with forward slashes. */
  name: string;
  type: FileType;
  size: number;
  modifiedMs: number;
}

export interface PackListing {
  manifest?: PackFile;
  /** By name, so that the file system's order changes nothing. */
  files: PackFile[];
  /** Files that look meant for the pack, but are not read. */
  strays: string[];
  folders: string[];
}

const STRAY = /\.lua$|\.(ya?ml|jsonl|lua)\.txt$/i;

/** Hidden files, and editors' locks and backups. */
export const isTemporary = (name: string): boolean =>
  /^[.#~]|~$|\.(sw[a-p]|tmp|bak|orig)$|^node_modules$|^__MACOSX$/i.test(name);

export const isManifest = (name: string): boolean => name.toLowerCase().replace(/\.yml$/, ".yaml") === MANIFEST_FILE;

function typeOf(name: string): FileType | undefined {
  if (/\.ya?ml$/i.test(name)) return "yaml";
  if (/\.(jsonl|ndjson)$/i.test(name)) return "jsonLines";
  return /\.lua$/i.test(name) && name.toLowerCase().startsWith(`${SCRIPTS_FOLDER}/`) ? "script" : undefined;
}

export function listPack(folder: string): PackListing {
  const listing: PackListing = { files: [], strays: [], folders: [] };
  const visited = new Set<string>();
  let seen = 0;
  const visit = (directory: string, stats: Stats, prefix: string, depth: number): void => {
    if (visited.has(`${stats.dev}:${stats.ino}`)) return; // A link back into the pack.
    if (depth > LIMITS.folderDepth) throw new UserError(`its folders nest more than ${LIMITS.folderDepth} deep`);
    visited.add(`${stats.dev}:${stats.ino}`);
    const entries = readdirSync(directory).sort();
    if (depth > 0 && entries.some(isManifest)) return; // Another pack, such as the local one.
    listing.folders.push(directory);
    for (const entry of entries) {
      if (isTemporary(entry)) continue;
      if (++seen > LIMITS.files) throw new UserError(`it holds more than ${LIMITS.files} files`);
      const [path, name] = [directory + sep + entry, prefix + entry];
      const found = statSync(path, { throwIfNoEntry: false });
      const type = typeOf(name);
      if (found?.isDirectory()) visit(path, found, `${name}/`, depth + 1);
      else if (found?.isFile() && type) {
        const file = { path, name, type, size: found.size, modifiedMs: found.mtimeMs };
        if (isManifest(name)) listing.manifest = file;
        else listing.files.push(file);
      } else if (STRAY.test(name)) listing.strays.push(path);
    }
  };
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory())
    throw new UserError(stats ? "a pack is a folder, and this is a file" : "there is no such folder");
  visit(join(folder, "."), stats, "", 0);
  return listing;
}
