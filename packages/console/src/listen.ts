import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { messageOf, UserError } from "@shardwright/schema/user-error";

const MAX_CONNECTIONS = 256;

const CAUSES: Record<string, string> = {
  EADDRINUSE: "it is in use. Stop the program that has it, or choose another with --console-port",
  EACCES: "this user may not use that port. Choose another with --console-port",
  EADDRNOTAVAIL: "this machine has no such address. Check console.bind",
};

export async function listen(fetch: Parameters<typeof getRequestListener>[0], bind: string, port: number) {
  const server = createServer(getRequestListener(fetch, { overrideGlobalObjects: false }));
  server.maxConnections = MAX_CONNECTIONS;
  await once(server.listen(port, bind), "listening").catch((error: NodeJS.ErrnoException) => {
    const cause = CAUSES[error.code ?? ""] ?? messageOf(error);
    throw new UserError(`The console cannot listen on TCP port ${port} of ${bind}: ${cause}.`);
  });
  return {
    port: (server.address() as AddressInfo).port,
    async close(): Promise<void> {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
