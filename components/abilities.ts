import type { Point, SpawnId } from "@shardwright/schema/spawn";
import { table, tag } from "./table.ts";

/** One use of an ability. */
export interface Spell {
  readonly abilityId: number;
  readonly tier: number;
  /** 0 if it is not known who cast it. */
  readonly caster: SpawnId;
  readonly casterLevel: number;
}

export interface Casting {
  readonly spell: Spell;
  readonly target: SpawnId;
  readonly endsAtMs: number;
  /** Where the caster stood. */
  readonly from: Point;
}

export interface Cooldowns {
  /** When recovery ends, and any ability can be used. */
  freeAtMs: number;
  /** By ability id. */
  readonly readyAtMs: Map<number, number>;
}

export interface Effect extends Spell {
  readonly beganAtMs: number;
  /** Infinite if it lasts until cancelled. */
  readonly endsAtMs: number;
  /** How long after its beginning its pulses have been dealt up to. */
  pulsedMs: number;
}

export const createAbilityComponents = () => ({
  /** A character's abilities, by id, in the order learned. */
  Book: table<Map<number, { tier: number; slot: number }>>(),
  Casting: table<Casting>(),
  Cooldowns: table<Cooldowns>(),
  /** The lasting effects on it; never empty. */
  Effects: table<readonly Effect[]>(),
  /** Those who bear, or once bore, an effect that it cast. */
  Bearers: table<Set<SpawnId>>(),
  /** Players whose clients have yet to hear of a change. */
  BookUntold: tag(),
  EffectsUntold: tag(),
});
