import { describeFault, type Registry } from "@shardwright/schema/content";
import type { KindName } from "@shardwright/schema/pack/index";
import {
  type ContentEdit,
  editContent,
  type FaultReport,
  reloadContent,
  validateContent,
} from "@shardwright/schema/services/content";
import { phrase } from "./arguments.ts";
import { type Caller, type Command, staffCommand } from "./command.ts";
import { askAs } from "./dispatch.ts";
import { refuse } from "./faults.ts";
import type { World } from "./world.ts";

export const MAX_LINES = 50;

/** One kind of thing that staff look through. Leave out a member to write that subcommand yourself. */
export interface Catalog<Entry> {
  /** Such as "language", for `/language list`. */
  readonly command: string;
  readonly noun: string;
  /** One line that sums an entry up. */
  line(world: World, entry: Entry): string;
  /** It need not give more than `limit`. */
  list?(world: World, limit: number): Entry[];
  search?(world: World, text: string, limit: number): Entry[];
  lookup?(world: World, idOrName: string): Entry | undefined;
  /** Further lines for `info`. */
  details?(world: World, entry: Entry): string[];
  stats?(world: World): Record<string, string | number>;
  /** Adds `validate` and `reload`. */
  readonly kind?: KindName;
}

/** The `list`, `search` and `lookup` of a catalog of definitions. */
export const fromRegistry = <Entry>(
  registryOf: (world: World) => Pick<Registry<Entry>, "ids" | "get" | "search" | "lookup">,
): Required<Pick<Catalog<Entry>, "list" | "search" | "lookup">> => ({
  list: (world, limit) =>
    registryOf(world)
      .ids()
      .slice(0, limit)
      .flatMap((id) => registryOf(world).get(id) ?? []),
  search: (world, text, limit) => registryOf(world).search(text, limit),
  lookup: (world, idOrName) => registryOf(world).lookup(idOrName),
});

/** The subcommands that every kind shares: list, search, info, stats, validate and reload. */
export function catalogCommands<Entry>(catalog: Catalog<Entry>): Command[] {
  const { command, noun, list, search, lookup, stats, kind } = catalog;
  const show = (world: World, caller: Caller, entries: Entry[]) =>
    replyLines(
      caller,
      entries.map((entry) => catalog.line(world, entry)),
      `No ${noun} found.`,
    );
  const commands = [
    list &&
      staffCommand({
        name: `${command} list`,
        summary: `Lists each ${noun}.`,
        run: (world, caller) => show(world, caller, list(world, MAX_LINES + 1)),
      }),
    search &&
      staffCommand({
        name: `${command} search`,
        summary: `Lists each ${noun} whose name holds the text.`,
        args: { text: phrase() },
        run: (world, caller, { text }) => show(world, caller, search(world, text, MAX_LINES + 1)),
      }),
    lookup &&
      staffCommand({
        name: `${command} info`,
        summary: `Describes one ${noun}, by id or name.`,
        args: { which: phrase(512) },
        run(world, caller, { which }) {
          const entry = lookup(world, which) ?? refuse(`There is no ${noun} "${which}".`);
          replyLines(caller, [catalog.line(world, entry), ...(catalog.details?.(world, entry) ?? [])]);
        },
      }),
    stats &&
      staffCommand({
        name: `${command} stats`,
        summary: `Gives ${noun} statistics.`,
        run: (world, caller) => replyFigures(caller, stats(world)),
      }),
    kind &&
      staffCommand({
        name: `${command} validate`,
        summary: `Lists the faults of each ${noun}.`,
        run: (world, caller) =>
          askAs(world, caller, validateContent, { kind }, (report) => replyLines(caller, faultLines(report))),
      }),
    kind &&
      staffCommand({
        name: `${command} reload`,
        summary: "Reads the packs again.",
        run: (world, caller) =>
          askAs(world, caller, reloadContent, {}, (outcome) =>
            outcome.ok ? caller.reply("Reloaded.") : refuse(faultLines(outcome).join("\n")),
          ),
      }),
  ];
  return commands.filter((entry) => entry !== undefined);
}

/** Writes a staff edit to the local pack, and replies once it is stored and live (RE-4). */
export function editAs(world: World, caller: Caller, edits: ContentEdit[], done: string): void {
  askAs(world, caller, editContent, { edits }, (outcome) =>
    outcome.ok ? caller.reply(done) : refuse(["Nothing was changed.", ...faultLines(outcome).slice(1, 6)].join("\n")),
  );
}

export function replyLines(caller: Caller, lines: readonly string[], ifNone = "Nothing found."): void {
  for (const line of lines.slice(0, MAX_LINES)) caller.reply(line);
  if (lines.length > MAX_LINES) caller.reply(`Only the first ${MAX_LINES} lines are shown.`);
  if (lines.length === 0) caller.reply(ifNone);
}

export function replyFigures(caller: Caller, figures: Record<string, string | number>): void {
  replyLines(
    caller,
    Object.entries(figures).map(([label, value]) => `${label}: ${value}`),
  );
}

const faultLines = ({ errors, warnings, faults }: FaultReport): string[] => [
  `${errors} errors, ${warnings} warnings.`,
  ...faults.slice(0, MAX_LINES).map(describeFault),
];
