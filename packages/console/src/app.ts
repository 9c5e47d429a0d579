import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "@shardwright/schema/user-error";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import type { Door, Env } from "./access.ts";
import { apiRoutes } from "./api.ts";
import { downloadRoutes } from "./downloads.ts";
import { checkHostAndOrigin, isLoopback } from "./hosts.ts";
import { LOGIN_STYLE_HASH, loginPage, loginRoutes } from "./login.ts";
import { renderMetrics } from "./metrics.ts";
import type { Subject } from "./subject.ts";
import type { Taps } from "./taps.ts";

const MAX_BODY_BYTES = 16_384;
const NEEDS_ACCESS = "This needs the token in the link that the server printed, or a staff login.";

export interface Site {
  bind: string;
  /** Names that it answers to, besides localhost and any IP address. */
  hosts: readonly string[];
  /** Where the built page lies. */
  pageFolder: string;
}

const headers = secureHeaders({
  // With "no-referrer", browsers would send the login form without its origin.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'", LOGIN_STYLE_HASH],
    connectSrc: ["'self'"],
    imgSrc: ["data:"],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
});

export function createApp(subject: Subject, { bind, hosts, pageFolder }: Site, door: Door, taps: Taps | undefined) {
  async function file(c: Context<Env>, name: string, type: string) {
    const text = await readFile(join(pageFolder, name), "utf8").catch(() => undefined);
    if (text === undefined) return c.text("The console's page is not built. Run `npm run build`.", 404);
    return c.body(text, 200, { "Content-Type": `text/${type}; charset=utf-8` });
  }

  return new Hono<Env>()
    .onError((error, c) => {
      if (error instanceof HTTPException) return c.text(error.message, error.status);
      subject.logs("CONSOLE").error(`${c.req.method} ${c.req.path} failed: ${messageOf(error)}`, { err: error });
      return c.text("That failed because of a fault in the server. It has been logged.", 500);
    })
    .use(headers, checkHostAndOrigin(hosts), async (c, next) => {
      c.header("Cache-Control", "no-store");
      await next();
    })
    .post("*", bodyLimit({ maxSize: MAX_BODY_BYTES, onError: (c) => c.text("That request is too large.", 413) }))
    .get("/health", (c) => {
      const problem = subject.live?.problem();
      return c.json({ ok: problem === undefined, problem }, problem === undefined ? 200 : 503);
    })
    .get("/metrics", async (c) => {
      // A proxy on this machine would reach a loopback port too, but under another name.
      const isLocal = isLoopback(bind) && isLoopback(new URL(c.req.url).hostname);
      if (!isLocal && !door.identify(c)) return c.text(NEEDS_ACCESS, 401);
      const { text, contentType } = await renderMetrics(subject);
      return c.body(text, 200, { "Content-Type": contentType });
    })
    .route("/", loginRoutes(subject, door))
    .use(async (c, next) => {
      const staff = door.identify(c);
      if (!staff) return c.req.path === "/" ? c.html(loginPage(), 401) : c.text(NEEDS_ACCESS, 401);
      c.set("staff", staff);
      return next();
    })
    .get("/", (c) => {
      if (c.req.query("token") === door.token) door.signIn(c, c.var.staff);
      return file(c, "index.html", "html");
    })
    .get("/main.js", (c) => file(c, "main.js", "javascript"))
    .get("/main.css", (c) => file(c, "main.css", "css"))
    .route("/", downloadRoutes(subject))
    .route("/api", apiRoutes(subject, taps));
}
