import { setTimeout as sleep } from "node:timers/promises";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { UserError } from "@shardwright/schema/user-error";
import { type Bot, type BotOptions, createBot } from "../bot.ts";
import { type Draft, Refusal } from "../lobby.ts";
import { createActions } from "./actions.ts";
import { narrateItems } from "./items.ts";
import { narrate } from "./narration.ts";
import { openScreen, type Screen, type Streams } from "./screen.ts";

/** A piped line waits for the answers to the one before: until nothing has been printed for this long. */
const QUIET_MS = 300;
const MAX_SETTLE_MS = 2_000;
const QUIT_MS = 3_000;

export interface PlayOptions extends Pick<BotOptions, "address" | "port" | "version"> {
  account?: string;
  password?: string;
  character?: string;
  /** For a character that has to be created. */
  draft?: Omit<Draft, "name">;
}

async function need(screen: Screen, what: string, isSecret = false): Promise<string> {
  const answer = await screen.ask(`${what}: `, isSecret);
  if (answer === undefined) throw new UserError(`The input ended before the ${what.toLowerCase()} was given.`);
  return answer || need(screen, what, isSecret);
}

async function chooseCharacter({ lobby }: Bot, screen: Screen, { character, draft }: PlayOptions): Promise<string> {
  if (!character) {
    for (const { name, level, zonedesc } of lobby.characters) screen.print(`  ${name}, level ${level}, in ${zonedesc}`);
    screen.print("Name a character to play. A new name creates one.");
  }
  for (;;) {
    const name = character ?? (await need(screen, "Character"));
    try {
      return (lobby.find(name) ?? (await lobby.create({ ...draft, name }))).name;
    } catch (error) {
      if (character || !screen.isTerminal || !(error instanceof Refusal)) throw error;
      screen.print(error.message);
    }
  }
}

async function settle(screen: Screen): Promise<void> {
  const endMs = performance.now() + MAX_SETTLE_MS;
  do await sleep(QUIET_MS);
  while (performance.now() < Math.min(screen.printedAtMs + QUIET_MS, endMs));
}

async function playInWorld(bot: Bot, screen: Screen): Promise<void> {
  const actions = createActions(bot, screen);
  const report = (error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    screen.print(error.message);
  };
  let zoning: Promise<unknown> = Promise.resolve();

  async function perform(line: string): Promise<unknown> {
    const [, name = "", rest = ""] = /^\/(\S+)\s*(.*)$/.exec(line) ?? [];
    const action = actions.get(name.toLowerCase());
    if (action) return action.run(rest);
    if (name) return bot.command(line.slice(1));
    if (screen.answer) return screen.answer(line);
    if (!/^\d+$/.test(line) || screen.choices.length === 0) return line && bot.command(`say ${line}`);
    const choice = screen.choices[Number(line) - 1];
    if (!choice) throw new UserError(`Pick a number from 1 to ${screen.choices.length}.`);
    screen.choices = [];
    return choice.pick();
  }

  bot.on(zoneChange, (order) => {
    zoning = bot.followZoneChange(order).then(() => perform("/look"), report);
  });
  bot.until(() => bot.closeReason, "the end", Number.POSITIVE_INFINITY).then(screen.close);
  await perform("/look");
  screen.print("Type /help for what you can do.");
  for (;;) {
    if (!screen.isTerminal) await settle(screen);
    await zoning;
    const line = bot.closeReason ? undefined : await screen.ask("> ");
    if (line === undefined || line === "/quit") break;
    await zoning;
    await perform(line).catch(report);
  }
  if (!bot.closeReason) return bot.camp(true, QUIT_MS).catch(report);
  if (bot.closeReason !== "remote") throw new UserError(`The connection was lost (${bot.closeReason}).`);
  screen.print("The server ended the session.");
}

/** Plays one character by typed lines, until /quit, the end of the input or the end of the session. */
export async function playInTerminal(options: PlayOptions, streams: Streams): Promise<void> {
  const bot = createBot({ ...options, keeps: false });
  const screen = openScreen(streams);
  try {
    await bot.login(
      options.account ?? (await need(screen, "Account")),
      options.password ?? (await need(screen, "Password", true)),
    );
    const name = await chooseCharacter(bot, screen, options);
    narrate(bot, screen);
    narrateItems(bot, screen);
    await bot.play(name);
    await playInWorld(bot, screen);
  } finally {
    screen.close();
    await bot.close();
  }
}
