import { defineService, defineTopic } from "@shardwright/engine";
import type { Ticket } from "../lobby.ts";

export interface Admission {
  accountId: number;
  characterId: number;
  zoneId: number;
  /** Left out at login, when only the character's save knows it. */
  instance?: string;
}

export const issueTicket = defineService<Admission, Ticket>("issueTicket");

/** Announced when a ticket that the character may hold must no longer admit it. */
export const ticketVoided = defineTopic<{ characterId: number }>("ticketVoided");

export const hashSecret = defineService<{ secret: string }, string>("hashSecret");
export const verifySecret = defineService<{ secret: string; hash: string }, boolean>("verifySecret");

/** Answers false if there is no such account. */
export const changeAccount = defineService<{ name: string; status?: number; banned?: boolean }, boolean>(
  "changeAccount",
);

/** Its role, its ban or its password. */
export const accountChanged = defineTopic<{ accountId: number; status: number; banned: boolean }>("accountChanged");
export const characterDeleted = defineTopic<{ characterId: number; name: string }>("characterDeleted");
