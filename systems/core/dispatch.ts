import type { Service } from "@shardwright/engine";
import { parseArguments } from "./arguments.ts";
import { ask } from "./ask.ts";
import { ADMIN, type Caller, type Command } from "./command.ts";
import { read } from "./entities.ts";
import { attempt, refuse } from "./faults.ts";
import { tell } from "./outbox.ts";
import { statusOf } from "./players.ts";
import { awaitNextSave, onceStored, requireStorage } from "./saving.ts";
import { nameOf } from "./spawns.ts";
import type { Entity, World } from "./world.ts";

/**
 * SC-11. EQ2Emu may mean another command by the same name (its /role is the players'), so an imported status never
 * opens a command to players, closes one to them, or takes one from the admins.
 */
export function statusNeeded(world: World, { name, status }: Command): number {
  const entry = world.content.commands.get(name);
  const isMovable = status > 0 && status < ADMIN;
  return entry?.status ?? ((isMovable && entry?.importedStatus) || status);
}

export function callerOf(world: World, player: Entity): Caller {
  const { Player } = world.components;
  const asker = read(Player, player);
  return {
    player,
    name: nameOf(world, player),
    status: statusOf(world, player),
    reply: (text) => (Player[player] === asker ? tell(world, player, text) : undefined),
    refused: (cause) => (Player[player] === asker ? tell(world, player, cause, "refusal") : undefined),
  };
}

/** Asks for a caller, who hears of a failure, and of a refusal by `answered`. */
export function askAs<Request, Answer>(
  world: World,
  caller: Caller,
  service: Service<Request, Answer>,
  request: NoInfer<Request>,
  answered: (answer: Answer) => void,
): void {
  ask(
    world,
    service,
    request,
    (answer) => attempt(world, service.name, () => answered(answer), caller.refused),
    (cause) => caller.refused(`That could not be done: ${cause}`),
  );
}

export function splitFirstWord(line: string): [word: string, rest: string] {
  const trimmed = line.trim();
  const at = trimmed.search(/\s/);
  return at < 0 ? [trimmed, ""] : [trimmed.slice(0, at), trimmed.slice(at + 1)];
}

/** Runs a line such as "channel info General". The slash is optional. */
export function runLine(world: World, caller: Caller, line: string): void {
  const [name, rest] = splitFirstWord(line);
  runCommand(world, caller, name.replace(/^\//, ""), rest);
}

export function runCommand(world: World, caller: Caller, typedName: string, typedRest: string): void {
  const name = typedName.toLowerCase();
  const [word, afterWord] = splitFirstWord(typedRest);
  const subcommand = world.rules.commands.get(`${name} ${word.toLowerCase()}`);
  const command = subcommand ?? world.rules.commands.get(name);
  const rest = subcommand ? afterWord : typedRest;
  if (!command) return caller.refused(explainUnknown(world, caller, name));

  const started = world.meter.start();
  const run = () => {
    const needed = statusNeeded(world, command);
    if (caller.status < needed) refuse(`/${command.name} needs admin status ${needed}.`);
    const values = parseArguments(command, rest);
    if (command.commits) requireStorage(world);
    if (Math.max(needed, command.status) > 0) {
      world
        .logs("STAFF")
        .info(`${caller.name} ran /${command.name} ${command.secret ? "(hidden)" : rest}`.trim(), { type: "audit" });
    }
    command.run(world, command.commits ? patient(world, caller) : caller, values);
  };
  attempt(world, `/${command.name} by ${caller.name}`, run, caller.refused);
  world.meter.charge("command", command.name, started);
}

/** A caller whose replies wait for the database, since the command may have changed somebody else, or a record. */
const patient = (world: World, caller: Caller): Caller => ({
  ...caller,
  reply(text) {
    if (!caller.player) return onceStored(world, () => caller.reply(text));
    awaitNextSave(world, caller.player);
    caller.reply(text);
  },
});

function explainUnknown(world: World, caller: Caller, name: string): string {
  const family = [...world.rules.commands].filter(([key]) => key.startsWith(`${name} `));
  if (family.length === 0) return `This server has no command /${name.slice(0, 40)}. Try /help.`;
  const open = family.filter(([, command]) => caller.status >= statusNeeded(world, command));
  if (open.length > 0) return `Usage: /${name} ${open.map(([key]) => key.slice(name.length + 1)).join("|")}`;
  return `/${name} needs admin status ${Math.min(...family.map(([, command]) => statusNeeded(world, command)))}.`;
}
