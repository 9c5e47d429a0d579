import type { DAMAGE_TYPES } from "../pack/fields.ts";
import type { SpawnId } from "../spawn.ts";

export type DamageType = (typeof DAMAGE_TYPES)[number] | "drowning" | "falling";
export type HitOutcome = "hit" | "critical" | "miss" | "dodge" | "parry" | "resist" | "invulnerable";
export type AttackMode = "off" | "melee" | "ranged";

export interface FactionStanding {
  id: number;
  name: string;
  category: string;
  description: string;
  standing: number;
  /** From -4 (attacks on sight) to 4 (ally). */
  attitude: number;
}

export interface ReviveChoice {
  id: number;
  zoneName: string;
  name: string;
  distance: number;
}

export type CombatRequest = { type: "fell"; metres: number };

export type CombatMessage =
  /** `attacker` is 0 when the world itself did the harm. */
  | {
      type: "hit";
      attacker: SpawnId;
      defender: SpawnId;
      outcome: HitOutcome;
      amount: number;
      damageType: DamageType;
      ability?: string;
    }
  | { type: "healed"; healer: SpawnId; target: SpawnId; amount: number; pool: "health" | "power"; ability: string }
  | { type: "died"; killer: SpawnId; victim: SpawnId }
  | { type: "autoAttack"; mode: AttackMode }
  /** What the player's own client must stop it from doing. */
  | { type: "restraints"; moving: boolean; turning: boolean }
  /** Changes the player's own target; 0 clears it. */
  | { type: "targetSet"; spawn: SpawnId }
  | { type: "reviveChoices"; choices: readonly ReviveChoice[] }
  | { type: "revived" }
  | { type: "factions"; factions: readonly FactionStanding[] };
