import { randomInt } from "node:crypto";
import { LRUCache } from "lru-cache";
import { createThrottle } from "./throttle.ts";

const LIFE_MS = 120_000;
const MOST_TICKETS = 20_000;
const FREE_GUESSES_PER_ADDRESS = 20;

/** The one-time codes that admit to a world port. An account has one at a time. */
export function createTickets(now: () => number) {
  const byAccount = new LRUCache<number, { code: number; characterId: number; atMs: number }>({ max: MOST_TICKETS });
  // Guesses count against their address and leave the ticket alone, or anybody could keep a player out.
  const guesses = createThrottle(FREE_GUESSES_PER_ADDRESS, now);
  return {
    issue(accountId: number, characterId: number): number {
      const code = randomInt(1, 2 ** 32);
      byAccount.set(accountId, { code, characterId, atMs: now() });
      return code;
    },
    redeem(accountId: number, code: number, address: string): number | undefined {
      if (guesses.blocks(address)) return undefined;
      const ticket = byAccount.get(accountId);
      if (ticket?.code !== code) {
        guesses.fail(address);
        return undefined;
      }
      byAccount.delete(accountId);
      return now() - ticket.atMs < LIFE_MS ? ticket.characterId : undefined;
    },
    revoke(accountId: number): void {
      byAccount.delete(accountId);
    },
    revokeFor(characterId: number): void {
      for (const [accountId, ticket] of [...byAccount])
        if (ticket.characterId === characterId) byAccount.delete(accountId);
    },
  };
}
