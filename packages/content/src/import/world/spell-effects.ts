import { DAMAGE_TYPES } from "@shardwright/schema/pack/fields";
import type { Written } from "@shardwright/schema/pack/index";
import { BONUS_STATS } from "../columns.ts";
import { type Amount, callsIn, type ScriptCall } from "./spell-script.ts";

type Effect = NonNullable<Written<"abilities">["effects"]>[number];

export interface Spell {
  /** The `spell_type` column. */
  type: string;
  friendly: boolean;
  /** Its first tier's rows of `spell_data`, by index. */
  data: readonly number[];
  /** How often its `tick` runs, if it lasts. */
  everySeconds: number | undefined;
  /** Skill ids, by lower-case name without spaces. */
  skills: ReadonlyMap<string, number>;
}

const CONTROLS = [undefined, "mesmerise", "stifle", "daze", "stun", "root", "fear"] as const;
const PETS: Record<string, "combat" | "deity" | "cosmetic" | "dumbfire"> = {
  SummonPet: "combat",
  SummonDeityPet: "deity",
  SummonCosmeticPet: "cosmetic",
  SummonDumbFirePet: "dumbfire",
};
/** Numbers above the known kinds stand for the caster's weapon. */
const damageTypeOf = (number: number) => DAMAGE_TYPES[number] ?? "slashing";

function rangeOf(low: Amount | undefined, high = low): Amount | undefined {
  if (!low || !high) return undefined;
  const perLevel = low.perLevel && (low.perLevel + (high.perLevel ?? low.perLevel)) / 2;
  return { min: low.min, max: Math.max(low.max, high.max), perLevel };
}

const isPositive = (amount: Amount | undefined): amount is Amount =>
  amount !== undefined && (amount.max > 0 || (amount.perLevel ?? 0) > 0);

function effectOf({ name, texts, amounts }: ScriptCall, spell: Spell, everySeconds?: number): Effect | undefined {
  const [, second, third, fourth] = amounts;
  if (name === "SpellDamage" && second) {
    const range = rangeOf(third, fourth);
    return isPositive(range)
      ? { type: "damage", ...range, damageType: damageTypeOf(second.min), everySeconds }
      : undefined;
  }
  // An ability has one set of targets, so what a hostile spell does for its caster has no place.
  if (name === "SpellHeal" && spell.friendly) {
    const range = rangeOf(second, third);
    if (!isPositive(range)) return undefined;
    if (!/power/i.test(texts[0] ?? "")) return { type: "heal", ...range, everySeconds };
    return everySeconds ? undefined : { type: "power", ...range };
  }
  if (everySeconds) return undefined;
  const pet = PETS[name];
  const npc = pet === "dumbfire" ? third : second;
  if (pet) return npc && { type: "summon", npc: npc.min, pet };
  if (name === "AddHate") return isPositive(third) && !spell.friendly ? { type: "taunt", ...third } : undefined;
  if (!spell.friendly && /^caster$/i.test(texts[0] ?? "")) return undefined;
  const control = name === "AddControlEffect" && !spell.friendly ? CONTROLS[second?.min ?? 0] : undefined;
  if (control) return { type: control };
  if (name === "SetSpeedMultiplier" && second?.min === 0 && !spell.friendly) return { type: "root" };
  if (!third?.min) return undefined;
  const stat = name === "AddSpellBonus" ? BONUS_STATS[second?.min ?? -1] : undefined;
  if (stat) return { type: "stat", stat, amount: third.min };
  const skill =
    name === "AddSkillBonus" && spell.skills.get(/["'](.+)["']/.exec(texts[1] ?? "")?.[1]?.toLowerCase() ?? "");
  return skill ? { type: "skill", skill, amount: third.min } : undefined;
}

/** Of the same effect in several branches of a script, the first counts. */
export function effectsFromScript(spell: Spell, script: string): Effect[] {
  const effects = new Map<string, Effect>();
  const add = (functionName: string, everySeconds?: number) => {
    for (const call of callsIn(script, functionName, spell.data)) {
      const effect = effectOf(call, spell, everySeconds);
      if (!effect) continue;
      const key = `${functionName} ${effect.type} ${"stat" in effect ? effect.stat : "skill" in effect ? effect.skill : ""}`;
      if (!effects.has(key)) effects.set(key, effect);
    }
  };
  add("cast");
  if (spell.everySeconds) add("tick", spell.everySeconds);
  return [...effects.values()];
}

/** Without its script, a spell's type says what its figures mean, if they have that type's usual shape. */
export function effectsFromType({ type, friendly, data, everySeconds }: Spell): Effect[] {
  const damageAt = (at: number, every?: number): Effect[] => {
    const [kind = -1, min = 0, max = min] = data.slice(at, at + 3);
    const fits = Number.isInteger(kind) && kind >= 0 && kind <= 14 && min >= 1 && max >= min;
    return fits ? [{ type: "damage", min, max, damageType: damageTypeOf(kind), everySeconds: every }] : [];
  };
  const [min = 0, max = min] = data;
  const isRange = data.length <= 2 && min >= 1 && max >= min;
  if (friendly) return type === "Heal" && isRange ? [{ type: "heal", min, max }] : [];
  if (type === "DD") return damageAt(0);
  if (type === "DoT")
    return [...damageAt(0), ...(everySeconds ? damageAt(data.length >= 6 ? 3 : 0, everySeconds) : [])];
  if (type === "Taunt" && isRange) return [{ type: "taunt", min, max }];
  return type === "Root" ? [{ type: "root" }] : [];
}
