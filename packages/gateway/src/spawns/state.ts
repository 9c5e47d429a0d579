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
  /** Its place among the changes of its round. */
  readonly serial: number;
}

/** A spawn's current blocks for one client version, each made when it is first wanted. */
export interface Encoding {
  position: Block | undefined;
  /** One for each `infoVariant` in use, which is seldom more than two. */
  infos: readonly { variant: number; block: Block }[];
  /** The three blocks packed together, as the last newcomer got them. */
  whole: (Record<Section, Block> & { packed: Uint8Array }) | undefined;
}

export interface Spawn {
  readonly id: SpawnId;
  readonly index: number;
  readonly zone: Zone;
  info: SpawnInfo;
  readonly pose: Pose;
  /** Where it is, as `squareOf` counts. */
  squareX: number;
  squareZ: number;
  /** Its moves for distant viewers: `deferred` while it is among its zone's, then `due` until a round takes it. */
  distantMove: "none" | "deferred" | "due";
  /** Counts the changes to `info`. */
  revision: number;
  /** The different things that its viewers were last told of it, by a number from 1. */
  readonly sights: (Sight | undefined)[];
  /** By a viewer's seat, the number of its sight. */
  readonly seats: number[];
  /** By `SpawnEncoder.slot`. */
  readonly encodings: (Encoding | undefined)[];
}

/** What some clients were last told of a spawn. Their next update is the difference from these blocks, however old. */
export interface Sight extends Readonly<Record<Section, Block>> {
  readonly encoder: SpawnEncoder;
  readonly regard: Regard;
  /** The spawn's revision when the info and visual blocks were last compared; `STALE` after a change of regard. */
  readonly revision: number;
  holders: number;
}
export const STALE = -1;

export interface Viewer {
  readonly client: Client;
  readonly encoder: SpawnEncoder;
  readonly zone: Zone;
  /** Its place among the zone's viewers. */
  readonly seat: number;
  own: Spawn | undefined;
  playersInView: number;
}

export interface Zone {
  readonly key: number;
  readonly indexes: IndexPool;
  /** By index. */
  readonly spawns: Map<number, Spawn>;
  /** By seat. */
  readonly viewers: (Viewer | undefined)[];
  players: number;
  /** Changed since the last round, or still owed to a viewer who sat it out. */
  changed: Set<Spawn>;
  /** Those whose latest move was kept from a distant viewer. */
  deferred: Set<Spawn>;
  nextRoundMs: number;
  nextDistantRoundMs: number;
}
