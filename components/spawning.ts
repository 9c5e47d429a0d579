import type { Point, SpawnId } from "@shardwright/schema/spawn";
import { type Entity, table, tag } from "./table.ts";

/** A spawn made from a template. */
export interface Placed {
  readonly templateId: number;
  /** These three are 0 for one that a script or an ability made. */
  readonly placementId: number;
  readonly locationId: number;
  groupId: number;
  /** The members of its spawn group that are in the zone, itself included, if it has a group. They share this set. */
  group: Set<Entity> | undefined;
  readonly origin: Readonly<Point & { heading: number }>;
  /** The script that its placement's entry names. */
  readonly entryScript: string | undefined;
  /** Whether its end starts its placement's respawn timer. */
  respawns: boolean;
  /** Set by a script, in place of its placement's. */
  respawnSeconds?: number;
}

/** A zone's placements. Maps and sets are by placement id, unless they say otherwise. */
export interface Population {
  readonly live: Map<number, Entity>;
  /** Those that have ended, and have not respawned yet. */
  readonly resting: Set<number>;
  /** Those that depend on the hour, an event or a holiday. */
  readonly conditional: Set<number>;
  /** Those that a loading zone leaves until it is open. */
  readonly distant: number[];
  /** Those whose definition changed after they were filled. */
  readonly outdated: Set<number>;
  /** By group id: its members, and whether it won its draw. */
  readonly groups: Map<number, Set<Entity>>;
  readonly drawn: Map<number, boolean>;
  /** By template id. */
  readonly copies: Map<number, Set<Entity>>;
}

export interface Waypoint extends Point {
  readonly speed: number;
  readonly pauseSeconds: number;
  /** Where it faces on arriving. */
  readonly heading?: number;
  /** Passed on with the `waypointReached` event. */
  readonly label?: string;
}

export interface Route {
  /** Walked once, first. */
  readonly errands: Waypoint[];
  /** Walked over and over. */
  readonly loop: Waypoint[];
  next: number;
  wander?: { readonly around: Point; readonly radius: number; readonly speed: number; readonly pauseSeconds: number };
  /** The waypoint that its course leads to. */
  boundFor?: Waypoint;
  restsUntilMs: number;
}

export interface SpiritShard {
  readonly shardId: number;
  readonly characterId: number;
  readonly createdAtMs: number;
}

export interface Door {
  isOpen: boolean;
}

/** What a player's open travel menu offers, by the number that the client sends back. */
export interface TravelMenu {
  readonly spawn: SpawnId;
  readonly transporterId: number;
  readonly paths: readonly (readonly number[])[];
}

export interface ZoneLine extends Point {
  readonly radius: number;
  readonly transporterId: number;
  /** Its place among that transporter's destinations. */
  readonly index: number;
}

export const createSpawningComponents = () => ({
  Placed: table<Placed>(),
  Population: table<Population>(),
  Route: table<Route>(),
  /** Something else steers it now, so its route waits. */
  Busy: tag(),
  SpiritShard: table<SpiritShard>(),
  Door: table<Door>(),
  TravelMenu: table<TravelMenu>(),
  /** A player's last destinations, newest first. */
  RecentTrips: table<{ transporter: number; name: string }[]>(),
  InZoneLines: table<readonly ZoneLine[]>(),
});

export const createSpawningResources = () => ({
  /** The models that a random look may have, and their ids by a part of their name. */
  lookModels: { all: [] as { id: number; name: string }[], families: new Map<string, number[]>() },
  /** By zone id, kept until the content changes. */
  zoneLines: new Map<number, ZoneLine[]>(),
  /** What the conditional placements last saw of the hour, the events and the holidays. */
  placementConditions: { signature: "" },
});
