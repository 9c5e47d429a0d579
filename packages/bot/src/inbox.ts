import type { OpcodeName } from "@shardwright/codec";

/** Past this, the oldest messages of that name are forgotten. */
const MAX_KEPT = 2_000;
/** For conditions that no message announces. */
const POLL_MS = 25;

/** Messages that nobody has taken yet, and those who wait for something. */
export class Inbox {
  readonly #kept = new Map<OpcodeName, Buffer[]>();
  readonly #waiters = new Set<() => void>();

  keep(name: OpcodeName, body: Buffer): void {
    const bodies = this.#kept.get(name);
    if (!bodies) this.#kept.set(name, [body]);
    else if (bodies.push(body) > MAX_KEPT) bodies.shift();
  }

  clear(): void {
    this.#kept.clear();
  }

  /** Takes up to `limit` messages that `accept` makes something of, oldest first. */
  take<T>(name: OpcodeName, accept: (body: Buffer) => T | undefined, limit = MAX_KEPT): T[] {
    const taken: T[] = [];
    const left = this.#kept.get(name)?.filter((body) => {
      const value = taken.length < limit ? accept(body) : undefined;
      if (value !== undefined) taken.push(value);
      return value === undefined;
    });
    if (left) this.#kept.set(name, left);
    return taken;
  }

  wake(): void {
    if (this.#waiters.size > 0) for (const check of this.#waiters) check();
  }

  /** Resolves to the first truthy result of `look`, and rejects with what it throws. */
  wait<T>(look: () => T): Promise<NonNullable<Exclude<T, false>>> {
    return new Promise((resolve, reject) => {
      const check = () => {
        try {
          const found = look();
          if (!found) return;
          resolve(found as NonNullable<Exclude<T, false>>);
        } catch (error) {
          reject(error);
        }
        clearInterval(poll);
        this.#waiters.delete(check);
      };
      const poll = setInterval(check, POLL_MS);
      this.#waiters.add(check);
      check();
    });
  }
}
