import type { Grid, IdSet, ReadonlyIdSet, Timer } from "@shardwright/engine";
import type { ClientRequest, ServerMessage } from "@shardwright/schema/messages/index";
import type { Point, Pose, Regard, SpawnId, SpawnInfo } from "@shardwright/schema/spawn";
import type { SessionId } from "@shardwright/schema/tick";
import { type Entity, table, tag } from "./table.ts";

export interface Spawn {
  readonly id: SpawnId;
  /** The zone's entity; 0 while a player is between zones. */
  zone: Entity;
  /** The one record of name, level, class and looks. Change it with `restyle`, so that viewers follow. */
  readonly info: Readonly<SpawnInfo>;
  /** What each viewer's own regard starts from. */
  regard: Readonly<Regard>;
  /** Replaced when the first comes and the last goes, so that the unseen share one empty set. */
  viewers: ReadonlyIdSet;
  /** Whether the gateway's workers hold a copy. */
  published: boolean;
}

export interface Zone {
  readonly id: number;
  readonly name: string;
  /** Tells instances of one zone apart; never reused. */
  readonly key: number;
  /** Whose private instance this is; empty for the public one. */
  readonly instance: string;
  readonly spawns: Set<Entity>;
  readonly players: Set<Entity>;
  readonly spawnGrid: Grid;
  readonly playerGrid: Grid;
  state: "loading" | "open" | "closing";
  /** The ids of the placements that are yet to be filled. */
  unplaced: number[];
  lastOccupiedMs: number;
}

/** `arriving` waits for its zone to open; `loading` for its client. */
export type Phase = "arriving" | "loading" | "playing" | "travelling" | "leaving";

export interface Player {
  readonly characterId: number;
  readonly accountId: number;
  readonly accountName: string;
  readonly startingCity: number;
  readonly createdAtMs: number;
  deity: number;
  status: number;
  /** Until when an admin has only a player's rights (SC-11). */
  humbleUntilMs: number;
  /** Change it with `setPhase`. */
  readonly phase: Phase;
  /** The zone it is in or bound for. */
  zoneId: number;
  instance: string;
  /** Whether it has stood in a zone since it logged in. */
  hasEntered: boolean;
  readonly sees: IdSet;
}

export interface Link {
  /** 0 while no client is connected. */
  session: SessionId;
  /** Only for scripts that ask; rules never depend on it. */
  clientVersion: number;
  requests: ClientRequest[];
  /** Commands typed while loading. */
  deferred: ClientRequest[];
  /** Messages that wait for the save with that number to commit. */
  held: { save: number; message: ServerMessage }[];
  /** Live messages that wait for loading to end. */
  missed: ServerMessage[];
}

export interface Saved {
  readonly epoch: number;
  /** Names of the parts changed since the last save began. */
  readonly changed: Set<string>;
  /** The number of the save that its latest promise to the player rides on. */
  awaited: number;
  /** The number of the last of its saves that committed. */
  landed: number;
  awaitedSinceMs: number;
  toldOfDelay: boolean;
}

export interface TimerTask {
  readonly owner: Entity;
  readonly name: string;
  readonly repeatMs: number;
  readonly run: () => void;
}

/** A straight run to a point. */
export interface Course extends Point {
  speed: number;
}

export const createCoreComponents = () => ({
  Spawn: table<Spawn>(),
  Pose: table<Pose>(),
  Zone: table<Zone>(),
  Player: table<Player>(),
  Link: table<Link>(),
  /** The session of a player whose phase is `playing`. A flat list, so that a line to many reads little else. */
  Playing: table<SessionId>(),
  Saved: table<Saved>(),
  Timers: table<Set<Timer<TimerTask>>>(),
  Course: table<Course>(),
  /** Some player sees it. Systems skip NPCs without this, so those far from everyone cost nothing. */
  Awake: tag(),
  /** Each viewer's sight of it is decided by the `sighting` event. */
  Gated: tag(),
  /** A player who waits for its zone to open. */
  Arriving: tag(),
  /** To be removed at the end of this tick. */
  Doomed: tag(),
});
