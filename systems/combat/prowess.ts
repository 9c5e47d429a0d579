import type { Prowess, Vitals, Weapon } from "@shardwright/components/combat";
import { DAMAGE_TYPES, type Stat, type Stats } from "@shardwright/schema/pack/fields";
import type { Item } from "@shardwright/schema/pack/items";
import { refreshStats, statsOf } from "../character/stats.ts";
import { attach, detach, read } from "../core/entities.ts";
import { infoOf, levelOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { wornItem } from "../items/inventory.ts";
import { templateOf } from "../spawning/template.ts";
import { tunablesAt } from "./state.ts";
import { setVitals } from "./vitals.ts";

const MAIN_HAND = 0;
const OFF_HAND = 1;
const RANGED_SLOT = 16;
const EVEN_DIFFICULTY = 6;

/** How an NPC's strength compares with that of an even match of its level. */
export function strengthOf(world: World, npc: Entity): number {
  const { difficulty = EVEN_DIFFICULTY, heroic = 0 } = infoOf(world, npc);
  return 1.2 ** (Math.min(difficulty || EVEN_DIFFICULTY, 20) - EVEN_DIFFICULTY) * (1 + heroic / 2);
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
  const level = levelOf(world, npc);
  const derived = Math.ceil((1.2 * level * level + 4 * level + 25) * strengthOf(world, npc));
  const overrides = overridesOf(world, npc);
  const health = overrides?.health || template?.health || derived;
  const power = overrides?.power || template?.power || derived;
  return { health, maxHealth: health, power, maxPower: power };
}

export function prowessOf(world: World, eid: Entity): Prowess {
  const { Prowess, Player } = world.components;
  return Prowess[eid] ?? attach(world, eid, Prowess, Player[eid] ? ofPlayer(world, eid) : ofNpc(world, eid));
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
  const level = levelOf(world, player);
  const delayMs = tunablesAt(world, player)["Combat.UnarmedDelayMs"];
  const fists: Weapon = { minDamage: 2 + level, maxDamage: 4 + 2 * level, delayMs, damageType: "crushing" };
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
    melee: [inSlot(MAIN_HAND)[0] ?? fists, ...inSlot(OFF_HAND)],
    ranged: inSlot(RANGED_SLOT),
  };
}

function ofNpc(world: World, npc: Entity): Prowess {
  const template = templateOf(world, npc);
  const level = levelOf(world, npc);
  const usualMs = tunablesAt(world, npc)["Combat.UnarmedDelayMs"];
  const held = (template?.equipment ?? []).flatMap((id) => world.content.items.get(id) ?? []);
  const weapons = held.flatMap((item) => (item.type === "weapon" && item.weapon) || []).slice(0, 2);
  const natural = { delaySeconds: 0, damageType: DAMAGE_TYPES[template?.attackType ?? 0] ?? "crushing" };
  const adjusted = world.components.Adjusted[npc];
  // An NPC's weapons give the pace and kind of its blows; its level gives their force.
  const melee = (weapons.length > 0 ? weapons : [natural]).map(({ delaySeconds, damageType }, hand, all) => {
    const scripted = hand === MAIN_HAND && adjusted?.weapon?.isOn ? adjusted.weapon : {};
    const delayMs = scripted.delayMs || delaySeconds * 1000 || usualMs;
    const force = ((1 + 0.8 * level + 0.03 * level * level) * strengthOf(world, npc) * delayMs) / usualMs / all.length;
    const { minDamage = force, maxDamage = 1.6 * force + 1 } = scripted;
    return { minDamage, maxDamage, delayMs, damageType };
  });
  const stats = { ...template?.stats, ...overridesOf(world, npc)?.stats, ...adjusted?.stats };
  return { stats: addStats(stats, world.components.Bonuses[npc]), melee, ranged: [] };
}
