import type { Ticket } from "../lobby.ts";

export type SessionRequest =
  /** `name` is looked up in the command list that this client was sent. */
  { type: "command"; name: string; rest: string } | { type: "abortCamp" } | { type: "quit" };

/** What a line of text is about; the client picks its colour and window by this. */
export type TextTone = "info" | "refusal" | "reward" | "loot" | "combat" | "narrative" | "broadcast";

export type SessionMessage =
  | { type: "commandList"; names: readonly string[] }
  | { type: "text"; tone: TextTone; text: string }
  | { type: "popup"; text: string; seconds?: number; color?: readonly [number, number, number] }
  | { type: "campStarted"; seconds: number; toDesktop: boolean }
  | { type: "campAborted" }
  | { type: "changeZone"; ticket: Ticket }
  /** Ends the session once everything before it has been sent. */
  | { type: "goodbye"; reason: "camped" | "replaced" | "kicked" | "shutdown" | "failed" };
