import { referredKind } from "@shardwright/schema/pack/fields";
import type { KindName } from "@shardwright/schema/pack/index";
import type { z } from "zod";

export interface ObjectShape {
  type: "object";
  fields: Map<string, Shape>;
  /** The field that a lone value stands for: the first, if it is required. */
  lone?: string;
}

export interface MapShape {
  type: "map";
  keys?: Set<string>;
  value: Shape;
}

/** What reading a file needs to know of a schema. */
export type Shape =
  | { type: "number" | "string" | "boolean" | "scalar" | "opaque" }
  | { type: "reference"; kind: KindName }
  | { type: "choice"; choices: string[] }
  | { type: "list"; item: Shape }
  | MapShape
  | { type: "variant"; tag: string; options: Map<string, Shape> }
  | ObjectShape;

const SCALARS = new Set<Shape["type"]>(["number", "string", "boolean", "choice"]);

/** `seen` lets a schema hold itself. */
export function shapeOf(schema: z.core.$ZodType, seen = new Map<z.core.$ZodType, Shape>()): Shape {
  const kind = referredKind(schema);
  if (kind) return { type: "reference", kind: kind as KindName };
  const known = seen.get(schema);
  if (known) return known;
  const inner = (next: z.core.$ZodType) => shapeOf(next, seen);
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case "number":
    case "string":
    case "boolean":
      return { type: def.type };
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "readonly":
      return inner(def.innerType);
    case "lazy":
      return inner(def.getter());
    case "pipe":
      return inner(def.in);
    case "enum":
    case "literal": {
      const values = def.type === "enum" ? Object.values(def.entries) : def.values;
      return values.every((value) => typeof value === "string")
        ? { type: "choice", choices: values }
        : { type: "scalar" };
    }
    case "array":
      return { type: "list", item: inner(def.element) };
    case "tuple":
      return { type: "list", item: anyOf(def.items.map(inner)) };
    case "record": {
      const keys = inner(def.keyType);
      return {
        type: "map",
        keys: keys.type === "choice" ? new Set(keys.choices) : undefined,
        value: inner(def.valueType),
      };
    }
    case "union":
      return "discriminator" in def
        ? variantOf(String(def.discriminator), def.options.map(inner))
        : anyOf(def.options.map(inner));
    case "object": {
      const fields = Object.entries(def.shape);
      const [first] = fields;
      const shape: ObjectShape = {
        type: "object",
        fields: new Map(),
        lone: first?.[1]._zod.optin ? undefined : first?.[0],
      };
      seen.set(schema, shape);
      for (const [name, field] of fields) shape.fields.set(name, inner(field));
      return shape;
    }
    default:
      return { type: "opaque" };
  }
}

const anyOf = (options: Shape[]): Shape => ({
  type: options.every(({ type }) => type === "number")
    ? "number"
    : options.every(({ type }) => SCALARS.has(type))
      ? "scalar"
      : "opaque",
});

function variantOf(tag: string, options: Shape[]): Shape {
  const byTag = options.flatMap((option) => {
    const field = option.type === "object" ? option.fields.get(tag) : undefined;
    return field?.type === "choice" ? field.choices.map((choice) => [choice, option] as const) : [];
  });
  return { type: "variant", tag, options: new Map(byTag) };
}
