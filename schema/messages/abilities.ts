import type { Ability } from "../pack/abilities.ts";
import type { SpawnId } from "../spawn.ts";

/** What a client needs to draw an ability's button. */
export type AbilityBadge = Pick<Ability, "id" | "name" | "kind" | "icon" | "backdrop">;

export interface BookEntry extends AbilityBadge {
  tier: number;
  /** Its place on its page of the knowledge book. */
  slot: number;
  recastSeconds: number;
  /** 0 when it can be used. */
  readyInMs: number;
}

export interface EffectIcon extends AbilityBadge {
  hostile: boolean;
  target: SpawnId;
  /** Both are 0 for one that lasts until cancelled. */
  seconds: number;
  endsInMs: number;
}

export type AbilitiesRequest =
  | { type: "examineAbility"; id: number; as: "ability" | "effect"; show: boolean }
  | { type: "arrangeBook"; slots: readonly { id: number; slot: number }[] };

export type AbilitiesMessage =
  | { type: "abilityBook"; entries: readonly BookEntry[] }
  | { type: "abilityLearned"; ability: AbilityBadge; tier: number }
  | {
      type: "abilityDetails";
      as: "ability" | "effect";
      show: boolean;
      ability: Ability;
      tier: number;
      powerCost: number;
      /** What it does, a sentence for each effect. */
      lines: readonly string[];
    }
  | { type: "castBar"; name: string; seconds: number }
  | { type: "castBarEnded"; name: string }
  | { type: "castSeen"; caster: SpawnId; targets: readonly SpawnId[]; id: number; visual: number; seconds: number }
  | { type: "castInterrupted"; caster: SpawnId; targets: readonly SpawnId[]; id: number }
  /** The effects on the player, and those that it keeps up on anyone. */
  | { type: "effectIcons"; borne: readonly EffectIcon[]; maintained: readonly EffectIcon[] };
