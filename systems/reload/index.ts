import { describeChanges, describeFault } from "@shardwright/schema/content";
import { contentChanged, contentRefused, type FaultReport, reloadContent } from "@shardwright/schema/services/content";
import { TUNABLES, type TunableName } from "@shardwright/schema/tunables/index";
import { resolveTunables } from "@shardwright/schema/tunables/resolve";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { optional, rest, word } from "../core/arguments.ts";
import { replyLines } from "../core/catalog.ts";
import { STAFF, staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { tell } from "../core/outbox.ts";
import { onlinePlayers, statusOf } from "../core/players.ts";
import { zoneOf } from "../core/spawns.ts";
import type { World } from "../core/world.ts";

const MAX_ERRORS_SHOWN = 5;

function refusalLines({ errors, faults }: FaultReport): string[] {
  const shown = faults.slice(0, Math.min(errors, MAX_ERRORS_SHOWN)).map(describeFault);
  const more =
    errors > shown.length ? [`There are ${errors - shown.length} more; \`shardwright check\` lists them.`] : [];
  return ["The packs have errors, so the world stays as it was.", ...shown, ...more];
}

const designers = (world: World) => onlinePlayers(world).filter((player) => statusOf(world, player) >= STAFF);

const reloadCommand = staffCommand({
  name: "reload",
  summary: "Reads the packs again. A word after it, such as `rules` or `spawnscripts`, makes no difference.",
  args: { what: optional(rest(100)) },
  run: (world, caller) =>
    askAs(world, caller, reloadContent, {}, (outcome) =>
      outcome.ok
        ? caller.reply(`Reloaded: ${describeChanges(outcome.changes)}.`)
        : refuse(refusalLines(outcome).join("\n")),
    ),
});

const tunablesCommand = staffCommand({
  name: "tunables",
  summary: "Lists the tunables whose name holds the text, with their values here and where those come from.",
  args: { text: optional(word()) },
  run(world, caller, { text = "" }) {
    const { values, sources } = resolveTunables(world.content, {
      settings: world.settings.tunables,
      zoneId: world.components.Zone[zoneOf(world, caller.player ?? 0)]?.id,
      events: [...world.resources.runningEvents],
    });
    const lines = (Object.entries(TUNABLES) as [TunableName, Tunable][])
      .filter(([name]) => name.toLowerCase().includes(text.toLowerCase()))
      .map(
        ([name, { secret }]) => `${name} = ${secret ? "(secret)" : JSON.stringify(values[name])} (${sources[name]})`,
      );
    replyLines(caller, lines.sort(), "No tunable found.");
  },
});

export const reload: Feature = {
  name: "reload",
  commands: [reloadCommand, tunablesCommand],
  listeners: [
    on(contentChanged, (world, changes) => {
      for (const player of designers(world)) tell(world, player, `The world has ${describeChanges(changes)}.`);
    }),
    on(contentRefused, (world, report) => {
      for (const player of designers(world))
        for (const line of refusalLines(report)) tell(world, player, line, "refusal");
    }),
  ],
};
