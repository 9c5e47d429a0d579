import { summariseTicks } from "@shardwright/schema/services/operator";
import { TUNABLES, type TunableName } from "@shardwright/schema/tunables/index";
import { fitTunable, tunableNamed } from "@shardwright/schema/tunables/resolve";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { type Argument, rest } from "../core/arguments.ts";
import { editAs, replyLines } from "../core/catalog.ts";
import { staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { refuse } from "../core/faults.ts";
import type { Feature } from "../core/feature.ts";
import type { World } from "../core/world.ts";

/** A secret is turned down as the line is read, and so before the line is logged. */
const openTunable: Argument<TunableName> = {
  expects: "one that /tunables lists, and not a secret",
  parse(text) {
    const name = tunableNamed(text);
    return name && !TUNABLES[name].secret ? name : undefined;
  },
};

/** A pack may have spelled the name in another way, and an edit has to meet that entry. */
const entryOf = (world: World, name: TunableName) =>
  world.content.tunables.list().findLast((entry) => tunableNamed(entry.name) === name);

function describeRange({ default: value, min = -Infinity, max = Infinity }: Tunable): string {
  return typeof value === "boolean" ? "true or false" : `a number from ${min} to ${max}`;
}

const tick = staffCommand({
  name: "tick",
  summary: "Sums up the last minute's ticks, and the last slow one.",
  // Timings differ from run to run, so they enter the tick as an answer, which a recording keeps.
  run: (world, caller) => askAs(world, caller, summariseTicks, {}, (lines) => replyLines(caller, lines)),
});

const setTunable = staffCommand({
  name: "tunable set",
  summary: "Sets a tunable for the whole world, in the local pack.",
  args: { tunable: openTunable, value: rest() },
  run(world, caller, { tunable: name, value: typed }) {
    if (name in world.settings.tunables) refuse(`${name} is fixed by the server's settings, which win over packs.`);
    const value =
      fitTunable(TUNABLES[name], typed.replace(/^"(.*)"$/s, "$1")) ??
      refuse(`${name} must be ${describeRange(TUNABLES[name])}.`);
    const entry = { name: entryOf(world, name)?.name ?? name, value };
    editAs(world, caller, [{ action: "upsert", kind: "tunables", entry }], `${name} is now ${JSON.stringify(value)}.`);
  },
});

const resetTunable = staffCommand({
  name: "tunable reset",
  summary: "Takes back `/tunable set`, so that the packs' value or the default holds again.",
  args: { tunable: openTunable },
  run(world, caller, { tunable: name }) {
    const id = entryOf(world, name)?.name ?? refuse(`No pack sets ${name}.`);
    editAs(world, caller, [{ action: "revert", kind: "tunables", id }], `${name} is reset.`);
  },
});

export const operator: Feature = { name: "operator", commands: [tick, setTunable, resetTunable] };
