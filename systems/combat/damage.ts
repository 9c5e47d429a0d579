import type { DamageType, HitOutcome } from "@shardwright/schema/messages/combat";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { levelOf, spawnIdOf, targetOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { reckon } from "../hooks/formulas.ts";
import { kill } from "./death.ts";
import { attacked, healthChanged, wounding } from "./events.ts";
import { prowessOf } from "./prowess.ts";
import { aimAt, isAlive, isPlayerSide, tellWitnesses, tunablesAt } from "./state.ts";
import { setVitals } from "./vitals.ts";

export interface Blow {
  /** 0 if nobody dealt it. */
  attacker: Entity;
  victim: Entity;
  damageType: DamageType;
  outcome: HitOutcome;
  amount: number;
  ability?: string;
}

/** Deals exactly this blow, and reports it. */
export function strike(world: World, blow: Blow): void {
  const { Invulnerable, Player, Vitals } = world.components;
  const { attacker, victim, damageType, ability } = blow;
  if (!isAlive(world, victim)) return;
  const outcome = Invulnerable[victim] ? "invulnerable" : blow.outcome;
  const dealt = outcome === "hit" || outcome === "critical" ? Math.max(0, Math.round(blow.amount)) : 0;
  const amount = dealt && emit(world, wounding, { victim, attacker, amount: dealt }).amount;
  const ids = { attacker: spawnIdOf(world, attacker), defender: spawnIdOf(world, victim) };
  tellWitnesses(world, victim, attacker, { type: "hit", ...ids, outcome, amount, damageType, ability });
  if (attacker && attacker !== victim) {
    if (Player[victim] && !targetOf(world, victim)) aimAt(world, victim, attacker);
    emit(world, attacked, { attacker, victim, hate: amount });
  }
  // A listener may have killed it.
  if (amount === 0 || !isAlive(world, victim)) return;
  const health = read(Vitals, victim).health - amount;
  if (health <= 0) {
    kill(world, victim, attacker);
    return;
  }
  setVitals(world, victim, { health });
  emit(world, healthChanged, { spawn: victim, by: attacker, change: -amount });
}

/** Deals a blow that has landed, after the attacker's stats, luck and the victim's protection. */
export function wound(world: World, blow: Omit<Blow, "outcome">): void {
  const { attacker, victim, damageType, ability } = blow;
  const tuning = tunablesAt(world, victim);
  const protection = Math.max(0, protectionAgainst(world, victim, damageType));
  const level = levelOf(world, attacker || victim);
  const absorbed = Math.min(tuning["Combat.MaxMitigation"] / 100, protection / (protection + 100 + 50 * level));
  const isCritical = world.random.chance(tuning["Combat.CriticalChance"]);
  const luck = isCritical ? tuning["Combat.CriticalMultiplier"] : 1;
  const side = isPlayerSide(world, attacker) ? "Combat.PlayerDamageMultiplier" : "Combat.NpcDamageMultiplier";
  const builtIn = Math.max(1, blow.amount * might(world, attacker, damageType) * luck * (1 - absorbed)) * tuning[side];
  const amount = reckon(world, "damage", [victim, attacker], builtIn);
  strike(world, { attacker, victim, damageType, outcome: isCritical ? "critical" : "hit", amount, ability });
}

const isPhysical = (type: DamageType) => type === "slashing" || type === "crushing" || type === "piercing";

function might(world: World, attacker: Entity, damageType: DamageType): number {
  if (!world.components.Vitals[attacker]) return 1;
  const { str = 0, int = 0, wis = 0 } = prowessOf(world, attacker).stats;
  const attribute = isPhysical(damageType) ? str : Math.max(int, wis);
  return 1 + Math.max(0, attribute) / (200 + 10 * levelOf(world, attacker));
}

function protectionAgainst(world: World, victim: Entity, damageType: DamageType): number {
  const { stats } = prowessOf(world, victim);
  switch (damageType) {
    case "heat":
    case "cold":
      return (stats[damageType] ?? 0) + (stats.elemental ?? 0);
    case "magic":
    case "mental":
    case "divine":
      return (stats[damageType] ?? 0) + (stats.arcane ?? 0);
    case "disease":
    case "poison":
      return (stats[damageType] ?? 0) + (stats.noxious ?? 0);
    default:
      return isPhysical(damageType) ? (stats.mitigation ?? 0) : 0;
  }
}

export interface Heal {
  /** 0 if nobody gave it. */
  healer: Entity;
  target: Entity;
  pool: "health" | "power";
  amount: number;
  ability: string;
}

export function heal(world: World, { healer, target, pool, amount, ability }: Heal): void {
  if (!isAlive(world, target)) return;
  const vitals = read(world.components.Vitals, target);
  const before = vitals[pool];
  setVitals(world, target, { [pool]: before + amount });
  const change = vitals[pool] - before;
  if (change <= 0) return;
  const ids = { healer: spawnIdOf(world, healer || target), target: spawnIdOf(world, target) };
  tellWitnesses(world, target, healer, { type: "healed", ...ids, amount: change, pool, ability });
  if (pool === "health") emit(world, healthChanged, { spawn: target, by: healer, change });
}
