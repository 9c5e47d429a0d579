import { defineService } from "@shardwright/engine";
import type { Look } from "../look.ts";

/** What the character list shows, kept in columns. */
export interface CharacterCard {
  race: number;
  gender: number;
  classId: number;
  level: number;
  zoneId: number;
  look: Look;
}

export interface StoredCharacter extends CharacterCard {
  id: number;
  accountId: number;
  accountName: string;
  /** The account's admin status: 0 player, 100 designer, 200 admin. */
  status: number;
  name: string;
  deity: number;
  startingCity: number;
  createdAtMs: number;
  /** Rises with each load. A save that carries an older one is refused. */
  epoch: number;
  /** Each feature's state, by the part's name (`schema/saves`). Empty until the character first plays. */
  parts: Record<string, unknown>;
}

export interface CharacterSave extends CharacterCard {
  id: number;
  epoch: number;
  /** Only the parts that changed. */
  parts: Record<string, unknown>;
}

/** State that belongs to no character, such as a persistent channel. Null data deletes it. */
export interface WorldRecord {
  kind: string;
  key: string;
  data: unknown;
}

/** In a cluster, the lease that a request relies on. Once that has ended, nothing is loaded or written. */
interface Fenced {
  node?: string;
}

export interface SaveBatch extends Fenced {
  characters: CharacterSave[];
  records: WorldRecord[];
  /**
   * Records that may be the other side of what these characters gave or got, so all of them are written or none. A
   * character that is missing from the batch counts as refused. A deleted one does not, since it keeps nothing.
   */
  joint?: { characterIds: number[]; records: WorldRecord[] };
}

export interface SaveOutcome {
  /** The characters that were not written: deleted, loaded since, or joint with one that was refused. */
  stale: number[];
  isJointRefused?: true;
}

/** A cluster takes the seat of `accountId` first. */
export const loadCharacter = defineService<{ id: number; accountId?: number } & Fenced, StoredCharacter | null>(
  "loadCharacter",
);

/** One transaction, retried until it commits. */
export const saveBatch = defineService<SaveBatch, SaveOutcome>("saveBatch");

export const loadRecords = defineService<{ kind: string; key?: string }, WorldRecord[]>("loadRecords");

/** Answers with the first of `count` item ids that nothing has used or ever will. */
export const reserveItemIds = defineService<{ count: number }, number>("reserveItemIds");

/** Looks at a character, online or not, without taking it over. */
export const peekCharacter = defineService<{ name: string }, StoredCharacter | null>("peekCharacter");
