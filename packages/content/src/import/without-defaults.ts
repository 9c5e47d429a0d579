import { z } from "zod";

type Trim = (value: unknown) => unknown;

const unchanged: Trim = (value) => value;
const isEmpty = (value: unknown) => typeof value === "object" && value !== null && Object.keys(value).length === 0;

function fieldTrim(schema: z.core.$ZodType): Trim {
  if (!(schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault)) return withoutDefaults(schema);
  const fallback = schema.def.defaultValue;
  const trim = withoutDefaults(schema.def.innerType);
  return (value) => {
    const trimmed = trim(value);
    return trimmed === fallback || (isEmpty(trimmed) && isEmpty(fallback)) ? undefined : trimmed;
  };
}

/** A function that copies a valid value without the fields that its schema would fill in, in the schema's order. */
export function withoutDefaults(schema: z.core.$ZodType): Trim {
  if (schema instanceof z.ZodOptional) return withoutDefaults(schema.def.innerType);
  if (schema instanceof z.ZodArray) {
    const trim = withoutDefaults(schema.element);
    return (value) => (value as unknown[]).map(trim);
  }
  if (!(schema instanceof z.ZodObject)) return unchanged;
  const fields = Object.entries(schema.shape).map(([key, field]) => [key, fieldTrim(field)] as const);
  return (value) => {
    const copy: Record<string, unknown> = {};
    for (const [key, trim] of fields) {
      const given = (value as Record<string, unknown>)[key];
      const trimmed = given === undefined ? undefined : trim(given);
      if (trimmed !== undefined) copy[key] = trimmed;
    }
    return copy;
  };
}
