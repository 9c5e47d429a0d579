import type { Quest, QuestChange, QuestStep } from "@shardwright/components/quests";
import { emit } from "../core/emit.ts";
import { attempt } from "../core/faults.ts";
import { defineSystem } from "../core/feature.ts";
import { nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { actionDue } from "./events.ts";
import { showChanges } from "./journal.ts";
import { commitLog, isDone, logOf, outdateMarkers, showLater, stepOf } from "./log.ts";
import { refreshMarkers } from "./markers.ts";
import { finishQuest } from "./rewards.ts";

/** For each player. An action may queue further changes, and those beyond this wait for the next tick. */
const MAX_CHANGES_PER_TICK = 100;

function moveOn(world: World, player: Entity, quest: Quest, step: QuestStep, amount: number): void {
  step.progress += amount;
  quest.record.steps[step.id] = step.progress;
  commitLog(world, player);
  const { progressed, completed } = step.actions;
  if (progressed) emit(world, actionDue, { player, quest, action: progressed, amount });
  if (!isDone(step)) return;
  outdateMarkers(world, player);
  if (completed) emit(world, actionDue, { player, quest, action: completed });
}

function apply(world: World, player: Entity, change: QuestChange): void {
  const quest = logOf(world, player).active.get(change.questId);
  if (!quest) return;
  if (change.kind === "finish") return finishQuest(world, player, quest);
  const step = stepOf(quest, change.stepId);
  if (!step || isDone(step)) return;
  const left = step.needed - step.progress;
  const { amount, subject } = change.kind === "advance" ? change : { amount: left, subject: undefined };
  const missed = change.kind === "advance" && step.chance < 100 && !world.random.chance(step.chance);
  showLater(world, player, quest.id, { stepId: step.id, subject, missed });
  if (!missed) moveOn(world, player, quest, step, Math.min(amount, left));
}

export function applyChanges(world: World, player: Entity): void {
  const { changes } = logOf(world, player);
  for (let applied = 0; applied < MAX_CHANGES_PER_TICK; applied++) {
    const change = changes.shift();
    if (!change) return;
    apply(world, player, change);
  }
}

export const advanceQuests = defineSystem({
  name: "quests",
  reads: ["QuestGiver", "QuestGate"],
  writes: ["QuestLog"],
  run(world, { QuestLog }) {
    const { due } = world.resources.quests;
    for (const player of [...due]) {
      const log = QuestLog[player];
      if (log) {
        world.tally.handled++;
        attempt(world, `The quests of ${nameOf(world, player)}`, () => {
          applyChanges(world, player);
          showChanges(world, player);
          if (log.areMarkersStale) refreshMarkers(world, player);
        });
      }
      if (!log?.changes.length) due.delete(player);
    }
  },
});
