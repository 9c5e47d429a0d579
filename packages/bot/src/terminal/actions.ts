import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "@shardwright/schema/user-error";
import type { Bot } from "../bot.ts";
import { distance, type Point, type Spawn } from "../spawns.ts";
import { coinText } from "./coin.ts";
import { abandonQuest, offerReward, showJournal } from "./quests.ts";
import type { Screen } from "./screen.ts";

const MAX_LISTED = 15;
const ARMS_LENGTH = 2;
/** A server's default. */
const HAILING_RANGE = 5;
const MAX_LEGS = 4;
const MAX_MEETING_MS = 10_000;
const STEPS_PER_METRE = 32;
const DEFAULT_WALK = 10;
const MAX_WALK = 2_000;
const MAX_WAIT_SECONDS = 600;
/** Clockwise. North is towards lower z, and east towards lower x. */
const COMPASS = ["north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest"];
const COMPASS_STEP = (2 * Math.PI) / COMPASS.length;

interface Action {
  usage: string;
  help: string;
  run(rest: string): unknown;
}

const bearing = (from: Point, to: Point) =>
  COMPASS.at(Math.round(Math.atan2(from.x - to.x, from.z - to.z) / COMPASS_STEP));
const pointText = ({ x, y, z }: Point) => [x, y, z].map((value) => value.toFixed(1)).join(", ");

/** Where a walking NPC is bound. Until it gets there, the client is told only where it set off. */
function goalOf({ at, position }: Spawn): Point | undefined {
  const { posSpeed, posNextX, posNextY, posNextZ, posDestLocOffset } = position;
  if (posSpeed === 0) return undefined;
  if (posNextX !== 0 || posNextZ !== 0) return { x: posNextX, y: posNextY, z: posNextZ };
  // Older clients get the way there instead.
  const [x = 0, y = 0, z = 0] = Array.from(posDestLocOffset, (steps) => steps / STEPS_PER_METRE);
  return x !== 0 || z !== 0 ? { x: at.x + x, y: at.y + y, z: at.z + z } : undefined;
}

