import { withoutLuaComments } from "../script-folder.ts";

/** A figure of a spell: a range, or so much for each level of the caster. */
export interface Amount {
  min: number;
  max: number;
  perLevel?: number;
}

export interface ScriptCall {
  name: string;
  /** The arguments as written. */
  texts: string[];
  /** The arguments, where the spell's data settles them. */
  amounts: (Amount | undefined)[];
}

/** How many assignments and brackets are followed on the way to a figure. */
const MAX_DEPTH = 8;
const PER_LEVEL = /^\(GetLevel\(\w+\)\*([\d.]+)\)\*(\w+)$/;

/** Splits at the separators outside brackets, and stops at the bracket that closes the text. */
function split(text: string, separators: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let part = "";
  for (const character of text) {
    if (character === "(") depth++;
    if (character === ")" && --depth < 0) break;
    if (depth === 0 && part !== "" && separators.includes(character)) {
      parts.push(part);
      part = character === "-" ? "-" : "";
    } else part += character;
  }
  return [...parts, part];
}

/** Reads the base figure in a Lua expression. What the script adds to it for level or stats is left out. */
function amountReader(body: string, data: ReadonlyMap<string, number>) {
  const assigned = new Map<string, string>();
  for (const [, name = "", value = ""] of body.matchAll(/(\w+)\s*=(?!=)(.+)/g)) {
    if (!assigned.has(name)) assigned.set(name, value.replace(/[\s;]/g, ""));
  }
  const exactly = (value: number): Amount | undefined =>
    Number.isFinite(value) ? { min: value, max: value } : undefined;
  const read = (text: string | undefined, depth = 0): Amount | undefined => {
    if (!text || depth > MAX_DEPTH) return undefined;
    const terms = split(text, "+-");
    if (terms.length > 1)
      return read(
        terms.find((term) => data.has(term)),
        depth + 1,
      );
    if (/^[a-z_]\w*$/i.test(text)) return exactly(data.get(text) ?? Number.NaN) ?? read(assigned.get(text), depth + 1);
    const [, factor, scaled] = PER_LEVEL.exec(text) ?? [];
    const base = read(scaled, depth + 1);
    if (base) return { min: 0, max: 0, perLevel: Math.round(base.min * Number(factor) * 100) / 100 };
    const [, call, inner] = /^(math\.(?:floor|ceil|random)|random(?:Int|Float)|)\((.*)\)$/.exec(text) ?? [];
    if (inner === undefined || split(text, "*/").length > 1) return exactly(Number(text));
    const [low, high] = split(inner, ",").map((part) => read(part, depth + 1));
    if (!call?.includes("random")) return low;
    return low && high && { min: Math.min(low.min, high.min), max: Math.max(low.max, high.max) };
  };
  return read;
}

/**
 * The calls in one function of a spell's script, without running it. EQ2Emu passes the caster, the target and then
 * the spell's rows of `spell_data`, which is how the script's names get their values.
 */
export function callsIn(script: string, functionName: string, data: readonly number[]): ScriptCall[] {
  const head = new RegExp(`^${functionName}\\s*\\(([^)]*)\\)`);
  const body = withoutLuaComments(script)
    .split(/\bfunction\s+/)
    .find((each) => head.test(each));
  if (body === undefined) return [];
  const parameters = (head.exec(body)?.[1] ?? "").split(",").slice(2);
  const read = amountReader(body, new Map(parameters.map((name, index) => [name.trim(), data[index] ?? Number.NaN])));
  return [...body.matchAll(/\b([A-Z]\w+)\s*\((?=(.*))/g)].map(([, name = "", rest = ""]) => {
    const texts = split(rest.replace(/\s/g, ""), ",");
    return { name, texts, amounts: texts.map((text) => read(text)) };
  });
}
