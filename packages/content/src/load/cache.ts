import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { Layer } from "../layers/format.ts";

/** A smaller layer compiles in about the time that it takes to read. */
const MIN_BYTES = 256 * 1024;
const CACHED_FILE = /^[\da-f]{40}-\d+\.layer/;

export const isWorthCaching = ({ bytes }: Layer): boolean => bytes.byteLength >= MIN_BYTES;

/** A file is named `<key>-<checksum>.layer`. One that is missing, unreadable or damaged is only a miss. */
export function readCached(folder: string, key: string): Layer | undefined {
  let descriptor: number | undefined;
  try {
    const name = readdirSync(folder).find((file) => file.startsWith(key) && file.endsWith(".layer"));
    if (!name) return undefined;
    descriptor = openSync(join(folder, name), "r");
    const bytes = new SharedArrayBuffer(fstatSync(descriptor).size);
    const view = Buffer.from(bytes);
    readSync(descriptor, view);
    return name === `${key}-${crc32(view)}.layer` ? { key, bytes } : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Stores the `fresh` layers, and deletes all but those `inUse`. */
export function updateCache(folder: string, fresh: readonly Layer[], inUse: readonly Layer[]): void {
  if (fresh.length === 0) return;
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const stale = CACHED_FILE.test(name) && !inUse.some(({ key }) => name.startsWith(key));
    if (stale) rmSync(join(folder, name), { force: true });
  }
  for (const { key, bytes } of fresh) {
    const view = Buffer.from(bytes);
    const file = join(folder, `${key}-${crc32(view)}.layer`);
    writeFileSync(`${file}.${process.pid}`, view);
    renameSync(`${file}.${process.pid}`, file);
  }
}
