import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Logger } from "@shardwright/schema/log";
import { messageOf } from "@shardwright/schema/user-error";
import { isTemporary } from "../files/scan.ts";

/** Saving is often several steps (empty, write, rename), so a change counts once the pack has been quiet this long. */
const QUIET_MS = 80;

/** Watches folders, not files: that sees a save by rename, and an imported world has 15,000 files in 600 folders. */
export class PackWatcher {
  readonly #onChange: (packs: string[]) => void;
  readonly #log: Logger;
  /** By pack, then by folder and inode, since a folder that is replaced needs a new watch. */
  readonly #watches = new Map<string, Map<string, FSWatcher>>();
  readonly #changed = new Set<string>();
  #timer?: NodeJS.Timeout;

  constructor(onChange: (packs: string[]) => void, log: Logger) {
    this.#onChange = onChange;
    this.#log = log;
  }

  /** Watches these folders of a pack and no others, and the folder above, for the pack being made or replaced. */
  follow(pack: string, folders: readonly string[]): void {
    const earlier = this.#watches.get(pack);
    const watches = new Map<string, FSWatcher>();
    let failure: unknown;
    let grown = false;
    const add = (folder: string, matters: (name: string) => boolean) => {
      try {
        const stats = statSync(folder, { throwIfNoEntry: false });
        if (!stats) return;
        const key = `${folder} ${stats.ino} ${stats.birthtimeMs}`;
        const known = earlier?.get(key);
        earlier?.delete(key);
        grown ||= !known;
        watches.set(key, known ?? this.#watch(pack, folder, matters));
      } catch (error) {
        failure = error;
      }
    };
    const root = resolve(pack);
    add(dirname(root), (name) => name === basename(root));
    for (const folder of folders) add(folder, (name) => !isTemporary(name));
    for (const stale of earlier?.values() ?? []) stale.close();
    this.#watches.set(pack, watches);
    if (failure)
      this.#log.warning(`Not all of ${pack} is watched, so use /reload after a change: ${messageOf(failure)}`);
    // A file may have been saved after the pack was read, but before its folder was watched.
    else if (grown) this.#notice(pack);
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watches of this.#watches.values()) for (const watcher of watches.values()) watcher.close();
    this.#watches.clear();
  }

  #watch(pack: string, folder: string, matters: (name: string) => boolean): FSWatcher {
    const watcher = watch(folder, { persistent: false }, (_, name) => {
      if (name === null || matters(name)) this.#notice(pack);
    });
    return watcher.on("error", () => this.#notice(pack));
  }

  #notice(pack: string): void {
    this.#changed.add(pack);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const packs = [...this.#changed];
      this.#changed.clear();
      this.#onChange(packs);
    }, QUIET_MS).unref();
  }
}
