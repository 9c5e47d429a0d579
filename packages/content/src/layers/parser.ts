import { KINDS, type KindName } from "@shardwright/schema/pack/index";
import { z } from "zod";
import type { Fields } from "./format.ts";

/** Gives the parsed value, or `z.INVALID` to have zod parse it and say what is wrong. */
type Parser = (value: unknown) => unknown;

/** Building a parser takes some milliseconds. */
const WORTH_BUILDING = 200;

function objectParser(shape: z.core.$ZodShape): Parser {
  const fields = new Map<string, { parse: Parser; isRequired: boolean }>();
  const defaults: [string, unknown][] = [];
  let required = 0;
  for (const [key, schema] of Object.entries(shape)) {
    const absent = z.safeParse(schema, undefined);
    fields.set(key, { parse: parserOf(schema), isRequired: !absent.success });
    if (!absent.success) required++;
    if (!absent.success || absent.data !== undefined) defaults.push([key, absent.data]);
  }
  // An object literal is made in one step, and stays compact; copying this many keys is several times slower.
  const literal = JSON.stringify(Object.fromEntries(defaults.map(([key, value]) => [key, value ?? null])));
  const withDefaults = new Function(`return ${literal}`) as () => Fields;
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return z.INVALID;
    const result = withDefaults();
    let missing = required;
    for (const key in value) {
      const field = fields.get(key);
      const given = (value as Fields)[key];
      const parsed = field && given !== undefined ? field.parse(given) : z.INVALID;
      if (parsed === z.INVALID) return parsed;
      if (field?.isRequired) missing--;
      result[key] = parsed;
    }
    return missing === 0 ? result : z.INVALID;
  };
}

function parserOf(schema: z.core.$ZodType): Parser {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (!def.checks?.length) {
    if (def.type === "optional" || def.type === "default" || def.type === "prefault") return parserOf(def.innerType);
    if (def.type === "object" && def.catchall?._zod.def.type === "never") return objectParser(def.shape);
    if (def.type === "array") {
      const parseItem = parserOf(def.element);
      return (value) => {
        const items = Array.isArray(value)
          ? value.map((item) => (item === undefined ? z.INVALID : parseItem(item)))
          : undefined;
        return !items || items.includes(z.INVALID) ? z.INVALID : items;
      };
    }
  }
  const compiled = z.compile(schema as z.ZodType);
  if (def.type === "number" || def.type === "boolean")
    return (value) => (z.validate(compiled, value) ? value : z.INVALID);
  return (value) => {
    const result = compiled.safeParse(value);
    return result.success ? result.data : z.INVALID;
  };
}

/**
 * The same schema, made quick for many entries. Zod visits every field of a schema, while bulk entries leave most of
 * theirs out, so this starts from the defaults and visits only what is written.
 */
export function quickened(schema: z.ZodObject): z.ZodObject {
  try {
    return z.withParser(schema, parserOf(schema) as (value: unknown) => Fields);
  } catch (error) {
    if (error instanceof z.ZodCompileUnsupportedError) return schema; // It holds itself, as nested menus do.
    throw error;
  }
}

/** Gives a kind's schema for one more use, and a quickened one once it has had many. */
export function parserFor(kind: KindName): () => z.ZodObject {
  let schema: z.ZodObject = KINDS[kind].schema;
  let uses = 0;
  return () => {
    if (++uses === WORTH_BUILDING) schema = quickened(schema);
    return schema;
  };
}
