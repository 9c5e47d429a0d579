import type { Listener } from "@shardwright/systems/core/feature";
import type { World } from "@shardwright/systems/core/world";
import type { Type } from "./types.ts";
import type { Value } from "./values.ts";

export interface Outcome {
  /** `absent`: there is no such script or function. `failed` has been logged. */
  readonly status: "done" | "absent" | "failed";
  /** The first value that the function returned. */
  readonly value?: Value;
  readonly error?: string;
}

/** Runs the packs' scripts, loading each at its first use. Paths match in any letter case. Nothing here throws. */
export interface Scripts {
  call(world: World, path: string, name: string, args: readonly Value[]): Outcome;
  /** Calls it in this tick or a later one, as the budget allows, unless `args` gives undefined by then. */
  defer(world: World, path: string, name: string, args: () => readonly Value[] | undefined): void;
  /** As `defer`, for any work on behalf of that script. False if too much is waiting already. */
  later(world: World, path: string, run: () => void): boolean;
  defines(world: World, path: string, name: string): boolean;
  /** The running script asked for something that the server cannot do. It is logged once, and counted. */
  lacks(what: string): void;
  /** Whether the game was called from a script. */
  readonly isRunning: boolean;
}

export interface Call {
  readonly world: World;
  readonly scripts: Scripts;
  /** The path of the running script; not that of a module which it required. */
  readonly script: string;
}

type Shape = Readonly<Record<string, Type<unknown>>>;
type ValuesOf<Args extends Shape> = { [Name in keyof Args]: Args[Name] extends Type<infer Is> ? Is : never };

export interface ScriptFunction {
  readonly summary: string;
  readonly args: Shape;
  readonly returns: Type<unknown>;
  /** Steps of the caller's budget that one call takes. */
  readonly cost?: number;
  run(call: Call, values: Record<string, unknown>): unknown;
}

/**
 * A function for scripts. `args` are in Lua's order. If one that is not `optional` names nothing (a spawn that is
 * gone, say), `run` is skipped and the script gets the zero of `returns`, as it does when `run` refuses.
 */
export const define = <Args extends Shape, Result>(
  summary: string,
  args: Args,
  returns: Type<Result>,
  run: (call: Call, values: ValuesOf<Args>) => NoInfer<Result> | undefined,
): ScriptFunction => ({ summary, args, returns, run });

/** Marks a function that does much work, so that fewer calls of it fit in a budget. */
export const costly = (declared: ScriptFunction): ScriptFunction => ({ ...declared, cost: 1000 });

/** Marks a function that gives or takes. A quest's steps are run again at login, and must not do that twice. */
export const transfer = (declared: ScriptFunction): ScriptFunction => ({
  ...declared,
  run: (call, values) => (call.world.resources.quests.isReplaying ? undefined : declared.run(call, values)),
});

/** One section of the scripting reference. */
export interface Library {
  readonly title: string;
  readonly functions: Readonly<Record<string, ScriptFunction>>;
  /** Game events that call into scripts. */
  listeners?(scripts: Scripts): Listener[];
}
