import { createHash } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";

/** Of OWASP's equally strong settings for Argon2id (the library's default kind), the one that needs least memory. */
const ARGON2 = { memoryCost: 7168, timeCost: 5, parallelism: 1 };
/** Marks Argon2id over EQ2Emu's unsalted SHA-512 of the password. */
const WRAPPED = "sha512+";
/** Half of libuv's pool, so that files and zlib never wait behind a crowd of logins. */
const AT_ONCE = 2;
const MOST_WAITING = 4096;

export interface Passwords {
  hash(secret: string): Promise<string>;
  verify(secret: string, stored: string): Promise<boolean>;
  /** A hash to store for an account whose password is known only by its SHA-512, in hex. */
  wrapSha512(digest: string): Promise<string>;
}

export const isWrapped = (stored: string): boolean => stored.startsWith(WRAPPED);

/** Hashes on libuv's threads, a few at a time and in order. Rejects when too many wait. */
export function createPasswords(): Passwords {
  const waiting: (() => void)[] = [];
  let running = 0;
  async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (waiting.length >= MOST_WAITING) throw new Error("too many passwords are waiting to be checked");
    if (running < AT_ONCE) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  }
  return {
    hash: (secret) => inTurn(() => hash(secret, ARGON2)),
    verify(secret, stored) {
      if (!isWrapped(stored)) return inTurn(() => verify(stored, secret));
      const digest = createHash("sha512").update(secret, "latin1").digest("hex");
      return inTurn(() => verify(stored.slice(WRAPPED.length), digest));
    },
    wrapSha512: async (digest) => WRAPPED + (await inTurn(() => hash(digest.toLowerCase(), ARGON2))),
  };
}
