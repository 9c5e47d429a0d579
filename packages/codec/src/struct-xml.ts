import {
  CodecError,
  type Condition,
  type ElementType,
  type Field,
  type Fields,
  type FieldType,
  type NumberType,
  pickVersion,
} from "./layout.ts";

/** An element of EQ2Emu's struct XML, with its attributes' names in lower case. */
interface XmlNode {
  readonly [attribute: `@${string}`]: string | undefined;
  readonly data?: readonly XmlNode[];
}

/** Structs by their name, then by their first client version. */
export type Structs = Map<string, Record<number, XmlNode>>;

export async function parseStructs(files: readonly { name: string; text: string }[]): Promise<Structs> {
  const { XMLParser } = await import("fast-xml-parser");
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    processEntities: false,
    transformTagName: (tag) => tag.toLowerCase(),
    transformAttributeName: (name) => name.toLowerCase(),
    isArray: (tag) => tag === "struct" || tag === "data",
  });
  const structs: Structs = new Map();
  for (const file of files) {
    let nodes: XmlNode[];
    try {
      nodes = parser.parse(file.text).eq2emulator?.struct ?? [];
    } catch (error) {
      throw new CodecError(`${file.name} is not valid XML: ${error}`);
    }
    for (const node of nodes) {
      const [name, version] = [node["@name"], Number.parseInt(node["@clientversion"] ?? "", 10)];
      if (name && version >= 0) structs.set(name, { [version]: node, ...structs.get(name) });
    }
  }
  return structs;
}

/** `num_effects` becomes `numEffects`, and `effect_array` becomes `effectList`. */
function fieldName(elementName: string): string {
  const [first = "field", ...rest] = elementName.replace(/(_list)?_array/i, "_list").match(/[a-z0-9]+/gi) ?? [];
  const head = first.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase()).replace(/^\d/, "n$&");
  return head + rest.map((word) => word.replace(/^./, (letter) => letter.toUpperCase())).join("");
}

const TYPES: readonly (readonly [RegExp, ElementType | "embedded" | "char"])[] = [
  [/^int8/, "u8"],
  [/^int16/, "u16"],
  [/^int32/, "u32"],
  [/^int64/, "u64"],
  [/^sint8/, "i8"],
  [/^sint16/, "i16"],
  [/^sint32/, "i32"],
  [/^sint64/, "i64"],
  [/^float$/, "f32"],
  [/^double$/, "f64"],
  [/^char$/, "char"],
  [/^eq2_8/, "str8"],
  [/^eq2_16/, "str16"],
  [/^eq2_32/, "str32"],
  [/^eq2_c/, "color"],
  [/^eq2_i/, "embedded"],
];
const EQUIPMENT: Fields = { type: "u16", color: "color", highlight: "color" };
/** The structs in which the client sends each colour as three floats. */
const FLOAT_COLORS = ["CreateCharacter", "WS_SubmitCharCust"];
/** The kinds of item stat whose value is a float. */
const FLOAT_STATS = [6, 7];
const MAX_DEPTH = 16;

interface Place {
  /** Our names of the structs and lists around a field. */
  readonly path: readonly string[];
  /** What EQ2Emu puts before the names of a substruct's fields. */
  readonly prefix: string;
  readonly inSubstruct: boolean;
}

