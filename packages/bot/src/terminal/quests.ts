import { questJournalInspect } from "@shardwright/schema/layouts/quests";
import { UserError } from "@shardwright/schema/user-error";
import type { Bot } from "../bot.ts";
import type { JournalQuest } from "../journal.ts";
import { coinText } from "./coin.ts";
import type { Screen } from "./screen.ts";

type Output = Pick<Screen, "print" | "offer">;

function questNamed(bot: Bot, part: string): JournalQuest {
  const quest = part ? bot.view.journal.find(part) : undefined;
  if (!quest) throw new UserError("Give part of the name of a quest that /journal lists.");
  return quest;
}

async function showTasks(bot: Bot, { print }: Output, { id, name }: JournalQuest): Promise<void> {
  const details = () => bot.view.journal.quests.find((quest) => quest.id === id)?.details;
  const stale = details();
  bot.send(questJournalInspect, { questId: id });
  const { description, taskGroupList } = await bot.until(() => details() !== stale && details(), "the journal");
  print(`${name}\n${description}`);
  for (const { taskGroup, taskList, updateList } of taskGroupList) {
    print(`  ${taskGroup}`);
    for (const [index, { task, taskCompleted }] of taskList.entries()) {
      const { updateCurrentval: progress = 0, updateMaxval: needed = 1 } = updateList[index] ?? {};
      print(`    [${taskCompleted ? "x" : " "}] ${task}${needed > 1 ? ` (${progress}/${needed})` : ""}`);
    }
  }
}

export async function showJournal(bot: Bot, output: Output, part: string): Promise<void> {
  if (part) return showTasks(bot, output, questNamed(bot, part));
  const { quests } = bot.view.journal;
  for (const { name, level, isCompleted } of quests)
    output.print(`  ${name} (level ${level})${isCompleted ? ", completed" : ""}`);
  if (quests.length === 0) output.print("Your journal is empty. Hail someone who has a quest to offer.");
}

export function abandonQuest(bot: Bot, { print, offer }: Output, part: string): void {
  const { id, name } = questNamed(bot, part);
  print(`Delete ${name}, and your progress in it?`);
  offer([
    { label: "Delete it", pick: () => bot.command(`deletequest ${id}`) },
    { label: "Keep it", pick: () => print("You keep it.") },
  ]);
}

export function offerReward(bot: Bot, { print, offer }: Output): void {
  const { journal } = bot.view;
  if (!journal.reward) return print("No reward is waiting.");
  const { title, coin, items, choices } = journal.reward;
  print([title, ...items.map(({ name }) => name), ...(coin > 0 ? [coinText(coin)] : [])].join("\n"));
  const taking = (label: string, itemId: number) => ({
    label,
    pick() {
      journal.reward = undefined;
      bot.command(`accept_reward 0 ${itemId}`);
    },
  });
  offer(
    choices.length > 0 ? choices.map(({ id, name }) => taking(`Take ${name}`, id)) : [taking("Accept the reward", 0)],
  );
}
