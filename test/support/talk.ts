import { displayText } from "@shardwright/schema/layouts/chat";

/** Types a line, and resolves to the first new text that holds `words`. */
export async function answerTo(bot, line, words) {
  bot.take(displayText);
  bot.command(line);
  const look = () => bot.take(displayText, ({ text }) => text.includes(words), 1)[0];
  return (await bot.until(look, `"${words}" after ${line}`)).text;
}
