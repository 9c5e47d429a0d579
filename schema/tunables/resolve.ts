import type { Content } from "../content.ts";
import { asBoolean, asNumber } from "../written.ts";
import { TUNABLES, type TunableName, type TunableValues } from "./index.ts";
import type { Tunable, TunableValue } from "./tunable.ts";

type Values = Readonly<Record<string, TunableValue>>;
export type TunableSource = "default" | "world rule set" | "pack" | "setting" | "zone rule set" | "event";

export interface TunableContext {
  /** From the settings file, the environment and `--set`. */
  settings?: Values;
  zoneId?: number;
  /** The ids of the scheduled events that are running. */
  events?: readonly number[];
}

const NAMES = new Map(Object.keys(TUNABLES).map((name) => [name.toLowerCase(), name as TunableName]));

/** Takes any letter case, and EQ2Emu's `R_` before the category. */
export const tunableNamed = (name: string): TunableName | undefined => NAMES.get(name.toLowerCase().replace(/^r_/, ""));

/** The value in the tunable's own type, or undefined if it is none or out of range. */
export function fitTunable(tunable: Tunable, value: TunableValue): TunableValue | undefined {
  if (typeof tunable.default === "string") return String(value);
  if (typeof tunable.default === "boolean") {
    const isOn = asBoolean(value);
    return typeof isOn === "boolean" ? isOn : undefined;
  }
  const { min = -Infinity, max = Infinity } = tunable;
  const number = asNumber(value);
  return typeof number === "number" && number >= min && number <= max ? number : undefined;
}

/** Later ones win. */
function* layersOf(content: Content, context: TunableContext): Iterable<[TunableSource, Values | undefined]> {
  const worldSet = content.ruleSets.lookup(content.variables.get("default_ruleset_id")?.value ?? "");
  yield ["world rule set", worldSet?.values];
  yield ["pack", Object.fromEntries(content.tunables.list().map(({ name, value }) => [name, value]))];
  yield ["setting", context.settings];
  const zoneSet = context.zoneId === undefined ? undefined : content.zones.get(context.zoneId)?.ruleSet;
  if (zoneSet !== undefined && zoneSet !== worldSet?.id) yield ["zone rule set", content.ruleSets.get(zoneSet)?.values];
  for (const id of context.events ?? []) yield ["event", content.events.get(id)?.tunables];
}

/** Every tunable's value, and where it comes from (SC-1). Keep the result until the content or the context changes. */
export function resolveTunables(
  content: Content,
  context: TunableContext = {},
): { values: TunableValues; sources: Record<TunableName, TunableSource> } {
  const tunables: Readonly<Record<string, Tunable>> = TUNABLES;
  const values: Record<string, TunableValue> = {};
  const sources: Record<string, TunableSource> = {};
  for (const [name, tunable] of Object.entries(tunables)) {
    values[name] = tunable.default;
    sources[name] = "default";
  }
  for (const [source, layer] of layersOf(content, context)) {
    for (const [written, given] of Object.entries(layer ?? {})) {
      const name = tunableNamed(written);
      const value = name === undefined ? undefined : fitTunable(TUNABLES[name], given);
      if (name === undefined || value === undefined) continue;
      values[name] = value;
      sources[name] = source;
    }
  }
  return { values: values as TunableValues, sources: sources as Record<TunableName, TunableSource> };
}
