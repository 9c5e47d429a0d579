import type { Quest } from "@shardwright/components/quests";
import type { ContentChanges } from "@shardwright/schema/content";
import { emit } from "../core/emit.ts";
import { onlinePlayers } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";
import { actionDue, questResumed, stepReplayed } from "./events.ts";
import { strikeOut } from "./journal.ts";
import { currentStep, isDone, logOf, openSteps, outdateMarkers, showLater } from "./log.ts";
import { soughtBy } from "./markers.ts";
import { copyFor, planOf } from "./plans.ts";
import { armTimer } from "./timers.ts";

/** Steps get their progress back one at a time, lowest id first, since finishing one is what adds the next. */
function replay(world: World, player: Entity, quest: Quest): void {
  const restored = new Set<number>();
  const nextToRestore = () =>
    quest.steps.filter(({ id }) => quest.record.steps[id] && !restored.has(id)).sort((a, b) => a.id - b.id)[0];
  emit(world, stepReplayed, { player, quest, stepId: 0 });
  for (let step = nextToRestore(); step; step = nextToRestore()) {
    restored.add(step.id);
    step.progress = Math.min(step.needed, quest.record.steps[step.id] ?? 0);
    if (!isDone(step)) continue;
    emit(world, stepReplayed, { player, quest, stepId: step.id });
    // A script that forgets this step would leave the character with nothing to do, so its action is run again.
    const action = step.actions.completed;
    if (action && openSteps(quest).length === 0) emit(world, actionDue, { player, quest, action });
  }
}

/** Rebuilds each stored quest that can be planned. The rest stay stored, unseen, until they can. */
function resumeQuests(world: World, player: Entity): void {
  const log = logOf(world, player);
  for (const record of [...log.dormant.values()]) {
    const plan = planOf(world, record.id);
    if (!plan) continue;
    const quest = copyFor(world, player, plan, record);
    log.dormant.delete(quest.id);
    log.active.set(quest.id, quest);
    world.resources.quests.isReplaying = true;
    replay(world, player, quest);
    emit(world, questResumed, { player, quest, stepId: currentStep(quest) });
    world.resources.quests.isReplaying = false;
    armTimer(world, player, quest);
    showLater(world, player, quest.id);
  }
}

/** The markers are worked out at once, as the client is about to be sent its first spawns. */
export function resumeForLoading(world: World, player: Entity): void {
  resumeQuests(world, player);
  const log = logOf(world, player);
  log.sought = soughtBy(log);
}

/** Quests in progress follow an edit of their definition or script at once, and keep their progress. */
export function followReload(world: World, { quests = [], scripts = [] }: ContentChanges): void {
  if (quests.length + scripts.length === 0) return;
  const [ids, paths] = [new Set(quests), new Set(scripts.map((path) => path.toLowerCase()))];
  const hasChanged = ({ id, script = "" }: Quest) => ids.has(id) || paths.has(script.toLowerCase());
  const { plans } = world.resources.quests;
  for (const [id, plan] of plans) if (!plan || hasChanged(plan)) plans.delete(id);
  for (const player of onlinePlayers(world)) {
    const { active, dormant, offered } = logOf(world, player);
    for (const quest of [...offered.values()].filter(hasChanged)) offered.delete(quest.id);
    for (const quest of [...active.values()].filter(hasChanged)) {
      if (planOf(world, quest.id)) active.delete(quest.id);
      else strikeOut(world, player, quest);
      dormant.set(quest.id, quest.record);
    }
    resumeQuests(world, player);
    outdateMarkers(world, player);
  }
}
