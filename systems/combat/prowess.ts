import type { Prowess, Vitals, Weapon } from "@shardwright/components/combat";
import { DAMAGE_TYPES, type Stat, type Stats } from "@shardwright/schema/pack/fields";
import type { Item } from "@shardwright/schema/pack/items";
import { refreshStats, statsOf } from "../character/stats.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { infoOf, levelOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { WEAPON_SLOTS } from "../items/holdings.ts";
import { wornItem } from "../items/inventory.ts";
import { templateOf } from "../spawning/template.ts";
import { tunablesAt } from "./state.ts";
import { setVitals } from "./vitals.ts";

const EVEN_DIFFICULTY = 6;
const HARDEST_DIFFICULTY = 20;

/** How an NPC's strength compares with that of an even match of its level. */
export function strengthOf(world: World, npc: Entity): number {
  const { difficulty = EVEN_DIFFICULTY, heroic = 0 } = infoOf(world, npc);
  const tuning = tunablesAt(world, npc);
  const steps = Math.min(difficulty || EVEN_DIFFICULTY, HARDEST_DIFFICULTY) - EVEN_DIFFICULTY;
  return tuning["Npc.StrengthPerDifficulty"] ** steps * (1 + heroic * tuning["Npc.StrengthPerHeroic"]);
}

/** A figure that follows from an NPC's level and strength. */
function derived(world: World, npc: Entity, figure: "Npc.Health" | "Npc.Damage"): number {
  const [tuning, level] = [tunablesAt(world, npc), levelOf(world, npc)];
  const growth = tuning[`${figure}PerLevelSquared`] * level * level + tuning[`${figure}PerLevel`] * level;
  return (growth + tuning[figure]) * strengthOf(world, npc);
}

export function addStats(sum: Stats, more: Stats = {}): Stats {
  for (const stat of Object.keys(more) as Stat[]) sum[stat] = (sum[stat] ?? 0) + (more[stat] ?? 0);
  return sum;
}

/** What its placement has in place of its template's figures. */
const overridesOf = (world: World, npc: Entity) =>
  world.content.placements.get(world.components.Placed[npc]?.placementId || -1)?.overrides;

export function fullVitalsOfNpc(world: World, npc: Entity): Vitals {
  const template = templateOf(world, npc);
  const usual = Math.ceil(derived(world, npc, "Npc.Health"));
  const overrides = overridesOf(world, npc);
  const health = overrides?.health || template?.health || usual;
  const power = overrides?.power || template?.power || usual;
  return { health, maxHealth: health, power, maxPower: power };
}

export function prowessOf(world: World, eid: Entity): Prowess {
  const { Prowess, Player } = world.components;
  return Prowess[eid] ?? attach(world, eid, Prowess, Player[eid] ? ofPlayer(world, eid) : ofNpc(world, eid));
}

/** It is worked out again when next needed, from the definitions and tunables that hold then. */
export function forgetProwess(world: World): void {
  const { Prowess } = world.components;
  for (const eid of each(world, Prowess)) detach(world, eid, Prowess);
}

/** Replaces what effects add to its stats. */
export function setBonuses(world: World, eid: Entity, bonuses: Stats): void {
  const { Bonuses, Prowess, Player, Vitals } = world.components;
  const before = Bonuses[eid] ?? {};
  if (JSON.stringify(before) === JSON.stringify(bonuses)) return;
  attach(world, eid, Bonuses, bonuses);
  detach(world, eid, Prowess);
  if (Player[eid]) {
    refreshStats(world, eid);
    return;
  }
  const { maxHealth, maxPower } = read(Vitals, eid);
  setVitals(world, eid, {
    maxHealth: maxHealth + (bonuses.health ?? 0) - (before.health ?? 0),
    maxPower: maxPower + (bonuses.power ?? 0) - (before.power ?? 0),
  });
}

function ofPlayer(world: World, player: Entity): Prowess {
  const tuning = tunablesAt(world, player);
  const delayMs = tuning["Combat.UnarmedDelayMs"];
  const least = tuning["Combat.UnarmedDamage"] + tuning["Combat.UnarmedDamagePerLevel"] * levelOf(world, player);
  const fists: Weapon = { minDamage: least, maxDamage: 2 * least, delayMs, damageType: "crushing" };
  // A weapon adds to the blow that the hand would strike in the same time, so that any weapon is better than none.
  const wielded = (weapon: Item["weapon"]): Weapon[] => {
    if (!weapon) return [];
    const swingMs = weapon.delaySeconds * 1000 || delayMs;
    const minDamage = weapon.minDamage + (fists.minDamage * swingMs) / delayMs;
    const maxDamage = weapon.maxDamage + (fists.maxDamage * swingMs) / delayMs;
    return [{ minDamage, maxDamage, delayMs: swingMs, damageType: weapon.damageType }];
  };
  const inSlot = (slot: number) => wielded(wornItem(world, player, slot)?.weapon);
  return {
    stats: statsOf(world, player),
    melee: [inSlot(WEAPON_SLOTS.primary)[0] ?? fists, ...inSlot(WEAPON_SLOTS.secondary)],
    ranged: inSlot(WEAPON_SLOTS.ranged),
  };
}

function ofNpc(world: World, npc: Entity): Prowess {
  const template = templateOf(world, npc);
  const { "Combat.UnarmedDelayMs": usualMs, "Npc.DamageSpread": spread } = tunablesAt(world, npc);
  const held = (template?.equipment ?? []).flatMap((id) => world.content.items.get(id) ?? []);
  const weapons = held.flatMap((item) => (item.type === "weapon" && item.weapon) || []).slice(0, 2);
  const natural = { delaySeconds: 0, damageType: DAMAGE_TYPES[template?.attackType ?? 0] ?? "crushing" };
  const adjusted = world.components.Adjusted[npc];
  // An NPC's weapons give the pace and kind of its blows; its level gives their force.
  const melee = (weapons.length > 0 ? weapons : [natural]).map(({ delaySeconds, damageType }, hand, all) => {
    const scripted = hand === WEAPON_SLOTS.primary && adjusted?.weapon?.isOn ? adjusted.weapon : {};
    const delayMs = scripted.delayMs || delaySeconds * 1000 || usualMs;
    const force = (derived(world, npc, "Npc.Damage") * delayMs) / usualMs / all.length;
    const { minDamage = force, maxDamage = spread * force + 1 } = scripted;
    return { minDamage, maxDamage, delayMs, damageType };
  });
  const stats = { ...template?.stats, ...overridesOf(world, npc)?.stats, ...adjusted?.stats };
  return { stats: addStats(stats, world.components.Bonuses[npc]), melee, ranged: [] };
}
