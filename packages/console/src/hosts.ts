import { isIP } from "node:net";
import type { MiddlewareHandler } from "hono";

export const isLoopback = (host: string): boolean => /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(host);

/** Refuses a name that somebody else has pointed at this machine, and a request made by another site's page. */
export function checkHostAndOrigin(hosts: readonly string[]): MiddlewareHandler {
  const names = new Set(hosts.map((host) => host.toLowerCase()));
  return async (c, next) => {
    const { host, hostname } = new URL(c.req.url);
    if (!names.has(hostname) && !isLoopback(hostname) && !isIP(hostname.replace(/^\[|\]$/g, ""))) {
      return c.text("The console does not answer to this host name. Add it to the setting console.hosts.", 403);
    }
    const origin = c.req.header("origin");
    if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
      return c.text("The console answers only its own page.", 403);
    }
    return next();
  };
}
