import { settings } from "@shardwright/schema/config";
import { TUNABLES } from "@shardwright/schema/tunables/index";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { asBoolean, asNumber } from "@shardwright/schema/written";
import { z } from "zod";

/** One thing that can be set, under its dotted name. */
export interface Key {
  name: string;
  shape: z.ZodType;
  isTunable: boolean;
}

/** Drops case and punctuation, so that `accounts.autoCreate` and `ACCOUNTS_AUTO_CREATE` meet. */
export const foldKey = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

function bare(shape: z.ZodType): z.ZodType {
  const isWrapped = shape instanceof z.ZodOptional || shape instanceof z.ZodDefault || shape instanceof z.ZodPrefault;
  return isWrapped ? bare(shape.unwrap() as z.ZodType) : shape;
}

function settingKeys(object: z.ZodObject, prefix: string): Key[] {
  return Object.entries(object.shape).flatMap(([name, field]) => {
    const shape = bare(field);
    if (shape instanceof z.ZodObject) return settingKeys(shape, `${prefix}${name}.`);
    return { name: prefix + name, shape, isTunable: false };
  });
}

function tunableShape({ default: value, min = -Infinity, max = Infinity }: Tunable): z.ZodType {
  if (typeof value === "number") return z.number().min(min).max(max);
  return typeof value === "boolean" ? z.boolean() : z.string();
}

/** Every setting and tunable. */
export function allKeys(): Key[] {
  const tunables = Object.entries<Tunable>(TUNABLES);
  return [
    ...settingKeys(settings, ""),
    ...tunables.map(([name, tunable]) => ({ name, shape: tunableShape(tunable), isTunable: true })),
  ];
}

/** Reads text from a flag or variable as the kind of value that the key takes. What does not fit is left as it is. */
export function coerce({ shape }: Key, value: unknown): unknown {
  if (typeof value !== "string" && typeof value !== "number") return value;
  const text = String(value);
  if (shape instanceof z.ZodNumber) return asNumber(value);
  if (shape instanceof z.ZodBoolean) return asBoolean(text);
  if (shape instanceof z.ZodEnum) return text.toLowerCase();
  if (shape instanceof z.ZodArray) return text.split(",").filter(Boolean);
  return text;
}
