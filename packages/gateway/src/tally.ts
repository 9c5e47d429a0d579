import type { Logger } from "@shardwright/schema/log";
import { messageOf } from "@shardwright/schema/user-error";

/** Clients and faults choose the names, so the number kept is bounded. */
const MAX_NAMES = 1024;

/** Counts what a worker could not use, and logs each kind once. */
export class Tally {
  readonly dropped: Record<string, number> = {};
  readonly unserved: Record<string, number> = {};
  readonly #logged = new Set<string>();
  readonly #log: Logger;

  constructor(log: Logger) {
    this.#log = log;
  }

  drop(cause: string): void {
    this.dropped[cause] = (this.dropped[cause] ?? 0) + 1;
  }

  /** `name` is missing for a number that the client's opcode table lacks. */
  unservedRequest(name = "unknown opcode"): void {
    this.unserved[name] = (this.unserved[name] ?? 0) + 1;
    if (this.#isFirst(name)) this.#log.info(`A client sent ${name}, which is not served.`);
  }

  unreadableRequest(name: string, error: unknown): void {
    this.drop("unreadable");
    if (this.#isFirst(`read ${name}`)) this.#log.warning(`A client's ${name} could not be read: ${messageOf(error)}`);
  }

  /** A fault of ours, in translating what the tick sent. */
  failure(what: string, error: unknown): void {
    this.drop("untranslatable");
    if (!this.#isFirst(`${what} ${messageOf(error)}`)) return;
    this.#log.error(
      `Could not send ${what}: ${messageOf(error)}`,
      error instanceof Error ? { stack: error.stack } : {},
    );
  }

  #isFirst(name: string): boolean {
    if (this.#logged.has(name) || this.#logged.size >= MAX_NAMES) return false;
    this.#logged.add(name);
    return true;
  }
}
