import { logLines, switchLog } from "@shardwright/schema/services/logging";
import { oneOf, word } from "../core/arguments.ts";
import { ADMIN, staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { type Feature, on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { isPlaying, onlinePlayers, statusOf } from "../core/players.ts";

const log = staffCommand({
  name: "log",
  status: ADMIN,
  summary: "Switches one type of log entry on or off, for one category or `*`, until the server stops.",
  args: { category: word(40), type: word(40), state: oneOf("on", "off") },
  run: (world, caller, { category, type, state }) =>
    askAs(world, caller, switchLog, { category, type, enabled: state === "on" }, () =>
      caller.reply(`${category} ${type} is ${state}.`),
    ),
});

export const logging: Feature = {
  name: "logging",
  commands: [log],
  listeners: [
    on(logLines, (world, lines) => {
      const admins = onlinePlayers(world).filter((eid) => isPlaying(world, eid) && statusOf(world, eid) >= ADMIN);
      for (const text of lines) broadcast(world, admins, { type: "text", tone: "info", text });
    }),
  ],
};
