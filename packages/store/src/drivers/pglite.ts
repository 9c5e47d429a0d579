// Making and starting PGlite.
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { PGlite, type PGliteOptions } from "@electric-sql/pglite";

const SETTINGS = ["shared_buffers=16MB", "min_wal_size=4MB", "max_wal_size=64MB"];

/**
 * V8's optimising compiler spends seconds of CPU and much memory on PostgreSQL, more than it ever wins back here. A
 * module keeps the tiering that it was compiled under, so other WebAssembly, such as Lua, is still optimised.
 */
function compileUnoptimised(name: string): object {
  const folder = dirname(createRequire(import.meta.url).resolve("@electric-sql/pglite"));
  const bytes = readFileSync(join(folder, name));
  const { Module } = Reflect.get(globalThis, "WebAssembly");
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  try {
    return new Module(bytes);
  } finally {
    setFlagsFromString("--wasm-dynamic-tiering");
  }
}

const engineOptions = (): PGliteOptions => ({
  pgliteWasmModule: compileUnoptimised("pglite.wasm"),
  startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ["-c", setting])],
});

/** Made aside and then renamed, since PGlite cannot open a folder that it was killed while making. */
export async function createCluster(folder: string, unfinished: string, options = engineOptions()): Promise<void> {
  rmSync(unfinished, { recursive: true, force: true });
  const pglite = await PGlite.create(unfinished, {
    ...options,
    initdbWasmModule: compileUnoptimised("initdb.wasm"),
    initDbStartParams: ["--wal-segsize=1", "--set=shared_buffers=16MB"],
  });
  await pglite.close();
  renameSync(unfinished, folder);
}

/**
 * PostgreSQL aborts when it cannot write its log. PGlite swallows that and calls it again, which may then wait for ever
 * for a lock that the aborted statement holds. So the abort is caught where it happens.
 */
function hearAborts(onAbort: (error: Error) => void): PGliteOptions {
  let cause = "the embedded database aborted";
  const abort = () => onAbort(new Error(cause));
  const setup = async (_: unknown, options: object) => ({ emscriptenOpts: { ...options, onAbort: abort } });
  return {
    extensions: { aborts: { name: "aborts", setup } },
    onStderr(line) {
      cause = /PANIC: +(.+)/.exec(line)?.[1] ?? cause;
      return false;
    },
  };
}

export async function startPglite(folder: string, onAbort: (error: Error) => void): Promise<PGlite> {
  const options = engineOptions();
  if (!existsSync(folder)) await createCluster(folder, `${folder}.new`, options);
  // Without this file PGlite would make a new, empty database over what is left of the old one.
  if (!existsSync(join(folder, "PG_VERSION"))) throw new Error("its files are incomplete");
  return PGlite.create(folder, { ...options, ...hearAborts(onAbort) });
}
