import type { Spell } from "@shardwright/components/abilities";
import type { Restraint } from "@shardwright/components/combat";
import type { AbilityBadge } from "@shardwright/schema/messages/abilities";
import type { Ability, AbilityEffect } from "@shardwright/schema/pack/abilities";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";

const RESTRAINTS: Record<Restraint, string> = {
  stun: "Stuns the target.",
  root: "Roots the target.",
  mesmerise: "Mesmerises the target until it takes damage.",
  stifle: "Keeps the target from using abilities.",
  daze: "Keeps the target from auto-attacking.",
  fear: "Frightens the target out of attacking.",
};

export const isRestraint = (type: string): type is Restraint => type in RESTRAINTS;
export const isHostile = (ability: Ability): boolean => ability.target === "enemy";
export const badgeOf = ({ id, name, kind, icon, backdrop }: Ability): AbilityBadge => ({
  id,
  name,
  kind,
  icon,
  backdrop,
});

export const periodMsOf = (effect: AbilityEffect): number =>
  "everySeconds" in effect ? (effect.everySeconds ?? 0) * 1000 : 0;

/** A pet that follows its owner lasts only as long as the ability that summoned it. */
export const keepsPet = (effect: AbilityEffect): boolean => effect.type === "summon" && effect.pet !== "dumbfire";

/** How long its effects stay on a target: 0 for an instant, and infinite until cancelled. */
export function lifetimeMsOf(ability: Ability): number {
  const isEndless = ability.toggle || (ability.durationSeconds === 0 && ability.effects.some(keepsPet));
  return isEndless ? Number.POSITIVE_INFINITY : ability.durationSeconds * 1000;
}

export const powerCostOf = (ability: Ability, maxPower: number): number =>
  ability.power + Math.round((maxPower * ability.powerPercent) / 100);

type Grade = Pick<Spell, "tier" | "casterLevel">;

export const tierFactor = (world: World, tier: number): number =>
  1 + (Math.max(0, tier - 1) * tunables(world)["Ability.TierBonus"]) / 100;

export function rangeOf(world: World, effect: { min: number; max: number; perLevel: number }, grade: Grade) {
  const scaled = (amount: number) =>
    Math.round((amount + effect.perLevel * grade.casterLevel) * tierFactor(world, grade.tier));
  return [scaled(effect.min), scaled(Math.max(effect.min, effect.max))] as const;
}

/** A sentence for the examine window. */
export function describeEffect(world: World, effect: AbilityEffect, grade: Grade): string {
  if (effect.type === "summon") return `Summons ${world.content.spawns.get(effect.npc)?.name ?? "a pet"}.`;
  if (effect.type === "stat" || effect.type === "skill") {
    const what = effect.type === "stat" ? effect.stat : (world.content.skills.get(effect.skill)?.name ?? "a skill");
    const amount = Math.round(Math.abs(effect.amount) * tierFactor(world, grade.tier));
    return `${effect.amount < 0 ? "Lowers" : "Raises"} ${what} by ${amount}.`;
  }
  if (!("min" in effect)) return RESTRAINTS[effect.type];
  const amount = [...new Set(rangeOf(world, effect, grade))].join(" to ");
  const pace = periodMsOf(effect) > 0 ? ` at once and every ${periodMsOf(effect) / 1000} seconds` : "";
  if (effect.type === "damage") return `Deals ${amount} ${effect.damageType} damage${pace}.`;
  if (effect.type === "taunt") return `Changes the target's hate by ${amount}.`;
  return `Restores ${amount} ${effect.type === "heal" ? "health" : "power"}${pace}.`;
}
