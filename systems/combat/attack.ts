import type { Weapon } from "@shardwright/components/combat";
import type { AttackMode, HitOutcome } from "@shardwright/schema/messages/combat";
import { emit } from "../core/emit.ts";
import { attach, detach, each } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { distanceBetween, infoOf, levelOf, targetOf } from "../core/spawns.ts";
import { strollingStride } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { strike, wound } from "./damage.ts";
import { swinging } from "./events.ts";
import { prowessOf } from "./prowess.ts";
import { canAttack, isAlive, isHelpless, isPlayerSide, isRestrained, tunablesAt, updateStance } from "./state.ts";

const COLLISION_UNITS_PER_METRE = 32;

/** Strikes with each of these weapons that is ready. The caller has checked reach. */
export function swingReady(world: World, attacker: Entity, victim: Entity, weapons: readonly Weapon[]): void {
  const { Swings, Casting } = world.components;
  if (Casting[attacker] || isHelpless(world, attacker)) return;
  if (isRestrained(world, attacker, "daze") || isRestrained(world, attacker, "fear")) return;
  const readyAtMs = Swings[attacker] ?? attach(world, attacker, Swings, []);
  weapons.forEach((weapon, hand) => {
    if ((readyAtMs[hand] ?? 0) > world.clock.nowMs || !isAlive(world, victim)) return;
    const { haste = 0, damage = 0 } = prowessOf(world, attacker).stats;
    readyAtMs[hand] = world.clock.nowMs + weapon.delayMs / Math.max(0.25, 1 + haste / 100);
    const { damageType } = weapon;
    const { accuracy } = emit(world, swinging, { attacker, victim, damageType, accuracy: 0 });
    const outcome = rollOutcome(world, attacker, victim, accuracy);
    const amount = world.random.between(weapon.minDamage, weapon.maxDamage) + damage;
    if (outcome === "hit") wound(world, { attacker, victim, damageType, amount });
    else strike(world, { attacker, victim, damageType, amount: 0, outcome });
  });
}

function rollOutcome(world: World, attacker: Entity, victim: Entity, accuracy: number): HitOutcome {
  const tuning = tunablesAt(world, attacker);
  const edge = (levelOf(world, attacker) - levelOf(world, victim)) * tuning["Combat.HitChancePerLevel"];
  if (!world.random.chance(Math.max(tuning["Combat.LeastHitChance"], tuning["Combat.HitChance"] + edge + accuracy)))
    return "miss";
  if (isHelpless(world, victim)) return "hit";
  const nimbleness = 1 + (prowessOf(world, victim).stats.agi ?? 0) / (100 + 10 * levelOf(world, attacker));
  if (!world.random.chance(tuning["Combat.AvoidChance"] * nimbleness)) return "hit";
  return world.random.chance(50) ? "dodge" : "parry";
}

/** The distance to the target's edge, so that a large creature can be reached. */
export const gapTo = (world: World, eid: Entity, target: Entity): number =>
  distanceBetween(world, eid, target) - (infoOf(world, target).collisionRadius ?? 0) / COLLISION_UNITS_PER_METRE;

/** A player's target, or, with a friend targeted, that friend's. */
export function enemyTargetOf(world: World, player: Entity): Entity | undefined {
  const target = targetOf(world, player);
  const enemy = target && isPlayerSide(world, target) ? targetOf(world, target) : target;
  return enemy && canAttack(world, player, enemy) ? enemy : undefined;
}

export function setAutoAttack(world: World, player: Entity, mode: AttackMode): void {
  const { AutoAttack } = world.components;
  if ((AutoAttack[player]?.mode ?? "off") === mode) return;
  if (mode === "off") detach(world, player, AutoAttack);
  else attach(world, player, AutoAttack, { mode, warned: false });
  updateStance(world, player);
  sendLive(world, player, { type: "autoAttack", mode });
  sendLive(world, player, { type: "text", tone: "combat", text: `You ${mode === "off" ? "stop" : "start"} fighting.` });
}

export const autoAttack = defineSystem({
  name: "autoAttack",
  reads: ["InCombat", "Dead", "Swings"],
  writes: ["AutoAttack"],
  run(world, { AutoAttack, InCombat, Dead, Swings }) {
    const stride = strollingStride(world);
    const { tick, nowMs } = world.clock;
    for (const player of each(world, AutoAttack)) {
      // In a crowded world, all but the next blow can wait a few ticks.
      const readyAtMs = Swings[player];
      if ((tick + player) % stride !== 0 && readyAtMs?.length && readyAtMs.every((atMs) => atMs > nowMs)) continue;
      const attack = AutoAttack[player];
      if (!attack) continue;
      const enemy = enemyTargetOf(world, player);
      if (!enemy) {
        if (Dead[targetOf(world, player) ?? 0] && !InCombat[player]) setAutoAttack(world, player, "off");
        continue;
      }
      const reach = tunablesAt(world, player)[attack.mode === "melee" ? "Combat.MaxCombatRange" : "Combat.RangedRange"];
      const isTooFar = gapTo(world, player, enemy) > reach;
      if (!isTooFar) swingReady(world, player, enemy, prowessOf(world, player)[attack.mode]);
      else if (!attack.warned)
        sendLive(world, player, { type: "text", tone: "combat", text: "Your target is too far away." });
      attack.warned = isTooFar;
    }
  },
});
