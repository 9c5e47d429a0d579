import { clamp, numbers, setText } from "./elements.ts";
import { CodecError, type Condition } from "./layout.ts";
import type { Step } from "./plan.ts";

/** A struct's fields, and the generated variable that holds their values. */
export interface Scope {
  readonly steps: readonly Step[];
  readonly variable: string;
  readonly outer?: Scope;
}

export const quote = (name: string): string => JSON.stringify(String(name));

/** The field that a condition or a count names, and the struct that it is in. */
export function resolve(path: string, from: Scope): { step: Step; scope: Scope } {
  for (let start: Scope | undefined = from; start; start = start.outer) {
    let scope = start;
    const names = String(path).split(".");
    for (const [depth, name] of names.entries()) {
      const step = scope.steps.find((candidate) => candidate.name === name);
      if (step && depth === names.length - 1) return { step, scope };
      if (step?.shape.kind !== "struct") break;
      scope = { steps: step.shape.steps, variable: `${scope.variable}?.[${quote(name)}]`, outer: scope };
    }
  }
  throw new CodecError(`no field is named ${quote(path)}`);
}

/** The expression for whether a field is there, given the expression for each field that it names. */
export function testOf(condition: Condition, expressionOf: (path: string) => string): string {
  const anySet = (paths: readonly string[]) => `(${paths.map((p) => `isSet(${expressionOf(p)})`).join("||")})`;
  const among = ([path, ...values]: readonly [string, ...number[]]) =>
    `(${values.map((value) => `+(${expressionOf(path)}??0)===${Number(value)}`).join("||")})`;
  return [
    condition.if && anySet(condition.if),
    condition.unless && `!${anySet(condition.unless)}`,
    condition.is && among(condition.is),
    condition.isNot && `!${among(condition.isNot)}`,
  ]
    .filter(Boolean)
    .join("&&");
}

const isSet = (value: unknown): boolean =>
  value instanceof Uint8Array ? value.length > 0 : Boolean(Array.isArray(value) ? value[0] : value);

/** Collects the variables and constants of one generated function. */
export function createSource() {
  const constants = new Map<string, unknown>(Object.entries({ isSet, clamp, setText }));
  for (const [type, { get, set }] of Object.entries(numbers)) constants.set(`get_${type}`, get).set(`set_${type}`, set);
  let made = 0;
  return {
    variable: () => `v${made++}`,
    constant(value: unknown): string {
      const name = `c${made++}`;
      constants.set(name, value);
      return name;
    },
    compile: <F>(parameters: string, body: string): F =>
      new Function(...constants.keys(), `"use strict";return (${parameters})=>{${body}}`)(...constants.values()),
  };
}
