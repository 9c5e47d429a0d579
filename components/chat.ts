import type { ChatLine } from "@shardwright/schema/messages/chat";
import type { ChannelSettings } from "@shardwright/schema/saves/social";
import { type Entity, table } from "./table.ts";

/** The languages of a character. An NPC's are in its template. */
export interface Tongues {
  readonly known: Set<number>;
  spoken: number;
  /** From 0 to 1, for languages that it does not know yet. */
  readonly comprehension: Map<number, number>;
}

export interface Language {
  readonly id: number;
  uses: number;
}

export interface Channel {
  settings: ChannelSettings;
  /** When each joined, by character id. Members may be in other processes. */
  readonly members: Map<number, number>;
  readonly history: ChatLine[];
}

/** Both hold names as they are shown, by the name in lower case. */
export interface Contacts {
  readonly friends: Map<string, string>;
  readonly ignored: Map<string, string>;
}

export interface Talker {
  /** The lines that it may still send, as of `countedAtMs`. */
  allowance: number;
  countedAtMs: number;
  lastTellFrom?: string;
}

/** A character that is online in any process. */
export interface Presence {
  readonly id: number;
  readonly name: string;
  readonly level: number;
  readonly race: number;
  readonly classId: number;
  readonly status: number;
  readonly zoneId: number;
}

export const createChatComponents = () => ({
  Tongues: table<Tongues>(),
  Language: table<Language>(),
  Channel: table<Channel>(),
  Contacts: table<Contacts>(),
  Talker: table<Talker>(),
});

export const createChatResources = () => ({
  languages: { byId: new Map<number, Entity>(), salt: 0, lookups: 0 },
  channels: {
    /** Keys are in lower case. */
    byName: new Map<string, Entity>(),
    /** By character id. */
    joined: new Map<number, Set<Entity>>(),
    /** The stored bans and mutes of world channels by definition id, kept even while a channel is gone. */
    moderation: new Map<number, Pick<ChannelSettings, "banned" | "muted" | "updatedAtMs">>(),
  },
  directory: { byId: new Map<number, Presence>(), byName: new Map<string, Presence>() },
});
