import { createDoor } from "./access.ts";
import { createApp, type Site } from "./app.ts";
import { listen } from "./listen.ts";
import type { Subject } from "./subject.ts";
import { createTaps } from "./taps.ts";

export type * from "./shapes.ts";
export type { LiveServer, Subject, WorldView } from "./subject.ts";

export interface ConsoleOptions extends Site {
  port: number;
  /** Drawn afresh, unless given. */
  token?: string;
}

export interface ConsoleServer {
  readonly port: number;
  /** What start-up prints. It holds the token. */
  readonly link: string;
  signOutAccount(accountId: number): void;
  close(): Promise<void>;
}

export async function startConsole(subject: Subject, options: ConsoleOptions): Promise<ConsoleServer> {
  const door = createDoor(options.token);
  const taps = subject.live && createTaps(subject, subject.live);
  const { port, close } = await listen(createApp(subject, options, door, taps).fetch, options.bind, options.port);
  return {
    port,
    link: `http://${options.bind === "0.0.0.0" ? "127.0.0.1" : options.bind}:${port}/?token=${door.token}`,
    signOutAccount: door.signOutAccount,
    async close() {
      await close();
      taps?.close();
    },
  };
}
