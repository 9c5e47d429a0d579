import type { StatValues } from "@shardwright/schema/messages/character";
import { STATS, type Stats } from "@shardwright/schema/pack/fields";
import { emit } from "../core/emit.ts";
import { attach, read } from "../core/entities.ts";
import { infoOf, levelOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { reckon } from "../hooks/formulas.ts";
import { COMMONER, mainAttributeOf } from "./classes.ts";
import { statsChanged, statsGathered } from "./events.ts";

const valuesFrom = (valueFor: (stat: keyof StatValues) => number) =>
  Object.fromEntries(STATS.map((stat) => [stat, valueFor(stat)])) as StatValues;

/** A player's stats with gear and effects. `health` and `power` are the maximums. */
export const statsOf = (world: World, player: Entity): Readonly<StatValues> =>
  read(world.components.Stats, player).total;

export function addStats(sum: StatValues, added: Stats): void {
  for (const stat of STATS) sum[stat] += added[stat] ?? 0;
}

export function perAttributePoint(world: World, level: number): number {
  const rules = tunables(world);
  const grownFor = Math.max(0, level - rules["Player.AttributeBonusFromLevel"]);
  return rules["Player.AttributeBonus"] + grownFor * rules["Player.AttributeBonusPerLevel"];
}

function baseStatsOf(world: World, player: Entity): StatValues {
  const rules = tunables(world);
  const { baseStats } = read(world.components.Progress, player);
  const squared = levelOf(world, player) ** 2;
  return {
    ...valuesFrom((stat) => baseStats[stat] ?? 0),
    health: Math.floor(rules["Player.StartHPLevelMod"] * squared + rules["Player.StartHPBase"]),
    power: Math.floor(rules["Player.StartPowerLevelMod"] * squared + rules["Player.StartPowerBase"]),
  };
}

/** Works the stats out anew. Does nothing for a spawn that is no player. */
export function refreshStats(world: World, player: Entity): void {
  const { Progress, Stats } = world.components;
  if (!Progress[player]) return;
  const base = baseStatsOf(world, player);
  const { bonuses } = emit(world, statsGathered, { player, bonuses: valuesFrom(() => 0) });
  // Only speed and haste mean something below zero.
  const least = (stat: keyof StatValues) => (stat === "speed" || stat === "haste" ? -100 : 0);
  const total = valuesFrom((stat) => Math.max(least(stat), Math.round(base[stat] + bonuses[stat])));
  const perPoint = perAttributePoint(world, levelOf(world, player));
  const main = mainAttributeOf(world.content, infoOf(world, player).classId ?? COMMONER);
  const health = reckon(world, "maxHealth", [player], total.health + Math.floor(total.sta * perPoint));
  const power = reckon(world, "maxPower", [player], total.power + Math.floor(total[main] * perPoint));
  total.health = Math.max(1, Math.round(health));
  total.power = Math.max(0, Math.round(power));
  const before = Stats[player];
  if (before && STATS.every((stat) => before.total[stat] === total[stat] && before.base[stat] === base[stat])) return;
  attach(world, player, Stats, { base, total });
  emit(world, statsChanged, { player });
}
