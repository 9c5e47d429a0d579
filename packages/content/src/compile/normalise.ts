import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { asBoolean, asNumber } from "@shardwright/schema/written";
import type { Fields } from "../layers/format.ts";
import type { MapShape, ObjectShape, Shape } from "./shape.ts";
import { didYouMean, nearest, quote, respell } from "./spelling.ts";

export type Path = (string | number)[];

/** The way down one entry. `path` leads to the value in hand. */
export interface Walk {
  readonly path: Path;
  sawNull: boolean;
  reference(kind: KindName, target: Id): Id;
  complain(message: string): void;
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Where any scalar would do, text that is exactly a number or a switch is one. */
function guess(value: unknown): unknown {
  if (value === "true" || value === "false") return value === "true";
  return typeof value === "string" && String(asNumber(value)) === value ? asNumber(value) : value;
}

function descend(shape: Shape, value: unknown, step: string | number, walk: Walk): unknown {
  if (typeof value === shape.type && shape.type !== "object") return value;
  walk.path.push(step);
  const result = normalise(shape, value, walk);
  walk.path.pop();
  return result;
}

function knownKey(key: string, known: string[], siblings: Fields, walk: Walk): string | undefined {
  const meant = respell(key, known);
  if (meant !== undefined && !(meant in siblings)) return meant;
  walk.path.push(key);
  walk.complain(meant ? `${quote(meant)} is given twice` : `unknown key${didYouMean(nearest(key, known))}`);
  walk.path.pop();
  return undefined;
}

/** Nothing is copied unless it changes, as bulk seldom does. */
function normaliseKeys(shape: ObjectShape | MapShape, value: Fields, walk: Walk): Fields {
  const known = shape.type === "object" ? shape.fields : shape.keys;
  let result = value;
  for (const written in value) {
    const given = value[written];
    const key = !known || known.has(written) ? written : knownKey(written, [...known.keys()], value, walk);
    const inner = shape.type === "map" ? shape.value : shape.fields.get(key ?? "");
    const normal = key === undefined || !inner || given === undefined ? undefined : descend(inner, given, key, walk);
    if (key === written && normal === given && given !== undefined) continue;
    if (result === value) result = { ...value };
    if (key !== written || normal === undefined) delete result[written];
    if (key !== undefined && normal !== undefined) result[key] = normal;
  }
  return result;
}

function normaliseList(item: Shape, list: unknown[], walk: Walk): unknown[] {
  let result = list;
  for (let index = 0; index < list.length; index++) {
    const normal = descend(item, list[index], index, walk);
    if (normal === list[index]) continue;
    if (result === list) result = [...list];
    result[index] = normal;
  }
  return result;
}

/**
 * Turns a value as people write it into the form that the schema wants: names become ids, text becomes numbers and
 * switches, keys and choices take their own spelling, and a lone value stands for a list of one or an object's first
 * field. What it cannot mend, it leaves for the schema to refuse.
 */
export function normalise(shape: Shape, value: unknown, walk: Walk): unknown {
  if (value === null) {
    walk.sawNull = true;
    return null;
  }
  switch (shape.type) {
    case "opaque":
      return value;
    case "number":
      return asNumber(value);
    case "boolean":
      return asBoolean(value);
    case "string":
      return typeof value === "number" || typeof value === "boolean" ? String(value) : value;
    case "scalar":
      return guess(value);
    case "choice":
      return typeof value !== "string" || shape.choices.includes(value)
        ? value
        : (respell(value, shape.choices) ?? value);
    case "reference":
      return typeof value === "string" || typeof value === "number" ? walk.reference(shape.kind, value) : value;
    case "list":
      return normaliseList(shape.item, Array.isArray(value) ? value : [value], walk);
    case "object":
      if (isFields(value)) return normaliseKeys(shape, value, walk);
      return shape.lone && !Array.isArray(value) ? normaliseKeys(shape, { [shape.lone]: value }, walk) : value;
    case "variant": {
      const fields = isFields(value) ? value : { [shape.tag]: value };
      const tag = respell(String(fields[respell(shape.tag, Object.keys(fields)) ?? ""]), shape.options.keys());
      const option = shape.options.get(tag ?? "");
      return option ? normalise(option, fields, walk) : fields;
    }
    case "map":
      return isFields(value) ? normaliseKeys(shape, value, walk) : value;
  }
}

/** Objects merge field by field, and anything else replaces. A null takes the field away, unless `keepNulls`. */
export function merge(earlier: unknown, later: Fields, keepNulls = false): Fields {
  const result = new Map(isFields(earlier) ? Object.entries(earlier) : []);
  const settle = (before: unknown, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item) => settle(undefined, item));
    return isFields(value) ? merge(before, value, keepNulls) : value;
  };
  for (const [key, value] of Object.entries(later)) {
    if (value === null && !keepNulls) result.delete(key);
    else if (value !== undefined) result.set(key, settle(result.get(key), value));
  }
  return Object.fromEntries(result);
}
