import type { QuestGate } from "@shardwright/components/quests";
import type { Regard } from "@shardwright/schema/spawn";
import { attach } from "../core/entities.ts";
import { listingVerbs, sighting } from "../core/events.ts";
import { on } from "../core/feature.ts";
import { changeRegard } from "../core/sight.ts";
import { infoOf, spawnIdOf, viewersOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { checkingQuest } from "../loot/tables.ts";
import { judgingTerm } from "../objects/travel-terms.ts";
import { refreshView } from "../views/index.ts";
import { activeQuest, isDone, stepOf, timesCompleted } from "./log.ts";

const MAX_GATE_STEPS = 200;
const LEFT_OVER = { showCommandIcon: 2, targetable: 4, showName: 16, showLevel: 32, attackable: 64 } as const;
const LEFT_OVER_HAND = 256;

/** Keeps a spawn for those on this step. Each call adds a step that opens it. */
export function gateSpawn(world: World, spawn: Entity, questId: number, stepId: number, how: Omit<QuestGate, "steps">) {
  const { QuestGate, Gated } = world.components;
  const gate = QuestGate[spawn] ?? attach(world, spawn, QuestGate, { ...how, steps: [] });
  const isKnown = gate.steps.some((step) => step.questId === questId && step.stepId === stepId);
  if (!isKnown && gate.steps.length < MAX_GATE_STEPS) gate.steps.push({ questId, stepId });
  gate.isHidden ||= how.isHidden;
  gate.staysOpen ||= how.staysOpen;
  gate.leftOver = how.leftOver || gate.leftOver;
  if (gate.isHidden) attach(world, spawn, Gated, true);
  changeRegard(world, spawn);
  for (const viewer of viewersOf(world, spawn)) refreshView(world, viewer);
  world.resources.spawns.arrived.add(spawn);
}

function isOnStep(world: World, player: Entity, questId: number, stepId: number): boolean {
  const step = stepOf(activeQuest(world, player, questId), stepId);
  return step !== undefined && !isDone(step);
}

function isPastStep(world: World, player: Entity, questId: number, stepId: number): boolean {
  const quest = activeQuest(world, player, questId);
  return quest ? isDone(stepOf(quest, stepId)) : timesCompleted(world, player, questId) > 0;
}

const isOpenTo = (world: World, player: Entity, { steps, staysOpen }: QuestGate) =>
  steps.some(
    ({ questId, stepId }) =>
      isOnStep(world, player, questId, stepId) || (staysOpen && isPastStep(world, player, questId, stepId)),
  );

/** Whether a shut gate keeps the player from using the spawn. A thing needs its command icon, and an NPC less. */
export function isBarredFrom(world: World, player: Entity, spawn: Entity): boolean {
  const gate = world.components.QuestGate[spawn];
  if (!gate) return false;
  const enough = LEFT_OVER.showCommandIcon | (infoOf(world, spawn).kind === "npc" ? LEFT_OVER.targetable : 0);
  return !(gate.leftOver & enough) && !isOpenTo(world, player, gate);
}

/** Shows a gated spawn as scenery to those whom its gate is shut to. As in EQ2Emu, they are still sent its verbs. */
export function shutOut(world: World, viewer: Entity, spawn: Entity, regard: Regard): void {
  const gate = world.components.QuestGate[spawn];
  if (!gate || isOpenTo(world, viewer, gate)) return;
  for (const [name, bit] of Object.entries(LEFT_OVER)) regard[name as keyof typeof LEFT_OVER] = !!(gate.leftOver & bit);
  regard.handIcon = Number(!!(gate.leftOver & LEFT_OVER_HAND));
}

export const gateListeners = [
  on(sighting, (world, sight) => {
    const { QuestGate, Access } = world.components;
    const gate = QuestGate[sight.spawn];
    const guests = Access[sight.spawn]?.viewers;
    // A spawn that is kept for chosen guests is also seen by those to whom its gate is open.
    if (!gate || !(gate.isHidden || guests?.size) || guests?.has(spawnIdOf(world, sight.viewer))) return;
    if (!isOpenTo(world, sight.viewer, gate)) sight.visible = false;
  }),
  on(listingVerbs, (world, { player, spawn, verbs }) => {
    if (isBarredFrom(world, player, spawn)) verbs.length = 0;
  }),
  on(judgingTerm, (world, judged) => {
    const { player, term, terms } = judged;
    const { quest = 0, questStep, questDone = 0 } = terms;
    if (term === "questDone") judged.met = timesCompleted(world, player, questDone) > 0;
    if (term !== "quest") return;
    judged.met = questStep ? isOnStep(world, player, quest, questStep) : !!activeQuest(world, player, quest);
  }),
  on(checkingQuest, (world, check) => {
    check.isDone = timesCompleted(world, check.player, check.questId) > 0;
  }),
];
