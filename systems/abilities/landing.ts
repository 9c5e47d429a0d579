import type { Spell } from "@shardwright/components/abilities";
import type { Ability } from "@shardwright/schema/pack/abilities";
import { strike } from "../combat/damage.ts";
import { attacked } from "../combat/events.ts";
import { canAttack, isAlive, isPlayerSide, masterOf, spawnGroupOf, tunablesAt } from "../combat/state.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { distanceBetween, levelOf, spawnsNear, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { partyOf } from "../groups/membership.ts";
import { addEffect, deal } from "./effects.ts";
import { castOn, summoning } from "./events.ts";
import { isHostile, keepsPet, lifetimeMsOf } from "./traits.ts";

/** Whom an ability aimed at `target` reaches. */
function targetsOf(world: World, caster: Entity, ability: Ability, target: Entity): Entity[] {
  const { Pose, Hate } = world.components;
  const tuning = tunablesAt(world, caster);
  if (ability.target === "group") {
    const reach = ability.radius || ability.range || tuning["Ability.GroupRange"];
    const friends = isPlayerSide(world, caster) ? partyOf(world, masterOf(world, caster)) : spawnGroupOf(world, caster);
    return [...new Set([caster, ...friends])].filter(
      (friend) => isAlive(world, friend) && distanceBetween(world, caster, friend) <= reach,
    );
  }
  if (ability.radius === 0 || !isHostile(ability)) return [target];
  // An NPC's blast spares bystanders.
  const isFoe = (eid: Entity) => isPlayerSide(world, caster) || Hate[caster]?.has(eid);
  const others = spawnsNear(world, zoneOf(world, target), read(Pose, target), ability.radius).filter(
    (eid) => eid !== target && canAttack(world, caster, eid) && isFoe(eid),
  );
  return [target, ...others].slice(0, tuning["Ability.MaxTargets"]);
}

/** Has an ability take effect at once, at no cost. */
export function land(world: World, caster: Entity, spell: Spell, ability: Ability, aimedAt: Entity): void {
  for (const target of targetsOf(world, caster, ability, aimedAt)) {
    emit(world, castOn, { caster, target, ability });
    if (!isAlive(world, target) || (isHostile(ability) && isShruggedOff(world, caster, ability, target))) continue;
    for (const part of ability.effects) deal(world, spell, ability, part, target);
    const lasts = lifetimeMsOf(ability) > 0 && !ability.effects.some(keepsPet);
    if (lasts && isAlive(world, target)) addEffect(world, target, spell, ability);
  }
  if (ability.effects.some(keepsPet)) addEffect(world, caster, spell, ability);
  summonFor(world, caster, ability, isHostile(ability) ? aimedAt : 0);
}

export function summonFor(world: World, owner: Entity, ability: Ability, target: Entity): void {
  for (const part of ability.effects) {
    if (part.type === "summon") emit(world, summoning, { owner, target, ability, npc: part.npc, kind: part.pet });
  }
}

function isShruggedOff(world: World, attacker: Entity, ability: Ability, victim: Entity): boolean {
  const tuning = tunablesAt(world, victim);
  const edge = (levelOf(world, victim) - levelOf(world, attacker)) * tuning["Combat.HitChancePerLevel"];
  const base = tuning["Combat.ResistChance"];
  if (!world.components.Invulnerable[victim] && !(base > 0 && world.random.chance(base + edge))) {
    emit(world, attacked, { attacker, victim, hate: 0 });
    return false;
  }
  const outcome = ability.kind === "art" ? "miss" : "resist";
  strike(world, { attacker, victim, outcome, amount: 0, damageType: "magic", ability: ability.name });
  return true;
}
