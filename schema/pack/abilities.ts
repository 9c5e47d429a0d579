import { z } from "zod";
import {
  count,
  DAMAGE_TYPES,
  flag,
  id,
  listOf,
  measure,
  name,
  oneOf,
  real,
  ref,
  stats,
  whole,
  words,
} from "./fields.ts";
import { defineKind } from "./kind.ts";

const EFFECT_TYPES = [
  "damage",
  "heal",
  "stats",
  "stun",
  "root",
  "mesmerize",
  "stifle",
  "daze",
  "fear",
  "taunt",
  "summon",
] as const;

const effect = z.strictObject({
  type: z.enum(EFFECT_TYPES).describe("What it does."),
  amount: real("The damage, healing or hate; the least, if `maxAmount` is given."),
  maxAmount: z.number().optional().describe("The amount is drawn up to this."),
  damageType: oneOf(DAMAGE_TYPES, "For damage."),
  durationSeconds: measure("How long it lasts; 0 is an instant."),
  tickSeconds: measure("Damage or healing repeats this often while it lasts."),
  stats: stats.default({}).describe("For `stats`: what it adds."),
  skill: ref("skills").optional().describe("For `stats`: a skill that it raises by `amount`."),
  pet: ref("spawns").optional().describe("For `summon`: the template."),
  petType: oneOf(["combat", "charmed", "deity", "cosmetic", "dumbfire"], "For `summon`."),
});

const learner = z.strictObject({
  class: ref("classes").describe("This class and those under it."),
  level: count("The level at which they learn it.", 1),
});

export const abilities = defineKind({
  noun: "ability",
  description: "A spell or combat art.",
  schema: z.strictObject({
    id,
    name,
    description: words("Shown when it is examined."),
    book: oneOf(["spell", "combatArt", "ability", "tradeskill", "hidden"], "Its page of the knowledge book."),
    icon: whole("The client's icon."),
    backdrop: whole("The client's backdrop for the icon."),
    visual: count("The client's casting effect."),
    target: oneOf(["enemy", "self", "friend", "group"], "Whom it is cast on."),
    powerCost: count("The power that it takes."),
    healthCost: count("The health that it takes."),
    castSeconds: measure("How long casting takes."),
    recoverySeconds: measure("The pause before any other ability.", 0.5),
    recastSeconds: measure("The pause before this one again."),
    range: measure("Its reach, in metres.", 20),
    radius: measure("It also hits those within this many metres of the target."),
    toggle: flag("Lasts until cancelled."),
    effects: listOf(effect, "What it does."),
    classes: listOf(learner, "Who learns it."),
  }),
  indexes: { class: (ability) => ability.classes.map((entry) => entry.class) },
});
export type Ability = z.output<typeof abilities.schema>;
export type AbilityEffect = z.output<typeof effect>;

const listed = z.strictObject({
  ability: ref("abilities").describe("The ability."),
  tier: count("Its tier.", 1),
  onSpawn: flag("Kept up while idle."),
  onAggro: flag("Cast first, once a fight."),
  healthRatio: whole("Above 0, it needs health below this percentage; below 0, above its negative."),
});

export const abilityLists = defineKind({
  noun: "ability list",
  description: "Abilities that NPCs share.",
  schema: z.strictObject({ id, name: name.optional(), abilities: listOf(listed, "In the order that they are tried.") }),
});
export type AbilityList = z.output<typeof abilityLists.schema>;
