// What passes between the tick and the other processes of a cluster.
import { defineService, defineTopic } from "@shardwright/engine";
import type { ClientRequest, ServerMessage } from "../messages/index.ts";
import type { ZoneCopy } from "./leases.ts";

export interface SharedEvent {
  topic: string;
  payload: unknown;
}

/** A run of one process's events, which it numbers from 1. */
export interface Run {
  /** The number of the last of them. */
  last: number;
  events: SharedEvent[];
}

/** What a character takes to the next process besides its save. */
export interface Parcel {
  /** By process, the number of the last event that it has heard. */
  heard: Record<string, number>;
  missed: ServerMessage[];
  deferred: ClientRequest[];
  hasEntered: boolean;
  humbleUntilMs: number;
  lastTellFrom?: string;
}

export const leaseTaken = defineTopic<{ node: string }>("leaseTaken");
export const leaseLost = defineTopic<null>("leaseLost");
export const peerLeft = defineTopic<{ node: string }>("peerLeft");

/** Announced for each shared event. */
export const eventNumbered = defineTopic<{ number: number; event: SharedEvent }>("eventNumbered");
/** Another process's next events, or a recap that stands for all of them up to `last`. */
export const peerHeard = defineTopic<Run & { node: string; isRecap: boolean }>("peerHeard");

/** Answers whether this process holds the zone, which it takes if nobody does. */
export const holdZone = defineService<ZoneCopy, boolean>("holdZone");

/** A client has come to another process for this character. `accountGone` follows, even if the account is not here. */
export const accountWanted = defineTopic<{ accountId: number; characterId: number }>("accountWanted");
/** Announced once the account's last save has committed. A character that is only changing zone has a parcel. */
export const accountGone = defineTopic<{ accountId: number; parcel?: Parcel }>("accountGone");
/** Comes just before the character that it belongs to is loaded. */
export const parcelCame = defineTopic<{ accountId: number; parcel: Parcel }>("parcelCame");

/** Announced when staff order this process to drain. */
export const drainWanted = defineTopic<null>("drainWanted");
/** This process has given up its zones, so its players must move on. */
export const drainBegan = defineTopic<null>("drainBegan");
