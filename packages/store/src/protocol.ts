// What passes between the store's handle and its worker, or a command and the server that holds the database.
import type { Config } from "@shardwright/schema/config";
import type { LogFields } from "@shardwright/schema/log";
import { messageOf, UserError } from "@shardwright/schema/user-error";

/** The database could not be asked, or could not write. The same request may work later. */
export class Unavailable extends Error {
  override name = "Unavailable";
}

export interface WorkerSettings extends Pick<Config, "data" | "database" | "backups"> {
  /** A server hears notices and does the upkeep; a command only asks. */
  serving: boolean;
}

export interface Notice {
  topic: string;
  payload: unknown;
}

export interface Failure {
  name: string;
  message: string;
}

export type Outcome = { value: unknown } | { failure: Failure };

export type ToWorker = { kind: "call"; id: number; service: string; request: unknown } | { kind: "close" };

export type FromWorker =
  | { kind: "ready"; queries: { name: string; inOrder: boolean }[] }
  | { kind: "failed"; failure: Failure }
  | { kind: "answer"; id: number; outcome: Outcome }
  | { kind: "notice"; notice: Notice }
  | { kind: "link"; problem?: string }
  | { kind: "log"; type: "info" | "warning" | "error"; text: string; fields?: LogFields };

export const failureOf = (error: unknown): Failure => ({
  name: error instanceof Error ? error.name : "Error",
  message: messageOf(error),
});

export const outcomeOf = (answer: Promise<unknown>): Promise<Outcome> =>
  answer.then(
    (value) => ({ value }),
    (error) => ({ failure: failureOf(error) }),
  );

export function errorOf({ name, message }: Failure): Error {
  if (name === "Unavailable") return new Unavailable(message);
  return name === "UserError" ? new UserError(message) : new Error(message);
}

export function unwrap(outcome: Outcome): unknown {
  if ("failure" in outcome) throw errorOf(outcome.failure);
  return outcome.value;
}
