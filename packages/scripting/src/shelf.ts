import type { Content } from "@shardwright/schema/content";
import type { Kept, Machine } from "./lua/machine.ts";

interface Chunk {
  /** The last version that compiled. */
  kept?: Kept;
  error?: string;
  isOutdated: boolean;
}

export interface Script {
  readonly path: string;
  readonly account: number;
  /** Undefined while it loads, and if no version of it has loaded. */
  globals?: Kept;
  /** Why it has not loaded. */
  error?: string;
  /** The keys of its own file and of its modules. */
  readonly uses: Set<string>;
  isOutdated: boolean;
  usedMs: number;
  overranMs?: number;
}

export const keyOf = (path: string): string => path.toLowerCase().replaceAll("\\", "/");

/** The files that the argument of `require` or `dofile` may mean, first choice first. */
export function modulePaths(name: string): string[] {
  const path = name.replace(/^\.[\\/]/, "");
  return [path, `${path}.lua`, `${path.replaceAll(".", "/")}.lua`];
}

/** The compiled files and the loaded scripts. */
export class Shelf {
  readonly scripts = new Map<string, Script>();
  /** Of source, since the count was last cleared. */
  bytesCompiled = 0;
  readonly #chunks = new Map<string, Chunk>();
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** A file that has stopped compiling gives its last good version, and `complain` hears why (SC-5). */
  chunkOf(content: Content, path: string, complain: (error: string) => void): Readonly<Chunk> {
    const old = this.#chunks.get(keyOf(path));
    if (old && !old.isOutdated) return old;
    const file = content.scripts.get(path);
    const result = file ? this.#machine.compile(file.path, file.source) : { error: `there is no script ${path}` };
    this.bytesCompiled += file?.source.length ?? 0;
    const chunk: Chunk = { isOutdated: false, error: result.error, kept: old?.kept };
    if (result.error === undefined) {
      if (old?.kept) this.#machine.release(old.kept);
      chunk.kept = result.value;
    } else if (chunk.kept) complain(`${result.error}; the old version stays`);
    this.#chunks.set(keyOf(path), chunk);
    return chunk;
  }

  /** Each script that uses one of these files loads again at its next call, so a reload never stalls the tick. */
  outdate(paths: readonly string[]): void {
    const keys = new Set(paths.map(keyOf));
    for (const [key, chunk] of this.#chunks) chunk.isOutdated ||= keys.has(key);
    for (const script of this.scripts.values()) script.isOutdated ||= [...script.uses].some((key) => keys.has(key));
  }

  unload(script: Script): void {
    if (script.globals) this.#machine.release(script.globals);
    this.#machine.heap.close(script.account);
    if (this.scripts.get(keyOf(script.path)) === script) this.scripts.delete(keyOf(script.path));
  }

  dropUnusedChunks(): void {
    const used = new Set([...this.scripts.values()].flatMap(({ uses }) => [...uses]));
    for (const [key, { kept }] of this.#chunks) {
      if (used.has(key)) continue;
      if (kept) this.#machine.release(kept);
      this.#chunks.delete(key);
    }
  }
}