/** What the game's own client does with the mouse and its windows. These names come before the server's commands. */
export function createActions(bot: Bot, screen: Screen): Map<string, Action> {
  const { print } = screen;
  let target: Spawn | undefined;

  const around = (part = "") =>
    bot.view.spawns
      .filter((spawn) => spawn.id !== bot.spawnId)
      .map((spawn) => ({ spawn, name: spawn.name, away: distance(bot.at, spawn.at) }))
      .filter(({ name }) => name !== "" && name.toLowerCase().includes(part.toLowerCase()))
      .sort((a, b) => a.away - b.away);

  /** Targets the nearest spawn with this in its name; with no name, keeps the target. */
  function choose(name: string): Spawn {
    const found = name ? around(name)[0]?.spawn : bot.view.spawns.find((spawn) => spawn === target);
    if (!found)
      throw new UserError(name ? `You see no ${name} here. Try /look.` : "Name someone, or /target them first.");
    target = found;
    bot.target(found);
    return found;
  }

  async function walk(to: Point): Promise<void> {
    if (distance(bot.at, to) > MAX_WALK) throw new UserError(`You can walk at most ${MAX_WALK} at a time.`);
    await bot.walkTo(to);
    print(`You are at ${pointText(bot.at)}.`);
  }

  function beside(at: Point): Point {
    const left = Math.min(1, ARMS_LENGTH / distance(bot.at, at));
    const along = (axis: keyof Point) => at[axis] + (bot.at[axis] - at[axis]) * left;
    return { x: along("x"), y: along("y"), z: along("z") };
  }

  function destination(rest: string): Point {
    const { x, y, z } = bot.at;
    const [first = "", second] = rest.toLowerCase().split(/[\s,]+/);
    const way = COMPASS.findIndex((name) => name === first || name.replace(/orth|outh|ast|est/g, "") === first);
    const length = Number(second ?? DEFAULT_WALK);
    const to =
      way < 0
        ? { x: Number(first), y, z: Number(second) }
        : { x: x - length * Math.sin(way * COMPASS_STEP), y, z: z - length * Math.cos(way * COMPASS_STEP) };
    if (!Number.isFinite(to.x + to.z)) throw new UserError("Say where: /walk north 20, or /walk X Z.");
    return to;
  }

  const actions = new Map<string, Action>();
  const add = (usage: string, help: string, run: Action["run"]) =>
    actions.set(usage.split(" ")[0] ?? "", { usage, help, run });

  add("look [NAME]", "list who and what is near", (name) => {
    const seen = around(name);
    print(`${bot.zone?.zoneDesc}, at ${pointText(bot.at)}.`);
    for (const { spawn, name, away } of seen.slice(0, MAX_LISTED)) {
      const { level } = spawn.info;
      print(`  ${name}${level > 0 ? ` (level ${level})` : ""}, ${away.toFixed(0)} to the ${bearing(bot.at, spawn.at)}`);
    }
    if (seen.length > MAX_LISTED) print(`  and ${seen.length - MAX_LISTED} more, further off.`);
  });
  add("walk WAY [FAR]", "walk north, ne, east and so on, or to X Z", (rest) => walk(destination(rest)));
  add("goto NAME", "walk up to someone, and target them", async (name) => {
    const spawn = choose(name);
    print(`You walk to ${spawn.name}.`);
    for (let leg = 0; leg < MAX_LEGS; leg++) {
      await walk(beside(goalOf(spawn) ?? spawn.at));
      const hasStopped = await bot.until(() => !goalOf(spawn), "a stop", MAX_MEETING_MS).catch(() => false);
      if (!hasStopped || distance(bot.at, spawn.at) <= HAILING_RANGE) return;
    }
  });
  add("target NAME", "target the nearest with that in their name", (name) => print(`You target ${choose(name).name}.`));
  add("hail [NAME]", "greet someone; answer with a number", (name) => {
    if (name) choose(name);
    if (target && distance(bot.at, target.at) > HAILING_RANGE)
      print(`${target.name} may be too far to hear. Try /goto.`);
    bot.command("hail");
  });
  add("menu [NAME]", "list what can be done with someone or something", (name) => {
    const spawn = choose(name);
    const { title, description } = spawn.footer;
    print([spawn.name, title !== spawn.name && title, description].filter(Boolean).join("\n"));
    const { commandList, defaultCommand } = spawn.header;
    const verbs = commandList.map((verb) => ({ label: verb.commandListName, command: verb.commandListCommand }));
    // A single verb comes only as the default.
    if (verbs.length === 0 && defaultCommand) verbs.push({ label: defaultCommand, command: defaultCommand });
    screen.offer(verbs.map(({ label, command }) => ({ label, pick: () => bot.useVerb(spawn, command) })));
  });
  add("bags", "list your items, with the numbers that commands know them by", () => {
    const { items, worn } = bot.view;
    for (const { index, name, count } of items) print(`  #${index} ${name}${count > 1 ? ` x${count}` : ""}`);
    if (items.length === 0) print("Your bags are empty.");
    if (worn.length > 0) print(`You wear ${worn.map(({ name }) => name).join(", ")}.`);
  });
  add("sheet", "show your level, health, power and coin", () => {
    const { sheet } = bot.view;
    if (!sheet) return;
    const copper = [sheet.coinsPlat, sheet.coinsGold, sheet.coinsSilver, sheet.coinsCopper].reduce(
      (sum, coins) => sum * 100 + coins,
    );
    const vitals = `health ${sheet.currentHp}/${sheet.maxHp}, power ${sheet.currentPower}/${sheet.maxPower}`;
    print(`${bot.name}, level ${sheet.level}: ${vitals}, ${coinText(copper)}.`);
  });
  add("journal [NAME]", "list your quests, or show one's tasks", (name) => showJournal(bot, screen, name));
  add("abandon NAME", "delete a quest from your journal", (name) => abandonQuest(bot, screen, name));
  add("reward", "bring back the reward that is waiting", () => offerReward(bot, screen));
  add("wait SECONDS", "listen for a while, for input from a pipe", (seconds) =>
    sleep(1000 * Math.min(Number(seconds) || 1, MAX_WAIT_SECONDS)),
  );
  add("commands [TEXT]", "list the server's commands", (part) =>
    print(
      bot.commands
        .filter((name) => name?.includes(part))
        .sort()
        .join(" ") || "None match.",
    ),
  );
  add("help [COMMAND]", "show this list", (name) => {
    if (name) return bot.command(`help ${name}`);
    for (const { usage, help } of actions.values()) print(`  /${usage.padEnd(17)}${help}`);
    print("  /quit             leave");
    print(
      "Any other /command goes to the server (so does //look), a number picks a choice, and the rest is said aloud.",
    );
  });
  return actions;
}
