import type { Stats } from "@shardwright/schema/pack/fields";
import type { Point, SpawnId } from "@shardwright/schema/spawn";
import { type Entity, table } from "./table.ts";

/** A script's handle, by its ids. */
export interface Reference {
  readonly kind: string;
  readonly id: number;
  readonly owner: number;
}
export type StoredValue = string | number | boolean;
export type Variables<Value = StoredValue | Reference> = Map<string, Value>;

/** What became of a variable of the world or of an account, when, and in which process. */
export interface VariableChange {
  readonly owner: string;
  readonly name: string;
  readonly isSaved: boolean;
  readonly value?: StoredValue;
  readonly atMs: number;
  readonly node: string;
}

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
  /** For a region, whose script is told this and may ask for a `Tick`. */
  readonly regionType?: number;
  /** One record for each visit. */
  inside: { readonly id: SpawnId }[];
}

/** Who may see and use a spawn. */
export interface Access {
  /** Unless it is empty, only these see the spawn. */
  readonly viewers: Set<SpawnId>;
  /** By verb's command: the characters let in or shut out, and what holds for all others. */
  readonly verbs: Map<string, { byDefault: boolean; readonly byCharacter: Map<number, boolean> }>;
  /** What must stand in a character's history, by event id. */
  readonly history: Map<number, readonly [number, number]>;
  /** Without that history, the spawn is hidden; otherwise it is only inert. */
  hidesWithoutHistory: boolean;
}

/** What a script has put in place of an NPC's own figures. */
export interface Adjusted {
  stats?: Stats;
  /** It counts once `isOn` is set. A figure that is left out stays as it was. */
  weapon?: { isOn?: boolean; minDamage?: number; maxDamage?: number; delayMs?: number };
  /** Points at each turn of regeneration, once `isOn` is set. */
  healthRegen?: { isOn?: boolean; points?: number };
  powerRegen?: { isOn?: boolean; points?: number };
}

export interface BindPoint extends Point {
  readonly zoneId: number;
  readonly heading: number;
}

interface Scripted {
  readonly zone: Entity;
  readonly contentHash: string;
  readonly paths: readonly string[];
}

export const createScriptComponents = () => ({
  /** The scripts that it runs, as worked out for this zone and this content. */
  Scripted: table<Scripted>(),
  /** What a zone's spawns have run since it opened, by the paths joined. Spawns that run the same share a record. */
  ZoneScripts: table<Map<string, Scripted>>(),
  /** The spawns that a zone loaded with, and that have yet to run their script. */
  Unscripted: table<Set<Entity>>(),
  ScriptTimers: table<Set<{ readonly name: string }>>(),
  Watches: table<Watch[]>(),
  /** The grid that its zone's script last heard a player to be in. */
  KnownGrid: table<number>(),
  /** Where it stood when a script last asked whether it had moved. */
  LastAsked: table<Point>(),
  /** Whether a zone's script was last told of dusk. */
  KnownNight: table<boolean>(),
  /** Of a spawn, a character or a zone. They end with it. */
  Variables: table<Variables>(),
  SavedVariables: table<Variables<StoredValue>>(),
  History: table<Map<number, readonly [number, number]>>(),
  Access: table<Access>(),
  BindPoint: table<BindPoint>(),
  Adjusted: table<Adjusted>(),
  /** The spawn that it walks behind, while `isOn`. */
  Follower: table<{ leader: SpawnId; distance: number; isOn: boolean }>(),
  /** Metres a second, where a script has set it. */
  Pace: table<number>(),
  /** Played when the spawn is first seen, unless the time has passed. */
  Entrance: table<{ readonly animation: number; readonly untilMs: number }>(),
});

export const createScriptResources = () => ({
  /** The lists of choices that scripts have built lately, oldest first. */
  conversations: { lastId: 0, byId: new Map<number, { text: string; callback: string }[]>() },
  /** Variables of the world and of accounts, by owner: `world`, `account 12`. */
  variables: {
    saved: new Map<string, Variables<StoredValue>>(),
    temporary: new Map<string, Variables>(),
    changes: new Map<string, VariableChange>(),
  },
});
