import type { Content } from "@shardwright/schema/content";
import type { Definition, KindName } from "@shardwright/schema/pack/index";
import { TUNABLES } from "@shardwright/schema/tunables/index";
import { fitTunable, tunableNamed } from "@shardwright/schema/tunables/resolve";
import type { Tunable, TunableValue } from "@shardwright/schema/tunables/tunable";
import { messageOf } from "@shardwright/schema/user-error";
import { Cron } from "croner";
import type { Path } from "../compile/normalise.ts";
import { didYouMean, nearest, quote } from "../compile/spelling.ts";

/** `harmless` makes it a warning in any pack. The others are warnings only in imported data. */
export type Breach = [path: Path, message: string, harmless?: boolean];
type Rules<Context extends unknown[]> = {
  [Name in KindName]?: (entry: Definition<Name>, ...context: Context) => Iterable<Breach>;
};

function* tunableBreaches(written: string, value: TunableValue, namePath: Path, valuePath: Path): Iterable<Breach> {
  const name = tunableNamed(written);
  if (name === undefined) {
    yield [namePath, `there is no such tunable${didYouMean(nearest(written, Object.keys(TUNABLES)))}`];
    return;
  }
  const tunable: Tunable = TUNABLES[name];
  if (fitTunable(tunable, value) !== undefined) return;
  const wanted =
    typeof tunable.default === "boolean" ? "true or false" : `a number from ${tunable.min} to ${tunable.max}`;
  yield [valuePath, `must be ${wanted}, not ${quote(value)}`];
}

function* tunablesIn(field: string, values: Record<string, TunableValue>): Iterable<Breach> {
  for (const [name, value] of Object.entries(values)) yield* tunableBreaches(name, value, [field, name], [field, name]);
}

/** Any other form would be guessed at: 01/05/2027 as January, and 30 February as a day in March. */
function isPlainDate(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d/.exec(text) ?? [];
  return day !== undefined && new Date(day).toJSON()?.startsWith(day);
}

/** What only a full check finds out. Each gives warnings, so a reload does without. */
export interface Survey {
  commandNames?: readonly string[];
  piecesWithoutSource?: ReadonlySet<number>;
}

/** Rules that look at other entries too. An audit reads every entry of these kinds. */
export const WORLD_RULES: Rules<[Content, Survey]> = {
  // CO-18. Unknown pieces and rewards are dangling references, and bad rewards are the schema's to refuse.
  *collections({ id, name, category, level, pieces }, { items }, { piecesWithoutSource }) {
    if (id < 1) yield [["id"], "must be at least 1"];
    if (name.trim() === "") yield [["name"], "must not be empty"];
    if (category.trim() === "") yield [["category"], "must not be empty"];
    if (level < 0) yield [["level"], "must not be negative"];
    if (!pieces.some((piece) => items.has(piece)))
      yield [["pieces"], "holds no known item, so it can never be completed"];
    for (const [index, piece] of pieces.entries()) {
      if (piece >= 0 && pieces.indexOf(piece) < index) yield [["pieces", index], `item ${piece} is repeated`];
    }
    const [first, ...others] = new Set(pieces.filter((piece) => piecesWithoutSource?.has(piece) && items.has(piece)));
    if (first === undefined) return;
    const named = `${quote(items.get(first)?.name)}${others.length > 0 ? ` and ${others.length} more` : ""}`;
    yield [["pieces", pieces.indexOf(first)], `nothing yields ${named}, so it cannot be completed`, true];
  },
  *commands({ name, status }, _, { commandNames }) {
    if (status === undefined || !commandNames || commandNames.includes(name.toLowerCase())) return;
    const member = commandNames.find((known) => known.startsWith(`${name.toLowerCase()} `));
    const advice = member
      ? `; name each subcommand, such as ${quote(member)}`
      : didYouMean(nearest(name, commandNames));
    yield [["name"], `there is no such command${advice}`, true];
  },
  *classes({ id, under }, { classes }) {
    const line = [id];
    for (let above = under; above !== undefined; above = classes.get(above)?.under) {
      if (above === id) yield [["under"], `is a cycle: ${[...line, id].join(" > ")}`];
      if (line.includes(above)) return;
      line.push(above);
    }
  },
  *quests({ id, requires }, { quests }) {
    const needed = new Set(requires.quests);
    for (const earlier of needed) for (const next of quests.get(earlier)?.requires.quests ?? []) needed.add(next);
    if (needed.has(id)) yield [["requires", "quests"], "is a cycle, so the quest can never be taken"];
  },
};

/** Rules that an entry keeps or breaks by itself, beyond its schema. */
export const ENTRY_RULES: Rules<[]> = {
  *spawns({ kind, level, maxLevel = level }) {
    if (kind !== "npc") return;
    if (level < 1 || level > 100)
      yield [["level"], `${level} is outside 1 to 100`, true]; // NP-2
    else if (maxLevel > 100) yield [["maxLevel"], `${maxLevel} is outside 1 to 100`, true];
    if (maxLevel < level) yield [["maxLevel"], `is below its level, ${level}`];
  },
  *languages({ id }) {
    if (id > 255) yield [["id"], "is above 255, so it cannot be spoken", true]; // LA-2
  },
  *lootTables({ minCoin, maxCoin }) {
    if (maxCoin < minCoin) yield [["maxCoin"], `is below minCoin, ${minCoin}`, true];
  },
  *events({ schedule, timeZone, tunables }) {
    yield* tunablesIn("tunables", tunables);
    try {
      new Intl.DateTimeFormat("en", { timeZone });
    } catch {
      const meant = nearest(timeZone, Intl.supportedValuesOf("timeZone"));
      yield [["timeZone"], `there is no time zone ${quote(timeZone)}${didYouMean(meant)}`];
      return;
    }
    if (schedule?.includes(":") && !isPlainDate(schedule)) {
      yield [["schedule"], `${quote(schedule)} is no date of the form 2027-05-31T20:00`];
      return;
    }
    try {
      if (schedule !== undefined) new Cron(schedule, { timezone: timeZone }).nextRun();
    } catch (error) {
      yield [["schedule"], `is neither a cron pattern nor a date (${messageOf(error)})`];
    }
  },
  ruleSets: ({ values }) => tunablesIn("values", values),
  tunables: ({ name, value }) => tunableBreaches(name, value, ["name"], ["value"]),
};
