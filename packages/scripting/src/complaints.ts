import type { World } from "@shardwright/systems/core/world";
import { LRUCache } from "lru-cache";

const REPEAT_MS = 60_000;
const MAX_KINDS = 1000;
const MAX_TEXT = 500;

/** Tells the log what is wrong with scripts, without flooding it, and keeps count. */
export class Complaints {
  errors = 0;
  /** Calls, by the name of what the server lacks. */
  readonly missing = new Map<string, number>();
  readonly #loggedMs = new LRUCache<string, number>({ max: MAX_KINDS });

  error(world: World, script: string, cause: string): void {
    this.errors++;
    const text = `${script} failed: ${cause.slice(0, MAX_TEXT)}`;
    const loggedMs = this.#loggedMs.get(text);
    if (loggedMs !== undefined && world.clock.nowMs - loggedMs < REPEAT_MS) return;
    this.#loggedMs.set(text, world.clock.nowMs);
    world.logs("LUA").error(text, { script });
  }

  lack(world: World, script: string, what: string): void {
    const name = what.slice(0, MAX_TEXT);
    const calls = this.missing.get(name) ?? 0;
    if (calls === 0 && this.missing.size >= MAX_KINDS) return;
    this.missing.set(name, calls + 1);
    if (calls === 0) world.logs("LUA").warning(`${script} needs ${name}, which this server lacks.`, { script });
  }
}
