import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { HttpBindings } from "@hono/node-server";
import { ROLES } from "@shardwright/schema/config";
import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { LRUCache } from "lru-cache";
import type { Staff } from "./shapes.ts";

const MAX_SESSIONS = 256;
const SESSION_SECONDS = 12 * 3600;
/** An account is logged as "name (console)", so none can pass for this. */
const TOKEN_HOLDER: Staff = { name: "(console token)", status: ROLES.admin };

export type Env = { Bindings: HttpBindings; Variables: { staff: Staff } };

const drawSecret = () => randomBytes(24).toString("base64url");
const digestOf = (text: string) => createHash("sha256").update(text).digest();

/** Knows who a request is from. A cookie holds a session of its own, and never the token. */
export function createDoor(token = drawSecret()) {
  const sessions = new LRUCache<string, Staff>({ max: MAX_SESSIONS, ttl: SESSION_SECONDS * 1000 });
  /** For each login under way, the accounts that have been signed out since it began. */
  const logins = new Set<Set<number | undefined>>();
  // Browsers share cookies between ports, so two servers on one machine need two names.
  const cookieName = (c: Context<Env>) => `shardwright-${c.env.incoming.socket.localPort}`;
  const sessionOf = (c: Context<Env>) => getCookie(c, cookieName(c)) ?? "";
  return {
    token,
    identify(c: Context<Env>): Staff | undefined {
      const shown = c.req.query("token") ?? /^Bearer (.+)$/i.exec(c.req.header("authorization") ?? "")?.[1];
      if (shown !== undefined && timingSafeEqual(digestOf(shown), digestOf(token))) return TOKEN_HOLDER;
      return sessions.get(sessionOf(c));
    },
    signIn(c: Context<Env>, staff: Staff): void {
      const session = drawSecret();
      sessions.delete(sessionOf(c));
      sessions.set(session, staff);
      const secure = c.req.header("x-forwarded-proto") === "https";
      setCookie(c, cookieName(c), session, { httpOnly: true, sameSite: "Strict", maxAge: SESSION_SECONDS, secure });
    },
    signOut(c: Context<Env>): void {
      sessions.delete(sessionOf(c));
      deleteCookie(c, cookieName(c));
    },
    /** Checking a password takes a while. Undefined if the account was signed out meanwhile. */
    async check<Outcome extends Staff | { refusal: string }>(login: () => Promise<Outcome>) {
      const signedOut = new Set<number | undefined>();
      logins.add(signedOut);
      const outcome = await login().finally(() => logins.delete(signedOut));
      return "accountId" in outcome && signedOut.has(outcome.accountId) ? undefined : outcome;
    },
    signOutAccount(accountId: number): void {
      for (const signedOut of logins) signedOut.add(accountId);
      for (const [session, staff] of [...sessions]) if (staff.accountId === accountId) sessions.delete(session);
    },
  };
}

export type Door = ReturnType<typeof createDoor>;
