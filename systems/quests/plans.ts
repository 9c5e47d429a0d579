import type { Quest } from "@shardwright/components/quests";
import type { ActiveQuest } from "@shardwright/schema/saves/quests";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { standingOf } from "../factions/standing.ts";
import { countItem } from "../items/holdings.ts";
import { planningQuest } from "./events.ts";
import { logOf, timesCompleted } from "./log.ts";

export const freshRecord = (id: number, giver = 0): ActiveQuest => ({
  ...{ id, giver, acceptedAtMs: 0 },
  ...{ steps: {}, flags: 0, tracked: true, hidden: false },
});

/** The quest as everyone starts it. Undefined if its definition or its script is missing or broken. */
export function planOf(world: World, questId: number): Quest | undefined {
  const { plans } = world.resources.quests;
  if (plans.has(questId)) return plans.get(questId);
  const definition = world.content.quests.get(questId);
  if (!definition) return undefined;
  const blank = { characterId: 0, feather: 0, steps: [], groups: [], record: freshRecord(questId) };
  const quest: Quest = { ...structuredClone(definition), ...blank };
  // Listeners find it here while they fill it in.
  plans.set(questId, quest);
  if (!emit(world, planningQuest, { quest, isPlanned: false }).isPlanned) plans.set(questId, undefined);
  return plans.get(questId);
}

export function copyFor(world: World, player: Entity, plan: Quest, record: ActiveQuest): Quest {
  return { ...structuredClone(plan), characterId: read(world.components.Player, player).characterId, record };
}

/** Why not even a script may offer it. */
export function obstacleToTaking(world: World, player: Entity, quest: Quest): string | undefined {
  if (logOf(world, player).active.has(quest.id)) return `You already have ${quest.name}.`;
  if (timesCompleted(world, player, quest.id) > 0 && !quest.repeatable) return `You have completed ${quest.name}.`;
  return undefined;
}

function meetsRequirements(world: World, player: Entity, { requires }: Quest): boolean {
  const { level = 0, classId = 0, look } = infoOf(world, player);
  const admits = (ids: readonly number[], id: number) => ids.length === 0 || ids.includes(id);
  return (
    level >= (requires.minLevel ?? 0) &&
    level <= (requires.maxLevel || level) &&
    read(world.components.Progress, player).tradeskillLevel >= requires.minTradeskillLevel &&
    admits(requires.classes, classId) &&
    admits(requires.races, look.race ?? 0) &&
    requires.quests.every((id) => timesCompleted(world, player, id) > 0) &&
    requires.items.every((id) => countItem(world, player, id) > 0) &&
    requires.factions.every(({ faction, amount }) => standingOf(world, player, faction) >= amount)
  );
}

export function canReceive(world: World, player: Entity, questId: number): boolean {
  const plan = planOf(world, questId);
  return plan !== undefined && !obstacleToTaking(world, player, plan) && meetsRequirements(world, player, plan);
}
