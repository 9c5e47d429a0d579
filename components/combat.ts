import type { AttackMode, DamageType } from "@shardwright/schema/messages/combat";
import type { Stats } from "@shardwright/schema/pack/fields";
import { type Entity, table, tag } from "./table.ts";

export interface Vitals {
  health: number;
  maxHealth: number;
  power: number;
  maxPower: number;
}

export interface Weapon {
  readonly minDamage: number;
  readonly maxDamage: number;
  readonly delayMs: number;
  readonly damageType: DamageType;
}

/** What blows are worked out from. It is made at the first blow, and dropped when level, gear or effects change. */
export interface Prowess {
  readonly stats: Stats;
  /** The main hand, then the off hand if it holds a weapon. */
  readonly melee: readonly Weapon[];
  readonly ranged: readonly Weapon[];
}

export interface AutoAttack {
  readonly mode: Exclude<AttackMode, "off">;
  /** Whether the player has been told that the target is out of reach. */
  warned: boolean;
}

export type Restraint = "stun" | "root" | "mesmerise" | "stifle" | "daze" | "fear";

export interface Drop {
  readonly itemId: number;
  readonly count: number;
}

export interface Loot {
  coin: number;
  drops: Drop[];
  /** The characters who may take it. Empty while its holder lives. */
  looters: readonly number[];
}

export const createCombatComponents = () => ({
  Vitals: table<Vitals>(),
  Prowess: table<Prowess>(),
  /** When each hand can next strike. */
  Swings: table<number[]>(),
  AutoAttack: table<AutoAttack>(),
  /** The NPCs that hate it; never empty. */
  HatedBy: table<Set<Entity>>(),
  /** What the effects on it add to its stats. */
  Bonuses: table<Stats>(),
  /** What the effects on it keep it from doing; never empty. */
  Restraints: table<ReadonlySet<Restraint>>(),
  /** A character's standing, by faction id, where it has changed. */
  Standings: table<Map<number, number>>(),
  /** An NPC's faction id. A flat list, so that a search for rivals reads little else. */
  Allegiance: table<number>(),
  Loot: table<Loot>(),
  Dead: tag(),
  InCombat: tag(),
  Invulnerable: tag(),
  /** Short of health or power, so regeneration looks at it. */
  Weary: tag(),
  /** A player whose client has yet to hear of its health and power. */
  VitalsUntold: tag(),
});
