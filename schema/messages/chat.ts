import type { SpawnId } from "../spawn.ts";

export type ChatRequest = never;

export type ChatKind = "say" | "shout" | "emote" | "ooc" | "tell" | "group" | "channel";

export interface ChatLine {
  kind: ChatKind;
  from: string;
  text: string;
  language: number;
  /** The speaker, for one that listeners can see. */
  spawn?: SpawnId;
  /** Set only where the line is meant for one character, so that a line for many is encoded once. */
  to?: string;
  channel?: string;
  hidesBubble?: boolean;
}

export interface WhoRow {
  name: string;
  level: number;
  classId: number;
  race: number;
  status: number;
  zone: string;
}

export type ChatMessage =
  | ({ type: "chat"; understood: boolean } & ChatLine)
  /** `known` leaves out Common, which everyone has. */
  | { type: "languages"; known: readonly number[]; speaking: number }
  | { type: "availableChannels"; names: readonly string[] }
  /** `who` is left out for the one who moved. */
  | { type: "channelMove"; channel: string; move: "joined" | "left"; who?: string }
  | { type: "channelMembers"; channel: string; names: readonly string[] }
  | { type: "whoResult"; rows: readonly WhoRow[]; isCapped: boolean }
  /** Adds people to one of the client's lists, or takes them off it. `zone` is where a friend is, if online. */
  | {
      type: "relationships";
      list: "friends" | "ignored";
      removes?: boolean;
      people: readonly { name: string; zone?: string }[];
    };
