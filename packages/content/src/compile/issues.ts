import type { z } from "zod";
import { isFields, type Path } from "./normalise.ts";
import { didYouMean, nearest, quote } from "./spelling.ts";

const EXPECTED: Record<string, string> = {
  int: "a whole number",
  number: "a number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "keys with values",
  record: "keys with values",
};

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce(
    (value: unknown, step) => (isFields(value) || Array.isArray(value) ? Reflect.get(value, step) : undefined),
    root,
  );

function oneOf(choices: readonly unknown[], value: unknown): string {
  const names = choices.map(String);
  return `must be one of ${names.join(", ")}, not ${quote(value)}${didYouMean(nearest(String(value), names))}`;
}

function wording(issue: z.core.$ZodIssue, value: unknown): string {
  if (value === undefined) return "is missing";
  const unit = typeof value === "string" ? " characters long" : Array.isArray(value) ? " entries long" : "";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${EXPECTED[issue.expected] ?? issue.expected}, not ${quote(value)}`;
    case "invalid_value":
      return oneOf(issue.values, value);
    case "invalid_union":
      return "options" in issue && Array.isArray(issue.options)
        ? oneOf(issue.options, value)
        : `cannot be ${quote(value)}`;
    case "too_small":
      return value === ""
        ? "must not be empty"
        : `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}${unit}`;
    case "too_big":
      return `must be ${issue.inclusive ? "at most" : "below"} ${issue.maximum}${unit}`;
    default:
      return issue.message;
  }
}

/** What the schema refused, in a designer's words. */
export function explain(error: z.ZodError, entry: unknown): { path: Path; message: string }[] {
  return error.issues.map((issue) => {
    const path = issue.path.map((step) => (typeof step === "number" ? step : String(step)));
    return { path, message: wording(issue, valueAt(entry, path)) };
  });
}
