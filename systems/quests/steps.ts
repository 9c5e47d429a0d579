import type { Quest, QuestStep } from "@shardwright/components/quests";
import { refuse } from "../core/faults.ts";
import type { World } from "../core/world.ts";
import { commitLog, holderOf, outdateMarkers, showLater, stepOf } from "./log.ts";

const MAX_STEPS = 250;
/** The journal counts in two bytes. */
const MAX_NEEDED = 0xffff;
const DEFAULT_ICON = 11;

export type StepSpec = Pick<QuestStep, "id" | "kind" | "text"> &
  Partial<Pick<QuestStep, "icon" | "needed" | "chance" | "targets" | "places" | "tool">> & { group?: string };

/** Call after changing what the journal shows of a quest. */
export function questEdited(world: World, quest: Quest): void {
  const player = holderOf(world, quest);
  if (player) showLater(world, player, quest.id);
}

function stepsChanged(world: World, quest: Quest, stepId: number): void {
  const player = holderOf(world, quest);
  if (!player) return;
  showLater(world, player, quest.id);
  outdateMarkers(world, player);
  if (world.resources.quests.isReplaying || !(stepId in quest.record.steps)) return;
  delete quest.record.steps[stepId];
  commitLog(world, player);
}

/** Does nothing if the quest has a step with that id. Steps whose `group` is the same text share a heading. */
export function addStep(world: World, quest: Quest, spec: StepSpec): void {
  const { id, kind, text, targets = [], places = [], tool = 0 } = spec;
  if (stepOf(quest, id)) return;
  if (quest.steps.length >= MAX_STEPS) refuse(`A quest has at most ${MAX_STEPS} steps.`);
  const needed = Math.max(1, Math.min(MAX_NEEDED, spec.needed ?? 1));
  const [icon, chance] = [spec.icon || DEFAULT_ICON, spec.chance || 100];
  quest.steps.push({ id, kind, text, icon, needed, progress: 0, chance, targets, places, tool, actions: {} });
  const heading = spec.group || text;
  const group = quest.groups.find((candidate) => candidate.text === heading);
  if (group) group.stepIds.push(id);
  else quest.groups.push({ text: heading, stepIds: [id], isCollapsed: !spec.group });
  stepsChanged(world, quest, id);
}

export function resetStep(world: World, quest: Quest, stepId: number): void {
  const step = stepOf(quest, stepId);
  if (!step) return;
  step.progress = 0;
  stepsChanged(world, quest, stepId);
}

/** Takes the step away, and sends the character back to the one before it. */
export function withdrawStep(world: World, quest: Quest, stepId: number): void {
  if (!stepOf(quest, stepId)) return;
  quest.steps = quest.steps.filter(({ id }) => id !== stepId);
  for (const group of quest.groups) group.stepIds = group.stepIds.filter((id) => id !== stepId);
  quest.groups.splice(0, Infinity, ...quest.groups.filter(({ stepIds }) => stepIds.length > 0));
  stepsChanged(world, quest, stepId);
  resetStep(world, quest, stepId - 1);
}
