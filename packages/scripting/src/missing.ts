import { define, type ScriptFunction } from "./define.ts";
import known from "./eq2emu-functions.json" with { type: "json" };
import { LIBRARIES } from "./functions/index.ts";
import * as t from "./types.ts";

export const implementedFunctions = (): Record<string, ScriptFunction> =>
  Object.fromEntries(LIBRARIES.flatMap(({ functions }) => Object.entries(functions)));

/** The functions that EQ2Emu gives its scripts and this server does not. */
export function missingFunctions(): string[] {
  const implemented = implementedFunctions();
  return known.filter((name) => !(name in implemented));
}

/** A script goes on past one of these, so that it still does the rest of its job. */
export const standIns = (): Record<string, ScriptFunction> =>
  Object.fromEntries(
    missingFunctions().map((name) => [name, define("Missing.", {}, t.nothing, ({ scripts }) => scripts.lacks(name))]),
  );
