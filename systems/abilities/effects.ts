import type { Effect, Spell } from "@shardwright/components/abilities";
import type { Restraint } from "@shardwright/components/combat";
import type { Ability, AbilityEffect } from "@shardwright/schema/pack/abilities";
import type { Stats } from "@shardwright/schema/pack/fields";
import { effectsPart } from "@shardwright/schema/saves/combat";
import { heal, wound } from "../combat/damage.ts";
import { attacked } from "../combat/events.ts";
import { setBonuses } from "../combat/prowess.ts";
import { isAlive, isHelpless, isRestrained, tellRestraints } from "../combat/state.ts";
import { setVitals } from "../combat/vitals.ts";
import { emit } from "../core/emit.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { saveLater } from "../core/saving.ts";
import { restyle, spawnById, spawnIdOf, zoneOf } from "../core/spawns.ts";
import { strollingStride } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { stop } from "../movement/course.ts";
import { effectEnded } from "./events.ts";
import { isHostile, isRestraint, keepsPet, lifetimeMsOf, periodMsOf, rangeOf, tierFactor } from "./traits.ts";

/** As many as the client can show. At the limit, a new effect pushes out the oldest. */
const MAX_EFFECTS = 30;

export const effectsOn = (world: World, eid: Entity): readonly Effect[] => world.components.Effects[eid] ?? [];

export const hasEffect = (world: World, eid: Entity, abilityId: number): boolean =>
  effectsOn(world, eid).some((effect) => effect.abilityId === abilityId);

/** An ability that a reload has removed has none. */
export const partsOf = (world: World, { abilityId }: Spell): readonly AbilityEffect[] =>
  world.content.abilities.get(abilityId)?.effects ?? [];

export function isHarmful(world: World, { abilityId }: Effect): boolean {
  const ability = world.content.abilities.get(abilityId);
  return !ability || (isHostile(ability) && !ability.effects.some(keepsPet));
}

/** Deals, once, a part of an ability that has an amount. */
export function deal(world: World, spell: Spell, ability: Ability, part: AbilityEffect, target: Entity): void {
  if (!("min" in part) || !isAlive(world, target)) return;
  const found = spawnById(world, spell.caster);
  const caster = found && zoneOf(world, found) === zoneOf(world, target) ? found : 0;
  const amount = world.random.integer(...rangeOf(world, part, spell));
  const { name } = ability;
  if (part.type === "damage") {
    wound(world, { attacker: caster, victim: target, amount, damageType: part.damageType, ability: name });
  } else if (part.type === "taunt") {
    if (caster && caster !== target) emit(world, attacked, { attacker: caster, victim: target, hate: amount });
  } else if (part.type === "power" && amount < 0) {
    setVitals(world, target, { power: read(world.components.Vitals, target).power + amount });
  } else
    heal(world, { healer: caster, target, amount, pool: part.type === "heal" ? "health" : "power", ability: name });
}

/** An ability never stacks with itself: a new casting replaces the old. */
export function addEffect(world: World, bearer: Entity, spell: Spell, ability: Ability): void {
  const { Bearers } = world.components;
  const { nowMs } = world.clock;
  endEffects(world, bearer, (effect) => effect.abilityId === spell.abilityId);
  const [oldest] = effectsOn(world, bearer);
  if (effectsOn(world, bearer).length >= MAX_EFFECTS) endEffects(world, bearer, (effect) => effect === oldest);
  const caster = spawnById(world, spell.caster);
  if (caster) (Bearers[caster] ?? attach(world, caster, Bearers, new Set<number>())).add(spawnIdOf(world, bearer));
  const added = { beganAtMs: nowMs, endsAtMs: nowMs + lifetimeMsOf(ability), pulsedMs: 0, ...spell };
  setEffects(world, bearer, [...effectsOn(world, bearer), added]);
}

/** Says whether there were any. */
export function endEffects(world: World, bearer: Entity, test: (effect: Effect) => boolean): boolean {
  const effects = effectsOn(world, bearer);
  const ended = effects.filter(test);
  if (ended.length === 0) return false;
  setEffects(
    world,
    bearer,
    effects.filter((effect) => !ended.includes(effect)),
  );
  for (const { abilityId } of ended) emit(world, effectEnded, { bearer, abilityId });
  return true;
}

