import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { asBoolean, asNumber } from "@shardwright/schema/written";
import type { Fields, Origin } from "../layers/format.ts";
import { foldId } from "../layers/keys.ts";
import type { Stack } from "../layers/stack.ts";
import { type Names, UNRESOLVED } from "./names.ts";
import { isFields, merge, normalise, type Path, type Walk } from "./normalise.ts";
import { type ObjectShape, shapeOf } from "./shape.ts";
import { aboutEntry, type Finding, kindOf, type WrittenEntry } from "./source.ts";
import { quote } from "./spelling.ts";

/** An entry laid over the one beneath it. */
export interface Draft {
  id: Id;
  own: Fields;
  /** `own` laid over its ancestors, if it has a parent. */
  whole?: Fields;
  origin: Origin;
  wrote?: string[];
  /** `own` as JSON, if that is at hand. */
  json?: string;
}

/** What a layer has said so far about the ids of one kind. */
export interface Coverage {
  /** Where each entry or removal was given, by folded id. */
  given: Map<Id, Origin>;
  removed: Id[];
  cleared: boolean;
}

export interface KindContext {
  kind: KindName;
  beneath: Stack;
  names: Names;
  findings: Finding[];
  coverage: Coverage;
}

/** Beside its kind's fields, any entry may say how it treats the one beneath. */
const DIRECTIVES = ["remove", "replace", "ifPresent"] as const;

function entryShape(kind: KindName): ObjectShape {
  const shape = shapeOf(kindOf(kind).schema) as ObjectShape;
  const fields = new Map(shape.fields);
  for (const directive of DIRECTIVES) fields.set(directive, { type: "string" });
  return { ...shape, fields };
}

function withoutDirectives(fields: Fields): Fields {
  if (fields.remove === undefined && fields.replace === undefined && fields.ifPresent === undefined) return fields;
  const { remove: _remove, replace: _replace, ifPresent: _ifPresent, ...plain } = fields;
  return plain;
}

/** Gives a function that normalises one entry, and reports what is wrong with it. */
function entryReader({ kind, names, findings }: KindContext) {
  const shape = entryShape(kind);
  const { key } = kindOf(kind);
  const complaints: [Path, string][] = [];
  const walk: Walk = {
    path: [],
    sawNull: false,
    complain: (message) => void complaints.push([[...walk.path], message]),
    reference(target, given) {
      if (typeof given === "number" || target === "scripts") return given;
      const id = asNumber(given);
      return typeof id === "number" ? id : names.resolve(target, given, walk.complain);
    },
  };
  const identify = (fields: Fields): Id | undefined => {
    const given = fields[key];
    if (typeof given === "number" || (typeof given === "string" && shape.fields.get(key)?.type === "string"))
      return given;
    if (given === undefined && typeof fields.name === "string") {
      const hint = `; a new one needs its \`${key}\``;
      const found = names.resolve(kind, fields.name, (why) =>
        complaints.push([["name"], why.replace(/;|$/, `${hint}$&`)]),
      );
      return found === UNRESOLVED ? undefined : found;
    }
    complaints.push([[key], given == null ? "is missing" : `must be a whole number, not ${quote(given)}`]);
    return undefined;
  };
  const obeys = (fields: Fields, directive: (typeof DIRECTIVES)[number]): boolean => {
    const chosen = asBoolean(fields[directive] ?? false);
    if (typeof chosen !== "boolean") complaints.push([[directive], "must be true or false"]);
    return chosen === true;
  };
  return ({ value, origin, json }: WrittenEntry) => {
    walk.sawNull = false;
    const normal = normalise(shape, value, walk);
    const fields = isFields(normal) ? normal : {};
    const clears =
      typeof fields.remove === "string" && /^all$/i.test(fields.remove) && Object.keys(fields).length === 1;
    if (fields !== normal) walk.complain(`must be keys with values, not ${quote(value)}`);
    const id = clears || fields !== normal ? undefined : identify(fields);
    const remove = !clears && obeys(fields, "remove");
    const replace = obeys(fields, "replace");
    const ifPresent = obeys(fields, "ifPresent");
    for (const [path, message] of complaints) {
      findings.push({ severity: "error", message: aboutEntry(kind, id, path, message), origin, path });
    }
    complaints.length = 0;
    const plain = withoutDirectives(fields);
    const { sawNull } = walk;
    return {
      id,
      fields: plain,
      origin,
      clears,
      remove,
      replace,
      ifPresent,
      sawNull,
      json: plain === value && !sawNull ? json : undefined,
    };
  };
}

/** One at a time, so that bulk never has to be in memory as objects. */
export function* draftsOf(written: Iterable<WrittenEntry>, context: KindContext): Iterable<Draft> {
  const { kind, beneath, findings, coverage } = context;
  const { key } = kindOf(kind);
  const read = entryReader(context);
  for (const entry of written) {
    const { id, fields, origin, clears, remove, replace, ifPresent, sawNull, json } = read(entry);
    const report = (severity: Finding["severity"], message: string, seeAlso?: Origin) =>
      findings.push({ severity, message: aboutEntry(kind, id, [], message), origin, path: [key], seeAlso });
    if (clears) {
      const [first] = coverage.given.values();
      if (first) report("error", "`remove: all` must come before the pack's other entries of this kind", first);
      else coverage.cleared = true;
    }
    if (id === undefined) continue;
    const first = coverage.given.get(foldId(id));
    if (first) {
      report("error", "is given twice in this pack", first);
      continue;
    }
    coverage.given.set(foldId(id), origin);
    const earlier = coverage.cleared ? undefined : beneath.stored(id);
    if (remove) {
      if (earlier) coverage.removed.push(id);
      else report("warning", "is to be removed, but no earlier pack has it");
    } else if (ifPresent && !earlier) report("warning", "is to be changed, but no earlier pack has it");
    else if (earlier && !replace) {
      // An entry that was found by its name keeps that name's own spelling.
      const patch = key in fields ? fields : { ...fields, name: undefined };
      const wrote = Object.keys(patch).filter((field) => field !== key);
      yield { id, own: merge(earlier.own ?? earlier.entry, patch), origin, wrote };
    } else if (sawNull || !(key in fields)) yield { id, own: merge({ [key]: id }, fields), origin };
    else yield { id, own: fields, origin, json };
  }
}
