import { refuse } from "./faults.ts";

/** How one argument of a command is read. `parse` gives undefined for text that will not do. */
export interface Argument<Value> {
  /** What it must be, for the line that refuses it. */
  readonly expects: string;
  /** Shown in the usage line instead of the argument's name. */
  readonly choices?: readonly string[];
  readonly isOptional?: boolean;
  /** Takes the rest of the line as typed. */
  readonly isRest?: boolean;
  parse(text: string): Value | undefined;
}

export type Arguments = Readonly<Record<string, Argument<unknown>>>;
export type ValuesOf<Shape extends Arguments> = {
  [Name in keyof Shape]: Shape[Name] extends Argument<infer Value> ? Value : never;
};

const ranged = (kind: string, form: RegExp, min: number, max: number): Argument<number> => ({
  expects: `${kind} from ${min} to ${max}`,
  parse: (text) => (form.test(text) && +text >= min && +text <= max ? +text : undefined),
});

export const integer = (min = 0, max = 0xffffffff): Argument<number> =>
  ranged("a whole number", /^[-+]?\d+$/, min, max);

export const decimal = (min = -1e6, max = 1e6): Argument<number> =>
  ranged("a number", /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i, min, max);

/** One word, or several in double quotes. */
export const word = (maxLength = 100): Argument<string> => ({
  expects: `1 to ${maxLength} characters`,
  parse: (text) => (text.length > 0 && text.length <= maxLength ? text : undefined),
});

/** The rest of the line. */
export const rest = (maxLength = 1000): Argument<string> => ({ ...word(maxLength), isRest: true });

/** The rest of the line as one name, with or without quotes around it. */
export const phrase = (maxLength = 100): Argument<string> => ({
  ...rest(maxLength),
  parse: (text) => word(maxLength).parse(text.replace(/^"(.*)"$/, "$1")),
});

export const oneOf = <const Choice extends string>(...choices: Choice[]): Argument<Choice> => ({
  expects: `one of ${choices.join(", ")}`,
  choices,
  parse: (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()),
});

export const optional = <Value>(argument: Argument<Value>): Argument<Value | undefined> => ({
  ...argument,
  isOptional: true,
});

export function usageOf(command: { name: string; args: Arguments }): string {
  const parts = Object.entries(command.args).map(([name, { choices, isOptional }]) => {
    const label = choices?.join("|") ?? name;
    return isOptional ? `[${label}]` : `<${label}>`;
  });
  return [`/${command.name}`, ...parts].join(" ");
}

/** Refuses with the cause and the usage line. */
export function parseArguments(command: { name: string; args: Arguments }, line: string): Record<string, unknown> {
  const reject = (cause: string) => refuse(`${cause}Usage: ${usageOf(command)}`);
  const values: Record<string, unknown> = {};
  let remaining = line.trim();
  for (const [name, argument] of Object.entries(command.args)) {
    if (remaining === "") {
      if (!argument.isOptional) reject("");
      continue;
    }
    const token = (argument.isRest ? /^(.+)$/s : /^(?:"([^"]*)"|([^\s"]\S*))(?:\s+|$)/).exec(remaining);
    if (!token) return reject("A quotation mark is not closed. ");
    remaining = remaining.slice(token[0].length);
    values[name] = argument.parse(token[1] ?? token[2] ?? "") ?? reject(`The ${name} must be ${argument.expects}. `);
  }
  if (remaining !== "") reject("That is more than the command takes. ");
  return values;
}
