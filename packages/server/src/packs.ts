import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "@shardwright/schema/config";
import { starterWorld } from "@shardwright/starter-world";
import { workerFile } from "./worker-file.ts";

/** No pack means the starter world, and so does the word `starter`, unless a folder has that name. */
export const packFolders = (packs: readonly string[]): string[] =>
  packs.length === 0
    ? [starterWorld]
    : packs.map((pack) => (pack === "starter" && !existsSync(pack) ? starterWorld : pack));

/** Where `openContent` finds and keeps things. */
export const contentSources = (config: Config) => ({
  packs: packFolders(config.packs),
  localPack: config.localPack ?? join(config.data, "local-pack"),
  cacheDir: join(config.data, "cache"),
  workerFile: workerFile("content"),
  watch: config.watchPacks,
});
