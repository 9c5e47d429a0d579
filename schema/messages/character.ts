import type { Stat } from "../pack/fields.ts";
import type { HeldTitle, QuickbarButton, SkillRank } from "../saves/character.ts";

/** `health` and `power` are the maximums. */
export type StatValues = Record<Stat, number>;

export interface Advancement {
  /** The archetype, class and subclass, as far as they go. */
  classPath: readonly number[];
  level: number;
  experience: number;
  needed: number;
}

/** The figures of the character window that are stored, or follow from what is. */
export interface Sheet {
  name: string;
  lastName: string;
  race: number;
  gender: number;
  adventure: Advancement;
  tradeskill: Advancement;
  coin: number;
  statusPoints: number;
  baseStats: StatValues;
  stats: StatValues;
  /** The health and power that a point of stamina, or of the class's main attribute, gives. */
  perAttributePoint: number;
  /** Of health and power, at each step out of combat. */
  regenerationPercent: number;
  avoidancePercent: number;
  concentration: number;
  weight: number;
  maxWeight: number;
  weapons: Partial<Record<"primary" | "secondary" | "ranged", { min: number; max: number; delaySeconds: number }>>;
}

export type CharacterRequest =
  { type: "setButton"; button: QuickbarButton } | { type: "clearButton"; bar: number; slot: number };

export type CharacterMessage =
  | { type: "sheet"; sheet: Sheet }
  /** Until the first of these, the sheet shows both as full. */
  | { type: "vitals"; health: number; power: number }
  | { type: "levelChanged"; from: number; to: number; isTradeskill: boolean }
  | { type: "skillNames"; skills: readonly { id: number; shortName: string; name: string; description: string }[] }
  | { type: "skillBook"; skills: readonly (SkillRank & { group: number; display: number })[] }
  | { type: "quickbar"; buttons: readonly QuickbarButton[] }
  | { type: "titles"; titles: readonly HeldTitle[] }
  /** The client waits for it. It is empty, since there is no crafting. */
  | { type: "recipeBook" };
