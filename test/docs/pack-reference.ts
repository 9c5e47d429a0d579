import { writeFileSync } from "node:fs";
import { referredKind } from "@shardwright/schema/pack/fields";
import { KINDS } from "@shardwright/schema/pack/index";
import { MANIFEST_FILE, manifest } from "@shardwright/schema/pack/manifest";
import { TUNABLES } from "@shardwright/schema/tunables/index";
import { code, table } from "../support/markdown.ts";

const WORDS = { string: "text", boolean: "true or false", unknown: "anything" };
const link = (kind) => `[${KINDS[kind].noun}](#${kind.toLowerCase()})`;

function unwrap(schema) {
  const inner = schema.def.innerType ?? schema.def.getter?.();
  return inner ? unwrap(inner) : schema;
}

function range(min, max) {
  const [low, high] = [min, max].map((bound) => (Math.abs(bound ?? Infinity) < 1e9 ? bound : undefined));
  if (high === undefined) return low ? `, from ${low}` : "";
  return low === undefined ? `, up to ${high}` : `, ${low} to ${high}`;
}

function typeOf(wrapped) {
  const schema = unwrap(wrapped);
  const { def } = schema;
  if (referredKind(schema)) return link(referredKind(schema));
  if (def.type === "number")
    return (schema.isInt ? "whole number" : "number") + range(schema.minValue, schema.maxValue);
  if (def.type === "enum" || def.type === "literal") return (def.values ?? schema.options).map(code).join(", ");
  if (def.type === "array") return `list of ${typeOf(def.element)}`;
  if (def.type === "tuple") return `${def.items.length} × ${typeOf(def.items[0])}`;
  if (def.type === "record")
    return `${typeOf(def.valueType)}, by ${def.keyType.options ? typeOf(def.keyType) : "name"}`;
  if (def.type === "union" && !def.discriminator) return def.options.map(typeOf).join("; ");
  return def.type === "object" || def.type === "union" ? "keys" : (WORDS[def.type] ?? def.type);
}

function defaultOf(field) {
  const { success, data } = field.safeParse(undefined);
  if (!success) return "required";
  return data === undefined || data === "" || typeof data === "object" ? "" : code(data);
}

/** `above` holds the objects that this one is in, by path, so that one that holds itself is listed once. */
function rowsOf(schema, prefix = "", above = new Map()) {
  return Object.entries(schema.shape).flatMap(([key, field]) => {
    const path = prefix + key;
    const { element } = unwrap(field).def;
    const inner = unwrap(element ?? field);
    const row = (type) => [code(path), type, defaultOf(field), field.description ?? ""];
    if (above.has(inner)) return [row(`as ${code(above.get(inner))}`)];
    const { discriminator, options } = inner.def;
    const within = (object, at) => rowsOf(object, `${at}.`, new Map(above).set(inner, path));
    const variant = (option) => within(option, `${path}(${[...option.shape[discriminator]._zod.values].join(", ")})`);
    return [row(typeOf(field)), ...(inner.shape ? within(inner, path) : discriminator ? options.flatMap(variant) : [])];
  });
}

const fields = (schema) => table(["Key", "Type", "Default", "Meaning"], rowsOf(schema));

function section([name, { description, key, shorthand, schema }]) {
  const asMap = shorthand ? ` It may be written as a map from ${code(key)} to ${code(shorthand)}.` : "";
  return `## ${name}\n\n${description} Entries are identified by ${code(key)}.${asMap}\n\n${fields(schema)}`;
}

const tunables = Object.entries(TUNABLES)
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([name, tunable]) => [
    code(name),
    typeof tunable.default === "number" ? `number${range(tunable.min, tunable.max)}` : WORDS[typeof tunable.default],
    tunable.default === "" ? "" : code(tunable.default),
    tunable.description,
  ]);

writeFileSync(
  "docs/pack-reference.md",
  `# Pack reference

Every kind that a pack can hold, and every tunable. [The designers' guide](designers.md) explains how packs work. \`npm run docs\` generates this page from \`schema/pack\` and \`schema/tunables\`.

A type that links to a kind is a reference: give the entry's id or its name. A key with a dot lies inside the key before the dot. Any entry may also have \`remove\`, \`replace\` or \`ifPresent\`.

Kinds: ${Object.keys(KINDS)
    .map((name) => `[${name}](#${name.toLowerCase()})`)
    .join(", ")}. Then [all tunables](#all-tunables).

## ${MANIFEST_FILE}

${fields(manifest)}

${Object.entries(KINDS).map(section).join("\n\n")}

## All tunables

${table(["Name", "Type", "Default", "Meaning"], tunables)}
`,
);
