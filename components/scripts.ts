import type { Color } from "@shardwright/schema/look";
import type { Point, SpawnId, Verb } from "@shardwright/schema/spawn";
import { type Entity, table } from "./table.ts";

/** A script's handle, by its ids. */
export interface Reference {
  readonly kind: string;
  readonly id: number;
  readonly owner: number;
}
export type StoredValue = string | number | boolean;
export type Variables<Value = StoredValue | Reference> = Map<string, Value>;

/** Calls a script when a player, or a certain spawn, comes near and when it leaves. */
export interface Watch {
  readonly script: string;
  readonly radius: number;
  readonly onEnter: string;
  readonly onLeave: string;
  /** For a zone's watch. That of a spawn goes where the spawn goes. */
  readonly at?: Point;
  /** Watches the spawns of this template or location, not players. */
  readonly only?: { readonly by: "templateId" | "locationId"; readonly id: number };
  inside: SpawnId[];
}

export interface ScriptTimer {
  readonly name: string;
  isCancelled: boolean;
}

/** Who may see and use a spawn. */
export interface Access {
  /** If set, only the characters in it see the spawn. */
  viewers?: Set<number>;
  /** By verb's command: the characters let in or shut out, and what holds for all others. */
  readonly verbs: Map<string, { byDefault: boolean; readonly byCharacter: Map<number, boolean> }>;
  /** What must stand in a character's history, by event id. */
  readonly history: Map<number, readonly [number, number]>;
  /** Without that history, the spawn is hidden; otherwise it is only inert. */
  hidesWithoutHistory: boolean;
}

export interface AddedVerb extends Verb {
  readonly castSeconds: number;
  readonly visual: number;
}

export interface BindPoint extends Point {
  readonly zoneId: number;
  readonly heading: number;
}

export const createScriptComponents = () => ({
  /** The scripts that it runs, as worked out for this zone and this content. */
  Scripted: table<{ readonly zone: Entity; readonly contentHash: string; readonly paths: readonly string[] }>(),
  /** How many of a loading zone's spawns have yet to run their script. It opens when there are none. */
  Unscripted: table<number>(),
  ScriptTimers: table<Set<ScriptTimer>>(),
  Watches: table<Watch[]>(),
  /** The grid that a player was last in, and where it stood when a script last asked. */
  Whereabouts: table<{ gridId: number; asked?: Point }>(),
  /** Of a spawn, a character or a zone. They end with it. */
  Variables: table<Variables>(),
  SavedVariables: table<Variables<StoredValue>>(),
  History: table<Map<number, readonly [number, number]>>(),
  Access: table<Access>(),
  BindPoint: table<BindPoint>(),
  /** The flight path that a player rides, and the mount that it had before. */
  Riding: table<{ readonly path: number; readonly before: { model: number; color?: Color } | undefined }>(),
  /** Played to each player who first sees the spawn, until the time has passed. */
  Entrance: table<{ readonly animation: number; readonly untilMs: number }>(),
});

export const createScriptResources = () => ({
  /** Variables of the world and of accounts, by owner: `world`, `account 12`. */
  variables: { saved: new Map<string, Variables<StoredValue>>(), temporary: new Map<string, Variables>() },
});
