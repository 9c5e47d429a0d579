// What the server sends to the page.
import type { Frame } from "@shardwright/engine";
import type { LogType } from "@shardwright/schema/log";
import type { FaultReport } from "@shardwright/schema/services/content";
import type { SpawnId, SpawnKind } from "@shardwright/schema/spawn";
import type { TunableValue } from "@shardwright/schema/tunables/tunable";

export interface Staff {
  name: string;
  status: number;
  /** Undefined for the holder of the token. */
  accountId?: number;
}

export interface Census {
  name: string;
  tick: number;
  players: number;
  zones: number;
  entities: number;
  /** How much waits inside the tick, by queue. */
  queues: Record<string, number>;
}

export interface BotCrowd {
  wanted: number;
  most: number;
  problem?: string;
}

export interface Overview extends Census {
  staff: string;
  /** False for a world that stands still, as in a replay. */
  isLive: boolean;
  problem?: string;
  bots?: BotCrowd;
}

export type TimelineFrame = Pick<Frame, "tick" | "atMs" | "totalMs" | "ms">;

export interface Timeline {
  /** The order of each frame's `ms`. */
  systems: string[];
  /** The oldest tick that is still kept. */
  oldest: number;
  frames: TimelineFrame[];
}

export interface ZoneRow {
  key: number;
  name: string;
  instance: string;
  players: number;
  spawns: number;
}

/** `foe` is the spawn that it fights, or 0. A tuple, since thousands are sent twice a second. */
export type MapMark = [id: SpawnId, kind: SpawnKind, name: string, x: number, z: number, foe: SpawnId];

export interface EntityDetails {
  entity: number;
  name: string;
  components: Record<string, unknown>;
}

export interface PlayerRow {
  characterId: number;
  spawn: SpawnId;
  name: string;
  account: string;
  level: number;
  zone: string;
  zoneKey: number;
  phase: string;
  session: number;
}

export interface LinkFigures {
  session: number;
  address: string;
  clientVersion: number;
  roundTripMs: number;
  resends: number;
  bytesIn: number;
  bytesOut: number;
  backlogBytes: number;
}

export interface WorkerFigures {
  index: number;
  port: number;
  load: number;
  sessions: number;
  restarts: number;
  inputBytes: number;
  inputWaitMs: number;
  outputBytes: number;
  outputWaitMs: number;
}

export interface NetworkFigures {
  workers: WorkerFigures[];
  sessions: LinkFigures[];
  dropped: Record<string, number>;
  unserved: Record<string, number>;
}

export interface StoreFigures {
  kind: string;
  ok: boolean;
  waiting: number;
  commits: number;
  commitMs: { median: number; p99: number; max: number };
}

export interface Machinery {
  network?: Omit<NetworkFigures, "sessions">;
  store?: StoreFigures;
  queues: Record<string, number>;
  memoryBytes: number;
  uptimeSeconds: number;
}

export interface Packet {
  direction: "in" | "out";
  name: string;
  bytes: number;
  hex: string;
  fields?: unknown;
}

export const CATALOGS = ["channels", "languages", "collections"] as const;
export type CatalogName = (typeof CATALOGS)[number];

/** Statistics and tables of one kind of thing. A row's keys are its table's headings. */
export interface CatalogSheet {
  figures: Record<string, string | number>;
  tables: Record<string, Record<string, string | number>[]>;
}

export interface TunableRow {
  name: string;
  description: string;
  /** Both are left out for a secret. */
  value?: TunableValue;
  default?: TunableValue;
  min?: number;
  max?: number;
  source: string;
  pack?: string;
  /** Staff changed it, and can take that back. */
  isEdited: boolean;
}

export type LoadReport = FaultReport & { ok: boolean; atMs: number };

export interface LogEntry {
  category: string;
  type: LogType;
  text: string;
  stack?: string;
}

export interface Reply {
  text: string;
  refused: boolean;
}
