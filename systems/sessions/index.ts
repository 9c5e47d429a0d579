import { accountChanged, characterDeleted } from "@shardwright/schema/services/access";
import { consoleCommand, consoleReplied, shuttingDown } from "@shardwright/schema/services/operator";
import { runLine } from "../core/dispatch.ts";
import { announce } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { type Feature, on } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { onlinePlayers, playerOfCharacter } from "../core/players.ts";
import { fireTimers } from "../core/timers.ts";
import type { World } from "../core/world.ts";
import { admitArrivals, sayGoodbye } from "./arrival.ts";
import { abortCamp, campingCommands } from "./camping.ts";
import { obeyKick, sessionCommands } from "./commands.ts";
import { logOut } from "./departure.ts";
import { serveRequests, takeInput } from "./input.ts";

/** The client passes on only the commands in its list, so those that a pack names are in it even if none serves them. */
function commandNames(world: World): string[] {
  const names = [...world.rules.commands.keys(), ...world.content.commands.ids()];
  return [...new Set(names.map((name) => name.replace(/ .*/, "")))];
}

export const sessions: Feature = {
  name: "sessions",
  systems: [takeInput, admitArrivals, serveRequests, fireTimers],
  commands: [...sessionCommands, ...campingCommands],
  requests: { abortCamp, quit: (world, player) => logOut(world, player, "camped") },
  loading: { commands: (world, player) => send(world, player, { type: "commandList", names: commandNames(world) }) },
  listeners: [
    obeyKick,
    on(consoleCommand, (world, { ticket, name, status, line }) => {
      const answer = (refused: boolean) => (text: string) => announce(world, consoleReplied, { ticket, text, refused });
      runLine(world, { name, status, reply: answer(false), refused: answer(true) }, line);
    }),
    on(accountChanged, (world, { accountId, status, banned }) => {
      const { byAccount, arrivals } = world.resources.players;
      const player = byAccount.get(accountId);
      if (player) read(world.components.Player, player).status = status;
      if (!banned) return;
      if (player) logOut(world, player, "kicked");
      sayGoodbye(world, arrivals.get(accountId)?.session ?? 0, "kicked");
      arrivals.delete(accountId);
    }),
    on(characterDeleted, (world, { characterId }) => {
      const player = playerOfCharacter(world, characterId);
      if (player) logOut(world, player, "kicked");
    }),
    on(shuttingDown, (world) => {
      const { players } = world.resources;
      players.closed = true;
      for (const { session } of players.arrivals.values()) sayGoodbye(world, session, "shutdown");
      players.arrivals.clear();
      for (const player of onlinePlayers(world)) logOut(world, player, "shutdown");
    }),
  ],
};
