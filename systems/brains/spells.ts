import type { Ability, AbilityList } from "@shardwright/schema/pack/abilities";
import { beginCast, obstacleToCaster, obstacleToCasting } from "../abilities/casting.ts";
import { hasEffect } from "../abilities/effects.ts";
import { isHostile, lifetimeMsOf } from "../abilities/traits.ts";
import { isAlive, masterOf, spawnGroupOf, tunablesAt } from "../combat/state.ts";
import { read } from "../core/entities.ts";
import type { Entity, World } from "../core/world.ts";
import { face, stop } from "../movement/course.ts";
import { templateOf } from "../spawning/template.ts";

type Listed = AbilityList["abilities"][number];

interface Choice {
  ability: Ability;
  tier: number;
  target: Entity;
}

const NONE: readonly Listed[] = [];

/** NP-17: the union of its lists; where they share a spell, the first entry holds. */
export function spellsOf(world: World, npc: Entity): readonly Listed[] {
  const ids = world.components.Brain[npc]?.abilityLists ?? templateOf(world, npc)?.abilityLists;
  if (!ids?.length) return NONE;
  if (ids.length === 1) return world.content.abilityLists.get(ids[0] ?? 0)?.abilities ?? NONE;
  const all = ids.flatMap((id) => world.content.abilityLists.get(id)?.abilities ?? []);
  return all.filter((entry, at) => all.findIndex(({ ability }) => ability === entry.ability) === at);
}

/** NP-22. A pet counts its owner among its friends. */
function neediestFriend(world: World, npc: Entity): Entity {
  let [neediest, least] = [npc, Number.POSITIVE_INFINITY];
  for (const friend of [npc, masterOf(world, npc), ...spawnGroupOf(world, npc)]) {
    if (!isAlive(world, friend)) continue;
    const { health, maxHealth } = read(world.components.Vitals, friend);
    if (health < maxHealth && health < least) [neediest, least] = [friend, health];
  }
  return neediest;
}

/** NP-21. Recasting what a target still bears would only waste power. */
function choiceFor(world: World, npc: Entity, entry: Listed, enemy: Entity): Choice | undefined {
  const ability = world.content.abilities.get(entry.ability);
  if (!ability) return undefined;
  const { health, maxHealth } = read(world.components.Vitals, npc);
  const percent = (100 * health) / maxHealth;
  const ratio = entry.healthRatio;
  if (ratio > 0 ? percent >= ratio : percent <= -ratio) return undefined;
  const target = isHostile(ability) ? enemy : ability.target === "friend" && enemy ? neediestFriend(world, npc) : npc;
  if (!target || hasEffect(world, target, ability.id) || obstacleToCasting(world, npc, ability, target))
    return undefined;
  return { ability, tier: entry.tier, target };
}

const isUpkeep = (world: World, entry: Listed) => entry.onSpawn || world.content.abilities.get(entry.ability)?.toggle;

/** NP-20 and NP-21. */
export function chooseSpell(world: World, npc: Entity, enemy: Entity): Choice | undefined {
  const ordinary = spellsOf(world, npc).filter((entry) => !entry.onAggro && !isUpkeep(world, entry));
  const usable = ordinary.flatMap((entry) => choiceFor(world, npc, entry, enemy) ?? []);
  const strategy = templateOf(world, npc)?.strategy ?? "balanced";
  const { "Brain.StrategyBias": bias, "Brain.SpellStopChance": stopChance } = tunablesAt(world, npc);
  const wantsHostile =
    strategy === "balanced" ? undefined : world.random.chance(strategy === "offensive" ? bias : 100 - bias);
  const drawn = usable.filter(({ ability }) => isHostile(ability) === wantsHostile);
  const candidates = drawn.length > 0 ? drawn : usable;
  return candidates.find(() => world.random.chance(stopChance)) ?? candidates.at(-1);
}

function cast(world: World, npc: Entity, { ability, tier, target }: Choice): void {
  const pauseMs = (ability.castSeconds + ability.recoverySeconds) * 1000 + tunablesAt(world, npc)["Brain.CastPauseMs"];
  read(world.components.Brain, npc).nextCastMs = world.clock.nowMs + pauseMs;
  stop(world, npc);
  if (target !== npc) face(world, npc, read(world.components.Pose, target));
  beginCast(world, npc, ability, tier, target);
}

const isFreeToCast = (world: World, npc: Entity) =>
  read(world.components.Brain, npc).nextCastMs <= world.clock.nowMs && !obstacleToCaster(world, npc);

/** NP-18 and NP-19. Says whether it began to cast. */
export function castInCombat(world: World, npc: Entity, enemy: Entity): boolean {
  const spells = spellsOf(world, npc);
  if (spells.length === 0 || !isFreeToCast(world, npc)) return false;
  const brain = read(world.components.Brain, npc);
  let opener: Choice | undefined;
  for (const entry of spells) if (brain.openers.includes(entry.ability)) opener ??= choiceFor(world, npc, entry, enemy);
  if (opener) brain.openers.splice(brain.openers.indexOf(opener.ability.id), 1);
  const isInclined = () => world.random.chance(templateOf(world, npc)?.castChance ?? 0);
  const choice = opener ?? (isInclined() ? chooseSpell(world, npc, enemy) : undefined);
  if (choice) cast(world, npc, choice);
  return choice !== undefined;
}

/** NP-19: casts one on-spawn spell or toggle that is missing. One that leaves no effect is cast only once. */
export function keepUp(world: World, npc: Entity): void {
  const spells = spellsOf(world, npc);
  if (!spells.some((entry) => isUpkeep(world, entry)) || !isFreeToCast(world, npc)) return;
  const brain = read(world.components.Brain, npc);
  for (const entry of spells) {
    const choice = isUpkeep(world, entry) && !brain.spent.includes(entry.ability) && choiceFor(world, npc, entry, 0);
    if (!choice) continue;
    if (lifetimeMsOf(choice.ability) === 0) brain.spent.push(entry.ability);
    cast(world, npc, choice);
    return;
  }
}