/** One struct's fields as a client of `version` has them, or nothing when it has none. */
export function convertStruct(structs: Structs, structName: string, version: number): Fields | undefined {
  const root = pickVersion(structs.get(structName) ?? {}, version);
  const paths = new Map<string, readonly string[]>();

  /** The path, from `place`, of the earlier field that EQ2Emu means by `variable`. */
  function refer(variable: string, place: Place): string | undefined {
    let name = variable.trim();
    while (!paths.has(name) && /_(\d+|%i)$/.test(name)) name = name.replace(/_(\d+|%i)$/, "");
    const path = paths.get(name);
    return path?.slice(path.findIndex((part, depth) => part !== place.path[depth])).join(".");
  }

  /** Nothing when the field can never be there. */
  function conditionOf(node: XmlNode, place: Place, fields: Record<string, Field>): Condition | undefined {
    const all = (variables?: string) => variables?.split(",").flatMap((variable) => refer(variable, place) ?? []) ?? [];
    const flags = (flag?: string) => {
      if (flag) fields[fieldName(flag)] = "flag";
      return flag ? [fieldName(flag)] : [];
    };
    const set = [...all(node["@ifvariableset"]), ...flags(node["@ifflagset"])];
    // EQ2Emu loses this condition when it copies a substruct's fields, and so sends them always.
    const unset = [...(place.inSubstruct ? [] : all(node["@ifvariablenotset"])), ...flags(node["@ifflagnotset"])];
    const [equal] = all(node["@ifvariableequals"]);
    const [unequal] = all(node["@ifvariablenotequals"]);
    if (node["@ifvariableset"] && set.length === 0) return undefined;
    return {
      ...(set.length > 0 && { if: set }),
      ...(unset.length > 0 && { unless: unset }),
      ...(equal && { is: [equal, 1] }),
      ...(unequal && { isNot: [unequal, 1] }),
      ...(node["@optional"]?.toLowerCase() === "true" && { optional: true }),
    };
  }

  function typeOf(xmlType: string) {
    const type = TYPES.find(([pattern]) => pattern.test(xmlType.toLowerCase()))?.[1];
    if (!type) throw new CodecError(`${structName} has a field of the unknown type ${xmlType}`);
    return type === "color" && FLOAT_COLORS.includes(structName) ? "floatColor" : type;
  }

  function valueField(node: XmlNode, size: number, place: Place, condition: Condition): Field {
    const element = typeOf(node["@type"] ?? "");
    if (/^[ui]8$/.test(element) && size === 3 && /color|highlight/i.test(node["@elementname"] ?? ""))
      return Object.keys(condition).length > 0 ? { type: "color", ...condition } : "color";
    const repeats = element !== "embedded" && (size !== 1 || element === "char");
    const type = (repeats ? `${element}[${size}]` : element) as FieldType;
    const [, decider = ""] = /^(\w*stat_type)!=/.exec(node["@type2criteria"] ?? "") ?? [];
    const statType = refer(node["@elementname"]?.startsWith("adorn") ? "adorn_stat_type" : decider, place);
    const other = statType && node["@type2"] ? (typeOf(node["@type2"]) as NumberType) : undefined;
    const grow = /^[ui]16$/.test(other ?? type) ? Number(node["@oversizedvalue"] ?? 0) : 0;
    const marker = Number(node["@oversizedbyte"] ?? 255);
    const options = {
      ...condition,
      ...(statType && other && { is: [statType, ...FLOAT_STATS] as const, else: other }),
      ...(grow > 0 && { grow }),
      ...(grow > 0 && marker !== grow && { marker }),
    };
    return Object.keys(options).length > 0 ? { type, ...options } : type;
  }

  function fieldsOf(parent: XmlNode, structVersion: number, place: Place): Fields {
    if (place.path.length > MAX_DEPTH) throw new CodecError(`${structName} contains itself`);
    const fields: Record<string, Field> = {};
    const nodes = (parent.data ?? []).filter((node) => node["@elementname"] && (node["@type"] || node["@substruct"]));
    const names = nodes.map((node) => fieldName(node["@elementname"] ?? ""));
    for (const [index, node] of nodes.entries()) {
      const elementName = node["@elementname"] ?? "";
      // Of fields that share a name, EQ2Emu fills the last.
      const later = names.slice(index + 1).filter((other) => other === names[index]).length;
      const isCount = nodes.some((other) => other["@arraysizevariable"] === elementName);
      const name = `${names[index]}${later === 0 ? "" : isCount && later === 1 ? "Count" : `Before${later}`}`;
      const condition = conditionOf(node, place, fields);
      const size = Number.parseInt(node["@size"] ?? "1", 10) || 0;
      const times = size === 1 ? {} : { times: size };
      const path = [...place.path, name];
      if (!condition) continue;
      if (node["@substruct"]) {
        // A substruct follows the version of the struct that includes it, not the client's.
        const inner = pickVersion(structs.get(node["@substruct"]) ?? {}, structVersion);
        const inside = { path, prefix: `${place.prefix}${elementName}_`, inSubstruct: true };
        if (inner)
          fields[name] = { struct: fieldsOf(inner, Number(inner["@clientversion"]), inside), ...times, ...condition };
      } else if (/^array/i.test(node["@type"] ?? "")) {
        const count = refer(node["@arraysizevariable"] ?? "", place);
        const list = fieldsOf(node, structVersion, { path, prefix: "", inSubstruct: false });
        if (count) fields[name] = { list: unwrap(list), count, ...condition };
      } else if (/^eq2_e/i.test(node["@type"] ?? "")) fields[name] = { struct: EQUIPMENT, ...times, ...condition };
      else if (size > 0) {
        fields[name] = valueField(node, size, place, condition);
        paths.set(elementName, path).set(place.prefix + elementName, path);
      }
    }
    return fields;
  }

  return root && fieldsOf(root, Number(root["@clientversion"]), { path: [], prefix: "", inSubstruct: false });
}

/** A list of nothing but one struct is a list of that struct's fields. */
function unwrap(fields: Fields): Fields {
  const [only, ...more] = Object.values(fields);
  const isBare = typeof only === "object" && "struct" in only && Object.keys(only).length === 1 && more.length === 0;
  return isBare ? only.struct : fields;
}
