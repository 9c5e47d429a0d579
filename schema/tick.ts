import type { ClientRequest, ServerMessage } from "./messages/index.ts";
import type { SpawnFeed } from "./spawn.ts";

/** Names one client's connection to a world port, and is never reused while the process lives. 0 is none. */
export type SessionId = number;

export type SessionInput =
  /** The client has shown a valid one-time code. */
  | { kind: "connected"; session: SessionId; accountId: number; characterId: number; clientVersion: number }
  | { kind: "request"; session: SessionId; request: ClientRequest }
  | { kind: "disconnected"; session: SessionId }
  /** A fresh worker knows no spawns, so each must be defined again before it next appears. */
  | { kind: "workerReplaced" };

/** Everything that reaches the tick, as plain JSON. The same inputs give the same world. */
export type TickInput =
  | SessionInput
  | { kind: "answer"; id: number; value?: unknown; error?: string }
  | { kind: "notice"; topic: string; payload: unknown };

/** The tick's way out to clients. Calls keep their order, the feed's included. */
export interface Wire {
  /** Serialises at once, so the caller may reuse both arguments. */
  send(sessions: readonly SessionId[], message: ServerMessage): void;
  readonly spawns: SpawnFeed;
  /** Ends the tick's output and wakes the workers. */
  flush(): void;
}
