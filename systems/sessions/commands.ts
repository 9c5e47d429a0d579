import { ROLES } from "@shardwright/schema/config";
import { changeAccount } from "@shardwright/schema/services/access";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { integer, oneOf, optional, phrase, usageOf, word } from "../core/arguments.ts";
import { replyLines } from "../core/catalog.ts";
import { ADMIN, type Caller, playerCommand, staffCommand } from "../core/command.ts";
import { askAs, statusNeeded } from "../core/dispatch.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { share } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { presenceNamed } from "../social/directory.ts";
import { kicked } from "./expulsion.ts";

const help = staffCommand({
  name: "help",
  status: 0,
  summary: "Lists the commands that you may use, or explains one.",
  args: { command: optional(phrase()) },
  run(world, caller, { command: typed }) {
    const open = [...new Set(world.rules.commands.values())]
      .filter((command) => caller.status >= statusNeeded(world, command))
      .filter((command) => caller.player || command.runsFromConsole);
    if (typed === undefined) {
      const names = new Set(open.map(({ name }) => `/${name.split(" ")[0]}`));
      return caller.reply(`Commands: ${[...names].sort().join(" ")}`);
    }
    const wanted = typed.replace(/^\//, "").toLowerCase();
    const found = open.filter(({ name, aliases }) => `${name} `.startsWith(`${wanted} `) || aliases.includes(wanted));
    const lines = found.map((command) => `${usageOf(command)}  ${command.summary}`);
    replyLines(caller, lines, `You have no command /${wanted}.`);
  },
});

const kick = staffCommand({
  name: "kick",
  summary: "Logs a character out.",
  args: { character: word() },
  run(world, caller, { character }) {
    const { id, status } = presenceNamed(world, character) ?? refuse(`${character} is not online.`);
    if (status > caller.status) refuse(`${character} outranks you.`);
    share(world, kicked, { characterId: id });
    caller.reply(`${character} was kicked.`);
  },
});

function changeAccountOf(
  world: World,
  caller: Caller,
  character: string,
  change: { status?: number; banned?: boolean },
) {
  askAs(world, caller, peekCharacter, { name: character }, (stored) => {
    if (!stored) refuse(`There is no character called ${character}.`);
    if (stored.status > caller.status) refuse(`${stored.name} outranks you.`);
    askAs(world, caller, changeAccount, { name: stored.accountName, ...change }, (found) =>
      found ? caller.reply(`The account of ${stored.name} was changed.`) : refuse("That account is gone."),
    );
  });
}

const bans = [true, false].map((banned) =>
  staffCommand({
    name: banned ? "ban" : "unban",
    summary: banned ? "Bans a character's account, at once." : "Lifts the ban on a character's account.",
    args: { character: word() },
    run: (world, caller, { character }) => changeAccountOf(world, caller, character, { banned }),
  }),
);

const role = staffCommand({
  name: "role",
  status: ADMIN,
  summary: "Sets the role of a character's account.",
  args: { character: word(), role: oneOf("player", "designer", "admin") },
  run: (world, caller, { character, role }) => changeAccountOf(world, caller, character, { status: ROLES[role] }),
});

const asPlayer = playerCommand({
  name: "asplayer",
  summary: "Drops staff to a player's rights for some minutes; 0 ends it.",
  args: { minutes: integer(0, 1440) },
  run(world, eid, { minutes }) {
    const player = read(world.components.Player, eid);
    if (player.status === 0) refuse("You have only a player's rights already.");
    player.humbleUntilMs = world.clock.nowMs + minutes * 60_000;
    tell(world, eid, minutes > 0 ? `You have a player's rights for ${minutes} minutes.` : "Your rights are back.");
  },
});

export const sessionCommands = [help, kick, ...bans, role, asPlayer];
