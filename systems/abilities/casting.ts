import type { Cooldowns, Spell } from "@shardwright/components/abilities";
import type { Ability } from "@shardwright/schema/pack/abilities";
import { abilitiesPart } from "@shardwright/schema/saves/combat";
import { gapTo } from "../combat/attack.ts";
import { canAttack, isAlive, isHelpless, isRestrained, tellWitnesses, tunablesAt } from "../combat/state.ts";
import { setVitals } from "../combat/vitals.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distance } from "../core/geometry.ts";
import { sendLive, tell } from "../core/outbox.ts";
import { saveLater } from "../core/saving.ts";
import { levelOf, spawnById, spawnIdOf } from "../core/spawns.ts";
import { after } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { land } from "./landing.ts";
import { isHostile, powerCostOf } from "./traits.ts";

/** A caster may shift this far without having moved. */
const STILL_METRES = 0.5;

function cooldownsOf(world: World, eid: Entity): Cooldowns {
  const { Cooldowns } = world.components;
  return Cooldowns[eid] ?? attach(world, eid, Cooldowns, { freeAtMs: 0, readyAtMs: new Map() });
}

/** Why it can use no ability now, if so. */
export function obstacleToCaster(world: World, caster: Entity): string | undefined {
  if (!isAlive(world, caster)) return "You cannot do that while you are dead.";
  if (isHelpless(world, caster)) return "You cannot do that while you are stunned or mesmerised.";
  if (isRestrained(world, caster, "stifle")) return "You cannot do that while you are stifled.";
  if (isRestrained(world, caster, "fear")) return "You are too frightened to do that.";
  return undefined;
}

function obstacleToLanding(world: World, caster: Entity, ability: Ability, target: Entity, grace = 0) {
  const { power, maxPower } = read(world.components.Vitals, caster);
  if (power < powerCostOf(ability, maxPower)) return "You do not have enough power.";
  if (isHostile(ability) && !canAttack(world, caster, target)) return "You need an enemy as your target.";
  if (!isAlive(world, target)) return "Your target is not alive.";
  const range = ability.range || tunablesAt(world, caster)["Combat.MaxCombatRange"];
  return target !== caster && gapTo(world, caster, target) > range + grace ? "Your target is too far away." : undefined;
}

/** Why it cannot start on this ability now, if so. */
export function obstacleToCasting(world: World, caster: Entity, ability: Ability, target: Entity): string | undefined {
  const { nowMs } = world.clock;
  const cooldowns = world.components.Cooldowns[caster];
  if (world.components.Casting[caster]) return "You are already using an ability.";
  if ((cooldowns?.readyAtMs.get(ability.id) ?? 0) > nowMs) return `${ability.name} is not ready yet.`;
  if ((cooldowns?.freeAtMs ?? 0) > nowMs) return "You have not yet recovered from your last ability.";
  return obstacleToCaster(world, caster) ?? obstacleToLanding(world, caster, ability, target);
}

export function spellOf(world: World, caster: Entity, ability: Ability, tier: number): Spell {
  return { abilityId: ability.id, tier, caster: spawnIdOf(world, caster), casterLevel: levelOf(world, caster) };
}

/** Starts to cast, after `obstacleToCasting` has found nothing. Power is paid when the cast ends. */
export function beginCast(world: World, caster: Entity, ability: Ability, tier: number, target: Entity): void {
  const { Casting, Pose, Player } = world.components;
  const { id, name, visual, castSeconds: seconds } = ability;
  const { x, y, z } = read(Pose, caster);
  const spell = spellOf(world, caster, ability, tier);
  const targetId = spawnIdOf(world, target);
  const endsAtMs = world.clock.nowMs + seconds * 1000;
  attach(world, caster, Casting, { spell, target: targetId, endsAtMs, from: { x, y, z } });
  if (Player[caster]) sendLive(world, caster, { type: "castBar", name, seconds });
  tellWitnesses(world, caster, target, {
    type: "castSeen",
    caster: spell.caster,
    targets: [targetId],
    id,
    visual,
    seconds,
  });
}

/** Does nothing if it is not casting. An interrupted cast costs no power and no recast time. */
export function interrupt(world: World, caster: Entity, cause = "You were interrupted."): void {
  const casting = world.components.Casting[caster];
  if (!casting) return;
  const { abilityId: id, caster: casterId } = casting.spell;
  endCast(world, caster, id);
  tellWitnesses(world, caster, 0, { type: "castInterrupted", caster: casterId, targets: [casting.target], id });
  if (world.components.Player[caster]) tell(world, caster, cause, "refusal");
}

function endCast(world: World, caster: Entity, abilityId: number): void {
  detach(world, caster, world.components.Casting);
  if (!world.components.Player[caster]) return;
  sendLive(world, caster, { type: "castBarEnded", name: world.content.abilities.get(abilityId)?.name ?? "" });
}

/** Has a player's book sent now, and again when the ability is ready. */
export function lockUntil(world: World, caster: Entity, abilityId: number, readyAtMs: number): void {
  const { Book, BookUntold } = world.components;
  if (readyAtMs <= world.clock.nowMs) return;
  cooldownsOf(world, caster).readyAtMs.set(abilityId, readyAtMs);
  if (!Book[caster]) return;
  attach(world, caster, BookUntold, true);
  after(world, caster, "recast", readyAtMs - world.clock.nowMs, () => attach(world, caster, BookUntold, true));
  saveLater(world, caster, abilitiesPart);
}

function finishCast(world: World, caster: Entity, spell: Spell, ability: Ability, target: Entity): void {
  const { power, maxPower } = read(world.components.Vitals, caster);
  const { nowMs } = world.clock;
  endCast(world, caster, ability.id);
  setVitals(world, caster, { power: power - powerCostOf(ability, maxPower) });
  cooldownsOf(world, caster).freeAtMs = nowMs + ability.recoverySeconds * 1000;
  lockUntil(world, caster, ability.id, nowMs + ability.recastSeconds * 1000);
  land(world, caster, spell, ability, target);
}

export const runCasts = defineSystem({
  name: "casting",
  reads: ["Pose"],
  writes: ["Casting"],
  run(world, { Casting, Pose }) {
    for (const caster of each(world, Casting)) {
      const casting = Casting[caster];
      if (!casting) continue;
      const ability = world.content.abilities.get(casting.spell.abilityId);
      const target = spawnById(world, casting.target);
      if (!ability || !target || obstacleToCaster(world, caster)) interrupt(world, caster);
      else if (casting.endsAtMs <= world.clock.nowMs) {
        const obstacle = obstacleToLanding(
          world,
          caster,
          ability,
          target,
          tunablesAt(world, caster)["Ability.RangeGrace"],
        );
        if (obstacle) interrupt(world, caster, obstacle);
        else finishCast(world, caster, casting.spell, ability, target);
      } else if (!ability.castWhileMoving && distance(casting.from, read(Pose, caster)) > STILL_METRES) {
        interrupt(world, caster, "You cannot use that while you move.");
      }
    }
  },
});
