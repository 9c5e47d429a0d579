import { consoleCommand, consoleReplied, shuttingDown } from "@shardwright/schema/services/operator";
import { runLine } from "../core/dispatch.ts";
import { announce } from "../core/emit.ts";
import { type Feature, on } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { onlinePlayers } from "../core/players.ts";
import { fireTimers } from "../core/timers.ts";
import type { World } from "../core/world.ts";
import { admitArrivals, turnAway } from "./arrival.ts";
import { abortCamp, campingCommands } from "./camping.ts";
import { sessionCommands } from "./commands.ts";
import { logOut } from "./departure.ts";
import { expulsionListeners } from "./expulsion.ts";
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
    ...expulsionListeners,
    on(consoleCommand, (world, { ticket, name, status, line }) => {
      const answer = (refused: boolean) => (text: string) => announce(world, consoleReplied, { ticket, text, refused });
      runLine(world, { name, status, reply: answer(false), refused: answer(true) }, line);
    }),
    on(shuttingDown, (world) => {
      const { players } = world.resources;
      players.closed = true;
      for (const accountId of players.arrivals.keys()) turnAway(world, accountId, "shutdown");
      for (const player of onlinePlayers(world)) logOut(world, player, "shutdown");
    }),
  ],
};
