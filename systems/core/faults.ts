import { messageOf } from "@shardwright/schema/user-error";
import type { World } from "./world.ts";

/** An action that the rules forbid. Its text goes to whoever tried. */
export class Refusal extends Error {}

/** Ends the running command or request. Call it before changing anything. */
export function refuse(cause: string): never {
  // Nobody reads a refusal's stack, and taking it costs more than most commands.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const refusal = new Refusal(cause);
  Error.stackTraceLimit = stackTraceLimit;
  throw refusal;
}

export function reportFault(world: World, during: string, error: unknown): void {
  world.logs("TICK").error(`${during} failed: ${messageOf(error)}`, { err: error });
}

/** Runs one action, so that its failure costs only that action. */
export function attempt(world: World, during: string, action: () => void, refused?: (cause: string) => void): void {
  try {
    action();
  } catch (error) {
    if (refused && error instanceof Refusal) return refused(error.message);
    reportFault(world, during, error);
    refused?.("That failed because of a fault in the server. It has been logged.");
  }
}
