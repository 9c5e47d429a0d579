import { TimerQueue } from "@shardwright/engine";
import type { MessageOf, ServerMessage } from "@shardwright/schema/messages/index";
import type { WorldRecord } from "@shardwright/schema/services/storage";
import type { SpawnId, SpawnInfo } from "@shardwright/schema/spawn";
import type { SessionId, TickInput } from "@shardwright/schema/tick";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import type { TimerTask } from "./core.ts";
import type { Entity } from "./table.ts";

export interface Arrival {
  readonly session: SessionId;
  readonly characterId: number;
  readonly clientVersion: number;
}

export type Mail =
  | { kind: "stored"; to: Entity; message: ServerMessage }
  | { kind: "live"; to: readonly Entity[]; message: ServerMessage }
  | { kind: "farewell"; to: Entity; reason: MessageOf<"goodbye">["reason"] };

/** A record that stands or falls with the characters that commit for the same save. */
export interface JointRecord {
  readonly record: WorldRecord;
  stored(): void;
  /** Puts back what was there before. */
  readonly undo?: () => void;
}

export const createCoreResources = () => ({
  inputs: [] as readonly TickInput[],
  outbox: [] as Mail[],
  timers: new TimerQueue<TimerTask>(),
  asks: { last: 0, open: new Map<number, (value: unknown, error?: string) => void>() },
  spawns: {
    lastId: 0,
    byId: new Map<SpawnId, Entity>(),
    /** Those that entered a zone or jumped within it during this tick. */
    arrived: new Set<Entity>(),
    staleViews: new Set<Entity>(),
    /** x, y and z by entity, as `poseChanged` last saw them. Searches read these, since poses lie scattered in memory. */
    places: [] as number[],
    moved: new Set<Entity>(),
    restyled: new Map<Entity, Partial<SpawnInfo>>(),
    /** Those that lost their last viewer during this tick. */
    unseen: new Set<Entity>(),
  },
  zones: { lastKey: 0, byPlace: new Map<string, Entity>() },
  players: {
    bySession: new Map<SessionId, Entity>(),
    byCharacter: new Map<number, Entity>(),
    byAccount: new Map<number, Entity>(),
    /** Keys are in lower case. */
    byName: new Map<string, Entity>(),
    /** Those with requests or held messages, so that quiet players cost nothing. */
    requesting: new Set<Entity>(),
    holding: new Set<Entity>(),
    /** By account id. */
    arrivals: new Map<number, Arrival>(),
    accountsLoading: new Set<number>(),
    /** The ids of the characters that have just been kicked. */
    barred: new Set<number>(),
    /** Entities with no components yet, for the next players. */
    spareIds: [] as Entity[],
    closed: false,
  },
  saves: {
    /** The number that the next save will have. */
    next: 1,
    /** When the save under way began; undefined with none. */
    beganMs: undefined as number | undefined,
    due: new Set<Entity>(),
    records: new Map<string, WorldRecord>(),
    joint: new Map<string, JointRecord>(),
    /** The ids of the characters that wait for the next save, even those that have gone since. */
    committed: new Set<number>(),
    /** What is to be said once the next save has committed, other than to the players in it. */
    tidings: [] as (() => void)[],
  },
  /** The ids of the scheduled events under way. Clear `tunables` after a change. */
  runningEvents: new Set<number>(),
  /** Resolved values by zone id, with the world's under undefined. */
  tunables: new Map<number | undefined, TunableValues>(),
});
