import type { Quest, QuestChange, QuestLog, QuestStep, StepNews } from "@shardwright/components/quests";
import { questsPart } from "@shardwright/schema/saves/quests";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { storedPart } from "../core/feature.ts";
import { playerOfCharacter } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";

const MAX_WAITING_CHANGES = 1000;

export const logOf = (world: World, player: Entity): QuestLog => read(world.components.QuestLog, player);

export const activeQuest = (world: World, player: Entity, questId: number): Quest | undefined =>
  world.components.QuestLog[player]?.active.get(questId);

export const timesCompleted = (world: World, player: Entity, questId: number): number =>
  world.components.QuestLog[player]?.completed.get(questId)?.count ?? 0;

export const stepOf = (quest: Quest | undefined, stepId: number): QuestStep | undefined =>
  quest?.steps.find(({ id }) => id === stepId);

export const isDone = (step: QuestStep | undefined): boolean => step !== undefined && step.progress >= step.needed;

export const openSteps = (quest: Quest): QuestStep[] => quest.steps.filter((step) => !isDone(step));

/** The first unfinished step's id, or 0. */
export const currentStep = (quest: Quest | undefined): number => quest?.steps.find((step) => !isDone(step))?.id ?? 0;

/** The player in whose journal this very quest is. */
export function holderOf(world: World, quest: Quest): Entity | undefined {
  const player = playerOfCharacter(world, quest.characterId);
  return player && activeQuest(world, player, quest.id) === quest ? player : undefined;
}

export const commitLog = (world: World, player: Entity): void => commit(world, player, questsPart);

/** Has the client shown the quest anew, once, late in this tick. */
export function showLater(world: World, player: Entity, questId: number, news?: StepNews): void {
  const { unshown } = logOf(world, player);
  unshown.set(questId, news ?? unshown.get(questId));
  world.resources.quests.due.add(player);
}

/** Call when something has changed that markers or gates depend on. */
export function outdateMarkers(world: World, player: Entity): void {
  const log = world.components.QuestLog[player];
  if (!log) return;
  log.areMarkersStale = true;
  world.resources.quests.due.add(player);
}

/**
 * Progress waits until late in the tick. Scripts count on that: one that completes a step goes on seeing the quest as
 * it was. It is still stored together with whatever caused it.
 */
export function queueChange(world: World, player: Entity, change: QuestChange): void {
  const { active, changes } = logOf(world, player);
  if (!active.has(change.questId)) return;
  if (changes.length >= MAX_WAITING_CHANGES) refuse("Too much is happening to your quests at once.");
  changes.push(change);
  world.resources.quests.due.add(player);
}

const byId = <Entry extends { id: number }>(entries: Entry[] = []) =>
  new Map(entries.map((entry) => [entry.id, entry]));

export const storedLog = storedPart(questsPart, {
  load(world, player, saved) {
    attach(world, player, world.components.QuestLog, {
      active: new Map(),
      dormant: byId(saved?.active),
      completed: byId(saved?.completed),
      offered: new Map(),
      owed: saved?.owed ?? [],
      tutorialStep: saved?.tutorialStep ?? 0,
      changes: [],
      unshown: new Map(),
      sought: { talk: new Set<number>(), prey: new Set<number>(), races: new Set<number>(), hasPlaces: false },
      areMarkersStale: false,
      lastCastTick: 0,
    });
  },
  save(world, player) {
    const { active, dormant, completed, owed, tutorialStep } = logOf(world, player);
    const records = [...active.values()].map(({ record }) => record);
    return structuredClone({
      active: [...records, ...dormant.values()],
      completed: [...completed.values()],
      owed,
      tutorialStep,
    });
  },
});
