import type { Look } from "./look.ts";

/** Admits one character to a world port, once. */
export interface Ticket {
  accountId: number;
  code: number;
  port: number;
  address: string;
  /** Given instead of `address` to peers on a private network. */
  lanAddress?: string;
}

export interface CharacterDraft {
  name: string;
  race: number;
  gender: number;
  classId: number;
  deity: number;
  startingCity: number;
  clientVersion: number;
  look: Look;
  /** A client names its models by file; the lobby finds their ids. Keys are the model fields of `Look`. */
  modelFiles: { classic: Record<string, string>; soga: Record<string, string> };
}

export interface CharacterSummary {
  id: number;
  name: string;
  race: number;
  gender: number;
  classId: number;
  level: number;
  look: Look;
  zone: { name: string; file: string; description: string };
  createdAtMs: number;
  playedAtMs: number;
}

export type LoginRefusal = "wrongPassword" | "banned" | "throttled" | "unavailable";
export type CreateRefusal =
  "nameTaken" | "nameLength" | "nameForm" | "nameFiltered" | "badChoice" | "full" | "unavailable";
export type PlayRefusal = "notYours" | "banned" | "unavailable";

/** What the gateway's workers ask of the main thread, outside the tick. */
export interface Lobby {
  world(): Promise<{ name: string; players: number; maxCharacters: number }>;
  login(name: string, password: string, address: string): Promise<{ accountId: number } | { refusal: LoginRefusal }>;
  characters(accountId: number): Promise<CharacterSummary[]>;
  create(accountId: number, draft: CharacterDraft): Promise<{ characterId: number } | { refusal: CreateRefusal }>;
  delete(accountId: number, characterId: number): Promise<boolean>;
  play(accountId: number, characterId: number): Promise<{ ticket: Ticket } | { refusal: PlayRefusal }>;
  /** Uses up a ticket, and names its character. */
  redeem(accountId: number, code: number, address: string): Promise<number | undefined>;
}
