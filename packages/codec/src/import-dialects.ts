import { type Dialect, type Field, type Fields, type Layout, pickVersion } from "./layout.ts";
import { fixedSize, planOf } from "./plan.ts";
import { convertStruct, parseStructs, type Structs } from "./struct-xml.ts";

/** A row of EQ2Emu's `opcodes` table. */
export interface OpcodeRow {
  first: number;
  last: number;
  name: string;
  opcode: number;
}

export interface DialectSources {
  /** EQ2Emu's struct XML files. */
  files: readonly { name: string; text: string }[];
  opcodes: Iterable<OpcodeRow>;
  layouts: readonly Layout[];
  /** The client versions that `layouts` already serve. Older ones frame their messages differently, and are left out. */
  builtIn: readonly number[];
}

const NO_OPCODE = 0xffff;

const innerOf = (field: Field): Fields | undefined =>
  typeof field !== "object" ? undefined : "list" in field ? field.list : "struct" in field ? field.struct : undefined;

/** The names of these fields at any depth, or with `onlyNamed` of those that a condition or a count names. */
function namesIn(fields: Fields, onlyNamed: boolean): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const own = onlyNamed ? [] : [name];
    if (typeof field !== "object") return own;
    const count = "count" in field ? field.count : undefined;
    const paths = [field.if, field.unless, field.is?.[0], field.isNot?.[0], count].flat();
    return [...own, ...paths.flatMap((path) => path?.split(".") ?? []), ...namesIn(innerOf(field) ?? {}, onlyNamed)];
  });
}

/** Turns the fields that no code of ours can name into padding. */
function collapse(fields: Fields, wanted: ReadonlySet<string>): Fields {
  const kept: Record<string, Field> = {};
  let padding = "";
  for (const [index, [name, field]] of Object.entries(fields).entries()) {
    const size = wanted.has(name) || field === "flag" ? Number.NaN : fixedSize(planOf({ [name]: field }));
    const inner = innerOf(field);
    if (size >= 0) {
      padding ||= `_${index}`;
      kept[padding] = Number(kept[padding] ?? 0) + size;
      continue;
    }
    padding = "";
    kept[name] =
      inner && typeof field === "object"
        ? { ...field, ["list" in field ? "list" : "struct"]: collapse(inner, wanted) }
        : field;
  }
  return kept;
}

/** Nothing when the layout's own versions already serve the whole range. */
function versionsFor(layout: Layout, structs: Structs, { first, last }: Dialect, builtIn: readonly number[]) {
  const { struct = "" } = layout;
  const firsts = Object.keys(structs.get(struct) ?? {}).map(Number);
  const identity = Object.fromEntries(firsts.map((version) => [version, version]));
  const needed = firsts.filter(
    (version) => version === pickVersion(identity, first) || (first < version && version <= last),
  );
  if (needed.every((version) => builtIn.some((client) => pickVersion(identity, client) === version))) return undefined;
  const ours = Object.values(layout.versions).flatMap((fields) => namesIn(fields, false));
  return Object.fromEntries(
    needed.map((version) => {
      const fields = convertStruct(structs, struct, version) ?? {};
      return [version, collapse(fields, new Set([...ours, ...namesIn(fields, true)]))];
    }),
  );
}

/** One dialect, as plain JSON, for each range of client versions in an operator's opcode table. */
export async function importDialects({ files, opcodes, layouts, builtIn }: DialectSources): Promise<Dialect[]> {
  const structs = await parseStructs(files);
  const oldest = Math.min(...builtIn);
  const ranges = new Map<string, Dialect & { opcodes: Record<string, number> }>();
  for (const { first, last, name, opcode } of opcodes) {
    if (last < oldest || opcode >= NO_OPCODE || !name.startsWith("OP_")) continue;
    const key = `${first}-${last}`;
    const range = ranges.get(key) ?? { first: Math.max(first, oldest), last, opcodes: {} };
    range.opcodes[name] = opcode;
    ranges.set(key, range);
  }
  return [...ranges.values()]
    .sort((a, b) => a.first - b.first)
    .filter((range, index, all) => range.first !== all[index - 1]?.first)
    .map((range) => {
      const entries = layouts.flatMap((layout) => {
        const versions = versionsFor(layout, structs, range, builtIn);
        return versions ? [[layout.name, versions] as const] : [];
      });
      return { ...range, layouts: Object.fromEntries(entries) };
    });
}
