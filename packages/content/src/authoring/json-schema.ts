import { referredKind } from "@shardwright/schema/pack/fields";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import { manifest } from "@shardwright/schema/pack/manifest";
import { TUNABLES } from "@shardwright/schema/tunables/index";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { z } from "zod";
import { kindOf } from "../compile/source.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

const DIRECTIVES = {
  remove: z.literal([true, false, "all"]).describe("Removes an earlier pack's entry; `all`, alone, removes every one."),
  replace: z.boolean().describe("Takes nothing over from an earlier pack's entry."),
  ifPresent: z.boolean().describe("Only changes an earlier pack's entry, and is passed over while there is none."),
};

/** Lets a schema take what the loader takes: a name for an id, null, and a lone value for a list or an object. */
function loosen({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodType; jsonSchema: JsonSchema }): void {
  const allow = (...types: string[]) => Object.assign(jsonSchema, { type: types });
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (referredKind(zodSchema)) allow("integer", "string", "null");
  else if (jsonSchema.type === "array" && jsonSchema.items) allow("array", "object", "string", "number", "null");
  else if (jsonSchema.type === "object") {
    // An override gives only what changes, so no field is required.
    allow("object", "null", ...(jsonSchema.required?.length ? ["string", "number"] : []));
    delete jsonSchema.required;
  } else if (typeof jsonSchema.type === "string" && "default" in jsonSchema) allow(jsonSchema.type, "null");
}

const toJson = (schema: z.ZodType, override?: typeof loosen): JsonSchema =>
  z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any", override });

function tunableCompletions(): Record<string, JsonSchema> {
  const entries = Object.entries<Tunable>(TUNABLES).filter(([, { secret }]) => !secret);
  return Object.fromEntries(
    entries.map(([name, tunable]) => [name, { description: tunable.description, default: tunable.default }]),
  );
}

/** For editors: the schema of a pack's YAML files, and that of its manifest. */
export function jsonSchemas(): { pack: JsonSchema; manifest: JsonSchema } {
  const kinds = KIND_NAMES.map((name) => {
    const { schema, description } = kindOf(name);
    return [name, z.array(schema.extend(DIRECTIVES)).optional().describe(description)] as const;
  });
  const pack = toJson(z.strictObject(Object.fromEntries(kinds)), loosen);
  Object.assign(pack.properties?.tunables ?? {}, { properties: tunableCompletions() });
  return { pack, manifest: toJson(manifest) };
}
