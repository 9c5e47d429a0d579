import { Hono } from "hono";
import { listen } from "./listen.ts";

export interface ConsoleOptions {
  bind: string;
  port: number;
  /** Why players cannot log in just now. */
  problem(): string | undefined;
}

export interface ConsoleServer {
  readonly port: number;
  /** What start-up prints. */
  readonly link: string;
  close(): Promise<void>;
}

export async function startConsole({ bind, port, problem }: ConsoleOptions): Promise<ConsoleServer> {
  const app = new Hono().get("/health", (c) => {
    const cause = problem();
    return c.json({ ok: cause === undefined, problem: cause }, cause === undefined ? 200 : 503);
  });
  const server = await listen(app.fetch, bind, port);
  return { ...server, link: `http://${bind}:${server.port}/health` };
}
