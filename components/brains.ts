import type { Point } from "@shardwright/schema/spawn";
import { type Entity, table, tag } from "./table.ts";

export type BrainState = "idle" | "fighting" | "returning";

export interface Home extends Point {
  readonly heading: number;
  readonly gridId: number;
}

export interface Brain {
  state: BrainState;
  active: boolean;
  /** 0 leaves it to `Brain.ThinkMs`. */
  thinkMs: number;
  /** When it may next choose a spell. */
  nextCastMs: number;
  /** When a returning one that has arrived will be idle; 0 before it arrives. */
  settlesAtMs: number;
  /** Above 0, its changes of state are logged; above 1, its changes of target too. */
  debugLevel: number;
  /** These two replace the template's while they are set. */
  aggroRadius?: number;
  abilityLists?: readonly number[];
  ignoresTaunts: boolean;
  home?: Home;
  /** The on-aggro abilities that it has yet to cast in this fight. */
  openers: number[];
  /** The on-spawn abilities without a lasting effect that it has cast. */
  readonly spent: number[];
}

/** Shared by the members of a spawn group. */
export interface Encounter {
  readonly state: "locked" | "overmatched" | "noReward";
  /** Character ids. */
  readonly members: Set<number>;
}

export interface SkillRank {
  value: number;
  readonly max: number;
}

const PET_KINDS = ["combat", "charmed", "deity", "cosmetic", "dumbfire"] as const;
export type PetKind = (typeof PET_KINDS)[number];

export interface Pet {
  readonly owner: Entity;
  readonly kind: PetKind;
  /** The ability that keeps it, or 0. */
  readonly abilityId: number;
  staying: boolean;
  guardsOwner: boolean;
  guardsSelf: boolean;
  hidden: boolean;
}

export const createBrainComponents = () => ({
  /** An NPC with none of `DefaultBrain`, `ScriptedBrain` and `Pet` has a blank brain. */
  Brain: table<Brain>(),
  DefaultBrain: tag(),
  ScriptedBrain: tag(),
  Pet: table<Pet>(),
  /** Fighting or returning, so it thinks even when nobody sees it. */
  Alert: tag(),
  /** Hate by enemy, in order of arrival; never empty. */
  Hate: table<Map<Entity, number>>(),
  Encounter: table<Encounter>(),
  /** By skill id. Made at an NPC's first use of a skill. */
  NpcSkills: table<Map<number, SkillRank>>(),
  /** An owner's pets; never empty. */
  Pets: table<readonly Entity[]>(),
  /** What the owner's pet window last showed, as JSON. */
  PetWindow: table<string>(),
});
