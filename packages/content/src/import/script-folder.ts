import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { UserError } from "@shardwright/schema/user-error";
import type { Report } from "./report.ts";

/** Scripts here can be found by name while the server runs, so all of them are taken, bound or not. */
const TAKEN_WHOLE = /^(spawnscripts|zonescripts|itemscripts|regionscripts|playerscripts|quests)\/.*\.lua$/;
const LOADS_MODULE = /\b(?:require|dofile|loadfile)\s*\(?\s*["']([^"'\n]+)["']/g;

const keyOf = (path: string) =>
  posix
    .normalize(`/${path.trim().replaceAll("\\", "/")}`)
    .slice(1)
    .toLowerCase();
/** A pack counts only `.lua` files as scripts. */
const packPathOf = (path: string) => (/\.lua$/i.test(path) ? `${path.slice(0, -4)}.lua` : `${path}.lua`);

export const withoutLuaComments = (source: string) => source.replace(/--\[(=*)\[[\s\S]*?\]\1\]|--.*/g, "");

function* filesUnder(root: string, folder = ""): Iterable<string> {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".")) continue;
    const path = posix.join(folder, entry.name);
    const target = entry.isSymbolicLink() ? statSync(join(root, path), { throwIfNoEntry: false }) : entry;
    if (target?.isFile()) yield path;
    // A server's folder often links to its script folders. Deeper links could loop.
    else if (target?.isDirectory() && (folder === "" || entry.isDirectory())) yield* filesUnder(root, path);
  }
}

/** An operator's Lua scripts, found whatever the letter case or slashes of the path that names them. */
export class ScriptFolder {
  readonly #root: string;
  readonly #report: Report;
  readonly #paths = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #missing = new Set<string>();

  constructor(root: string, report: Report) {
    this.#root = root;
    this.#report = report;
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`There is no folder ${root}`);
    for (const path of filesUnder(root)) {
      const key = keyOf(path);
      if (this.#paths.has(key)) report.fault("scripts left out because another differs only in letter case", path);
      else this.#paths.set(key, path);
      if (TAKEN_WHOLE.test(key)) this.#taken.add(this.#paths.get(key) ?? path);
    }
    if (this.#taken.size === 0) {
      throw new UserError(
        `${root} holds no scripts. Give --scripts the folder that has SpawnScripts and Quests in it.`,
      );
    }
  }

  #find(written: string): string | undefined {
    const key = keyOf(written);
    const module = `${key.replaceAll(".", "/")}.lua`;
    return this.#paths.get(`${key}.lua`) ?? this.#paths.get(key) ?? this.#paths.get(module);
  }

  #take(written: string, fault: string): string | undefined {
    const path = this.#find(written);
    if (path !== undefined) this.#taken.add(path);
    else if (!this.#missing.has(written)) {
      this.#missing.add(written);
      this.#report.fault(fault, written);
    }
    return path;
  }

  /** Takes a script that the data names, and gives its path in the pack. */
  bind(written: string): string | undefined {
    const path = this.#take(written, "scripts that the dump names but the folder lacks");
    return path && packPathOf(path);
  }

  /** A script's text, without taking it. */
  read(written: string): string | undefined {
    const path = this.#find(written);
    return path && readFileSync(join(this.#root, path), "latin1");
  }

  /** Copies what was taken, and the modules that it loads. */
  copyTo(folder: string, onProgress: (share: number) => void): void {
    const folders = new Set<string>();
    let done = 0;
    // A module joins the set while the loop runs, and so gets its own turn.
    for (const path of this.#taken) {
      const bytes = readFileSync(join(this.#root, path));
      for (const [, module = ""] of withoutLuaComments(bytes.toString("latin1")).matchAll(LOADS_MODULE)) {
        this.#take(module, "modules that a script loads but the folder lacks");
      }
      const target = join(folder, packPathOf(path));
      if (!folders.has(dirname(target))) mkdirSync(dirname(target), { recursive: true });
      folders.add(dirname(target));
      writeFileSync(target, bytes);
      onProgress(++done / this.#taken.size);
    }
    this.#report.take("scripts", done);
  }
}
