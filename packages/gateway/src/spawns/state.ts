import type { Pose, Regard, SpawnId, SpawnInfo } from "@shardwright/schema/spawn";
import type { Client } from "../wire/define.ts";
import type { SpawnEncoder } from "./encoder.ts";
import type { IndexPool } from "./indexes.ts";

/** One of a spawn's three fixed-size blocks, as a client holds it. Its bytes never change, so viewers share it. */
export interface Block {
  readonly bytes: Uint8Array;
  /** The way on from this block, remembered until the end of the round. */
  change: Change | undefined;
}

/** In the order of an update packet. */
export const SECTIONS = ["info", "position", "visual"] as const;
export type Section = (typeof SECTIONS)[number];

/** An entry of an update packet: what turns one block of a spawn into another. */
export interface Change {
  readonly spawn: Spawn;
  readonly to: Block;
  readonly section: Section;
  /** Missing if the two blocks are alike. */
  readonly entry: Uint8Array | undefined;
  /** Unique within its round. */
  readonly serial: number;
}

/** A spawn's current blocks for one client version, each made when it is first wanted. */
export interface Encoding {
  position: Block | undefined;
  /** By `infoVariant`. */
  readonly info: Map<number, Block>;
  /** By the regard, as `Mirror` shares those. */
  readonly visuals: { regard: Regard; block: Block }[];
  /** The three blocks packed together, as the last newcomer got them. */
  whole: (Record<Section, Block> & { packed: Uint8Array }) | undefined;
}

/** How many regards of one spawn are kept for sharing. */
export const MAX_REGARDS = 8;

export interface Spawn {
  readonly id: SpawnId;
  readonly index: number;
  readonly zone: Zone;
  info: SpawnInfo;
  pose: Pose;
  /** Where it is, as `squareOf` counts. */
  squareX: number;
  squareZ: number;
  /** Whether it is among its zone's `deferred`, which is cheaper to ask here. */
  isDeferred: boolean;
  /** Counts the changes to `info`. */
  revision: number;
  /** The latest few ways in which it was regarded. Viewers who agree share one object. */
  readonly regards: Regard[];
  /** By `SpawnEncoder.slot`. */
  readonly encodings: (Encoding | undefined)[];
}

/** What one client was last told of a spawn. Its next update is the difference from these blocks, however old. */
export interface Sight extends Record<Section, Block> {
  readonly spawn: Spawn;
  regard: Regard;
  /** The spawn's revision when the info and visual blocks were last compared; `STALE` after a change of regard. */
  revision: number;
}
export const STALE = -1;

export interface Viewer {
  readonly client: Client;
  readonly encoder: SpawnEncoder;
  readonly zone: Zone;
  /** By the spawn's index. */
  readonly sights: (Sight | undefined)[];
  own: Spawn | undefined;
  playersInView: number;
  /** It has sat out a round, so any spawn in its view may have changed. */
  isBehind: boolean;
}

export interface Zone {
  readonly key: number;
  readonly indexes: IndexPool;
  readonly spawns: Set<Spawn>;
  readonly viewers: Set<Viewer>;
  players: number;
  /** Changed since the last round. */
  readonly changed: Set<Spawn>;
  /** Those whose latest move was kept from a distant viewer. */
  readonly deferred: Set<Spawn>;
  hasViewersBehind: boolean;
  nextRoundMs: number;
  nextDistantRoundMs: number;
}
