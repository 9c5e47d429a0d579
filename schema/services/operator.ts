import { defineService, defineTopic } from "@shardwright/engine";

/** A command line typed at the console. Each line of its output is announced as `consoleReplied`, with the same ticket. */
export const consoleCommand = defineTopic<{ ticket: number; name: string; status: number; line: string }>(
  "consoleCommand",
);
export const consoleReplied = defineTopic<{ ticket: number; text: string; refused: boolean }>("consoleReplied");

/** The profiler's figures, as lines of text. */
export const summariseTicks = defineService<Record<string, never>, string[]>("summariseTicks");

/** Logs everyone out, and admits nobody more. */
export const shuttingDown = defineTopic<null>("shuttingDown");
