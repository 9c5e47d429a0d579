import type { Quest, StepNews } from "@shardwright/components/quests";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { JournalLine, QuestDetails, QuestHeading, RewardPreview } from "@shardwright/schema/messages/quests";
import type { ItemStack } from "@shardwright/schema/pack/fields";
import type { Quest as Definition } from "@shardwright/schema/pack/quests";
import { conOf } from "../combat/con.ts";
import { read } from "../core/entities.ts";
import { send } from "../core/outbox.ts";
import { levelOf, nameOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { itemsOf } from "../items/holdings.ts";
import { describeHeld, describeItem } from "../items/showing.ts";
import { activeQuest, currentStep, isDone, logOf, openSteps, stepOf } from "./log.ts";

const SHAREABLE = { whileActive: 1, afterFirstStep: 2, onceCompleted: 4 };
const NO_REWARDS: RewardPreview = { coin: 0, maxCoin: 0, status: 0, items: [], choices: [], factions: [] };

export function isShareable(world: World, player: Entity, { id, shareable }: Definition): boolean {
  const quest = activeQuest(world, player, id);
  if (!quest) return logOf(world, player).completed.has(id) && (shareable & SHAREABLE.onceCompleted) !== 0;
  const needed = SHAREABLE.whileActive | (currentStep(quest) > 1 ? SHAREABLE.afterFirstStep : 0);
  return (shareable & needed) === needed;
}

export function headingOf(world: World, player: Entity, quest: Definition): QuestHeading {
  const { id, name, type, category, level, difficulty } = quest;
  const own = type === "Tradeskill" ? read(world.components.Progress, player).tradeskillLevel : levelOf(world, player);
  return { id, name, type, category, level, difficulty, con: conOf(tunables(world), own, level) };
}

export function previewOf(world: World, { rewards, hideReward }: Definition): RewardPreview {
  if (hideReward) return NO_REWARDS;
  const described = (stacks: ItemStack[]) =>
    stacks.flatMap(({ item, count }) => {
      const definition = world.content.items.get(item);
      return definition ? describeItem(world, definition, count || 1) : [];
    });
  const factions = rewards.factions.flatMap(({ faction, amount }) => {
    const name = world.content.factions.get(faction)?.name;
    return name ? { name, amount } : [];
  });
  const { coin, maxCoin, status } = rewards;
  return { coin, maxCoin, status, factions, items: described(rewards.items), choices: described(rewards.choices) };
}

export function activeLine(world: World, player: Entity, quest: Quest): JournalLine {
  const { acceptedAtMs, tracked, hidden } = quest.record;
  return {
    ...headingOf(world, player, quest),
    standing: openSteps(quest).length > 0 ? "active" : "done",
    ...{ sinceMs: acceptedAtMs, tracked, hidden, repeatable: quest.repeatable },
    shareable: isShareable(world, player, quest),
    flagged: quest.flagged && openSteps(quest).length > 0,
  };
}

/** It is made from the definition alone, so that a long history runs no script at login. */
export function completedLine(world: World, player: Entity, questId: number): JournalLine | undefined {
  const completed = logOf(world, player).completed.get(questId);
  const definition = world.content.quests.get(questId);
  if (!completed || !definition) return undefined;
  return {
    ...headingOf(world, player, { ...definition, category: completed.category ?? definition.category }),
    ...{ standing: "completed", sinceMs: completed.completedAtMs, tracked: false, hidden: false },
    repeatable: definition.repeatable || completed.count > 1,
    shareable: isShareable(world, player, definition),
  };
}

export function sendLines(world: World, player: Entity, lines: JournalLine[], cause: MessageOf<"journal">["cause"]) {
  const [held, capacity] = [logOf(world, player).active.size, tunables(world)["Quest.MaxActive"]];
  send(world, player, { type: "journal", characterName: nameOf(world, player), lines, cause, held, capacity });
}

export function sendJournal(world: World, player: Entity): void {
  const { active, completed, unshown } = logOf(world, player);
  unshown.clear();
  const current = [...active.values()].map((quest) => activeLine(world, player, quest));
  const past = [...completed.keys()].flatMap((id) => (active.has(id) ? [] : (completedLine(world, player, id) ?? [])));
  sendLines(world, player, [...current, ...past], "loading");
}

function tasksOf(quest: Quest, news: StepNews | undefined): Pick<QuestDetails, "groups" | "news"> {
  const ordered = quest.groups
    .map((group) => ({ ...group, steps: group.stepIds.flatMap((id) => stepOf(quest, id) ?? []) }))
    .map((group) => ({ ...group, isDone: group.steps.every(isDone) }))
    .sort((a, b) => Number(b.isDone) - Number(a.isDone));
  const groups = ordered.map(({ text, isDone, isCollapsed, steps }) => {
    const saysAll = isDone || steps.every((step) => step.text === text && step.needed === 1);
    const shown = isCollapsed && saysAll ? [] : steps;
    return { text, isDone, tasks: shown.map(({ text, icon, progress, needed }) => ({ text, icon, progress, needed })) };
  });
  const step = news && stepOf(quest, news.stepId);
  if (!step) return { groups };
  const group = ordered.findIndex(({ steps }) => steps.includes(step));
  const task = groups[group]?.tasks.length ? (ordered[group]?.steps.indexOf(step) ?? 0) : 0;
  const text = news.subject ?? step.text;
  return { groups, news: { group, task, text, icon: step.icon, missed: news.missed ?? false } };
}

export function sendDetails(world: World, player: Entity, quest: Quest, news?: StepNews): void {
  const { description, completedText, deletable, record } = quest;
  const toolId = openSteps(quest).find(({ tool }) => tool > 0)?.tool;
  const tool = toolId ? itemsOf(world, player).find(({ itemId }) => itemId === toolId) : undefined;
  const details: QuestDetails = {
    ...activeLine(world, player, quest),
    ...tasksOf(quest, news),
    ...{ description, completedText, deletable, endsAtMs: record.timer?.endsAtMs },
    rewards: previewOf(world, quest),
    tool: tool && describeHeld(world, player, tool),
  };
  send(world, player, { type: "questDetails", characterName: nameOf(world, player), quest: details });
}

/** Answers a click on a line of the journal. */
export function inspect(world: World, player: Entity, questId: number): void {
  const quest = activeQuest(world, player, questId);
  if (quest) return sendDetails(world, player, quest);
  const line = completedLine(world, player, questId);
  const definition = world.content.quests.get(questId);
  if (!line || !definition) return;
  const { completedText } = definition;
  const description =
    logOf(world, player).completed.get(questId)?.description ?? (completedText || definition.description);
  const details = { ...line, description, completedText, deletable: false, groups: [], rewards: NO_REWARDS };
  send(world, player, { type: "questDetails", characterName: nameOf(world, player), quest: details });
}

export function showChanges(world: World, player: Entity): void {
  const { active, unshown } = logOf(world, player);
  for (const [questId, news] of unshown) {
    const quest = active.get(questId);
    if (!quest) continue;
    sendLines(world, player, [activeLine(world, player, quest)], "changed");
    sendDetails(world, player, quest, news);
  }
  unshown.clear();
}

/** Takes a quest out of those in progress, leaving its line if it has been completed before. */
export function strikeOut(world: World, player: Entity, quest: Quest): void {
  const { active, unshown, changes } = logOf(world, player);
  const removed: JournalLine = { ...activeLine(world, player, quest), standing: "removed" };
  active.delete(quest.id);
  unshown.delete(quest.id);
  changes.splice(0, Infinity, ...changes.filter(({ questId }) => questId !== quest.id));
  sendLines(world, player, [completedLine(world, player, quest.id) ?? removed], "changed");
}
