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
  STATS,
  whole,
  words,
} from "./fields.ts";
import { defineKind } from "./kind.ts";

const amounts = {
  min: real("The least."),
  max: real("The most; if below `min`, always `min`."),
  perLevel: real("Added for each level of the caster."),
};
const everySeconds = z.number().positive().optional().describe("It repeats this often while the ability lasts.");
const amount = real("How much it adds.");

const effect = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("damage"),
    ...amounts,
    damageType: oneOf(DAMAGE_TYPES, "The kind of damage."),
    everySeconds,
  }),
  z.strictObject({ type: z.literal("heal"), ...amounts, everySeconds }),
  z.strictObject({ type: z.literal("power"), ...amounts }),
  z.strictObject({ type: z.literal("taunt"), ...amounts }),
  z.strictObject({ type: z.literal("stat"), stat: z.enum(STATS).describe("The stat."), amount }),
  z.strictObject({ type: z.literal("skill"), skill: ref("skills").describe("The skill."), amount }),
  z.strictObject({ type: z.enum(["stun", "root", "mesmerise", "stifle", "daze", "fear"]) }),
  z.strictObject({
    type: z.literal("summon"),
    npc: ref("spawns").describe("The pet's template."),
    pet: oneOf(["combat", "deity", "cosmetic", "dumbfire"], "The kind of pet."),
  }),
]);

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
    kind: oneOf(["spell", "art", "ability", "tradeskill"], "Its page of the knowledge book."),
    icon: whole("The client's icon."),
    backdrop: whole("The client's backdrop for the icon."),
    visual: count("The client's casting effect."),
    target: oneOf(["enemy", "self", "friend", "group"], "Whom it is cast on."),
    power: count("The power that it takes."),
    powerPercent: measure("The share of full power that it takes as well."),
    castSeconds: measure("How long casting takes."),
    recoverySeconds: measure("The pause before any other ability.", 0.5),
    recastSeconds: measure("The pause before this one again."),
    range: measure("Its reach, in metres."),
    radius: measure("It also hits those within this many metres of the target."),
    durationSeconds: measure("How long its effects last; 0 is an instant."),
    interruptible: flag("A blow can interrupt it.", true),
    castWhileMoving: flag("Can be cast on the move."),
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