/** The effects that it has cast and that still last, oldest first. */
export function maintainedBy(world: World, caster: Entity): { bearer: Entity; effect: Effect }[] {
  const bearers = world.components.Bearers[caster];
  const casterId = spawnIdOf(world, caster);
  const maintained = [...(bearers ?? [])].flatMap((id) => {
    const bearer = spawnById(world, id) ?? 0;
    const own = effectsOn(world, bearer).filter((effect) => effect.caster === casterId);
    if (own.length === 0) bearers?.delete(id);
    return own.map((effect) => ({ bearer, effect }));
  });
  return maintained.sort((a, b) => a.effect.beganAtMs - b.effect.beganAtMs);
}

/** Ends those of a caster's effects that pass the test, on whoever bears them. */
export function endMaintained(
  world: World,
  caster: Entity,
  test: (effect: Effect, bearer: Entity) => boolean,
): boolean {
  const chosen = maintainedBy(world, caster).filter(({ effect, bearer }) => test(effect, bearer));
  for (const { bearer, effect } of chosen) endEffects(world, bearer, (other) => other === effect);
  return chosen.length > 0;
}

/** NP-23. */
export function skillBonusOf(world: World, eid: Entity, skillId: number): number {
  let bonus = 0;
  for (const effect of effectsOn(world, eid)) {
    for (const part of partsOf(world, effect)) {
      if (part.type === "skill" && part.skill === skillId)
        bonus += Math.round(part.amount * tierFactor(world, effect.tier));
    }
  }
  return bonus;
}

/** Replaces the effects on it, and all that follows from them. */
export function setEffects(world: World, bearer: Entity, effects: readonly Effect[]): void {
  const { Effects, Player, EffectsUntold } = world.components;
  const casters = [...effectsOn(world, bearer), ...effects].map(({ caster }) => spawnById(world, caster) ?? 0);
  for (const eid of [bearer, ...casters]) if (Player[eid]) attach(world, eid, EffectsUntold, true);
  if (effects.length > 0) attach(world, bearer, Effects, effects);
  else detach(world, bearer, Effects);
  saveLater(world, bearer, effectsPart);

  const bonuses: Stats = {};
  const restraints = new Set<Restraint>();
  for (const effect of effects) {
    for (const part of partsOf(world, effect)) {
      if (isRestraint(part.type)) restraints.add(part.type);
      if (part.type !== "stat") continue;
      bonuses[part.stat] = (bonuses[part.stat] ?? 0) + Math.round(part.amount * tierFactor(world, effect.tier));
    }
  }
  setBonuses(world, bearer, bonuses);
  restrain(world, bearer, restraints);
  const abilities = effects.flatMap(({ abilityId }) => world.content.abilities.get(abilityId) ?? []);
  restyle(world, bearer, { effects: abilities.map(({ id, icon, backdrop }) => ({ spellId: id, icon, backdrop })) });
}

function restrain(world: World, bearer: Entity, restraints: ReadonlySet<Restraint>): void {
  const { Restraints, Player } = world.components;
  if (restraints.size === 0 && !Restraints[bearer]) return;
  if (restraints.size > 0) attach(world, bearer, Restraints, restraints);
  else detach(world, bearer, Restraints);
  if (Player[bearer]) tellRestraints(world, bearer);
  else if (isHelpless(world, bearer) || isRestrained(world, bearer, "root")) stop(world, bearer);
}

function pulse(world: World, bearer: Entity, effect: Effect, ability: Ability): void {
  const from = effect.pulsedMs;
  effect.pulsedMs = Math.min(world.clock.nowMs, effect.endsAtMs) - effect.beganAtMs;
  for (const part of ability.effects) {
    const periodMs = periodMsOf(part);
    const isDue = periodMs > 0 && Math.floor(effect.pulsedMs / periodMs) > Math.floor(from / periodMs);
    if (isDue && zoneOf(world, bearer)) deal(world, effect, ability, part, bearer);
  }
}

export const runEffects = defineSystem({
  name: "effects",
  reads: ["InCombat"],
  writes: ["Effects"],
  run(world, { Effects, InCombat }) {
    const stride = strollingStride(world);
    for (const bearer of each(world, Effects)) {
      if ((world.clock.tick + bearer) % stride !== 0 && !InCombat[bearer]) continue;
      for (const effect of effectsOn(world, bearer)) {
        const ability = world.content.abilities.get(effect.abilityId);
        if (ability) pulse(world, bearer, effect, ability);
        if (!ability || effect.endsAtMs <= world.clock.nowMs) endEffects(world, bearer, (other) => other === effect);
      }
    }
  },
});
