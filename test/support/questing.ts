import { dialogOpen, dialogSelect } from "@shardwright/schema/layouts/dialogue";
import { offerQuest } from "@shardwright/schema/layouts/quests";

/** What a player does in the course of a quest. */
export function questing(bot) {
  const journal = () => bot.view.journal;
  const player = {
    async approach(name) {
      const spawn = await bot.until(() => bot.view.spawn(name), name);
      bot.moveTo(spawn.at);
      bot.target(spawn);
      return spawn;
    },
    /** Hails, then gives the answers that start with these words. */
    async talk(name, ...answers) {
      await player.approach(name);
      bot.take(dialogOpen);
      bot.command("hail");
      for (const answer of answers) {
        const { conversationId, responseList, text } = await bot.expect(dialogOpen);
        const response = responseList.findIndex((choice) => choice.response.startsWith(answer));
        if (response < 0) throw new Error(`"${answer}" is no answer to "${text}"`);
        bot.send(dialogSelect, { conversationId, response });
      }
    },
    async accept(name) {
      bot.command((await bot.expect(offerQuest, ({ title }) => title === name)).acceptCommand);
      await bot.until(() => journal().find(name)?.details, `${name} in the journal`);
    },
    /** Waits until the quest has an unfinished task that holds the text. */
    awaitTask: (name, text, timeoutMs) =>
      bot.until(
        () =>
          journal()
            .find(name)
            ?.details?.taskGroupList.some(({ taskList }) =>
              taskList.some(({ task, taskCompleted }) => task.includes(text) && !taskCompleted),
            ),
        `the task "${text}"`,
        timeoutMs,
      ),
    completes: (name) => bot.until(() => journal().find(name)?.isCompleted, `the end of ${name}`),
    /** Takes the reward on show, with the last of its choices, and waits for the items. */
    async takeReward() {
      const reward = await bot.until(() => journal().reward, "a reward");
      journal().reward = undefined;
      const chosen = reward.choices.slice(-1);
      bot.command(`accept_reward 0 ${chosen[0]?.id ?? 0}`);
      const isHeld = ({ id }) => bot.view.items.some(({ itemId }) => itemId === id);
      await bot.until(() => [...reward.items, ...chosen].every(isHeld), "the reward's items");
      return reward;
    },
  };
  return player;
}
