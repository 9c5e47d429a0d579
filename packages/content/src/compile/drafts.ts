import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import type { Fields, Origin } from "../layers/format.ts";
import { foldId } from "../layers/keys.ts";
import type { Stack } from "../layers/stack.ts";
import { type Names, UNRESOLVED } from "./names.ts";
import { asBoolean, asNumber, isFields, merge, normalise, type Path, type Walk } from "./normalise.ts";
import { type ObjectShape, shapeOf } from "./shape.ts";
import { aboutEntry, type Finding, kindOf, type WrittenEntry } from "./source.ts";
import { quote } from "./spelling.ts";

/** An entry laid over the one beneath it, but not yet over its parent. */
export interface Draft {
  id: Id;
  own: Fields;
  origin: Origin;
  wrote?: string[];
  /** `own` as JSON, if that is at hand. */
  json?: string;
}

export interface Drafts {
  /** By folded id. */
  entries: Map<Id, Draft>;
  removed: Id[];
  cleared: boolean;
}

export interface KindContext {
  kind: KindName;
  beneath: Stack;
  names: Names;
  findings: Finding[];
}

/** Beside its kind's fields, any entry may say how it treats the one beneath. */
function entryShape(kind: KindName): ObjectShape {
  const shape = shapeOf(kindOf(kind).schema) as ObjectShape;
  return {
    ...shape,
    fields: new Map(shape.fields).set("remove", { type: "string" }).set("replace", { type: "string" }),
  };
}

const withoutDirectives = ({ remove: _remove, replace: _replace, ...fields }: Fields): Fields => fields;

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
  const obeys = (fields: Fields, directive: "remove" | "replace"): boolean => {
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
    for (const [path, message] of complaints) {
      findings.push({ severity: "error", message: aboutEntry(kind, id, path, message), origin, path });
    }
    complaints.length = 0;
    const plain = "remove" in fields || "replace" in fields ? withoutDirectives(fields) : fields;
    const { sawNull } = walk;
    return {
      id,
      fields: plain,
      origin,
      clears,
      remove,
      replace,
      sawNull,
      json: plain === value && !sawNull ? json : undefined,
    };
  };
}

export function draftsOf(written: Iterable<WrittenEntry>, context: KindContext): Drafts {
  const { kind, beneath, findings } = context;
  const { key } = kindOf(kind);
  const read = Array.from(written, entryReader(context));
  const drafts: Drafts = { entries: new Map(), removed: [], cleared: read.some(({ clears }) => clears) };
  const removals = new Map<Id, Origin>();
  for (const { id, fields, origin, remove, replace, sawNull, json } of read) {
    if (id === undefined) continue;
    const report = (severity: Finding["severity"], message: string, seeAlso?: Origin) =>
      findings.push({ severity, message: aboutEntry(kind, id, [], message), origin, path: [key], seeAlso });
    const first = drafts.entries.get(foldId(id))?.origin ?? removals.get(foldId(id));
    if (first) {
      report("error", "is given twice in this pack", first);
      continue;
    }
    const earlier = drafts.cleared ? undefined : beneath.stored(id);
    if (remove) {
      removals.set(foldId(id), origin);
      if (earlier) drafts.removed.push(id);
      else report("warning", "is to be removed, but no earlier pack has it");
    } else if (earlier && !replace) {
      // An entry that was found by its name keeps that name's own spelling.
      const patch = key in fields ? fields : { ...fields, name: undefined };
      const own = merge(earlier.own ?? earlier.entry, patch);
      drafts.entries.set(foldId(id), { id, own, origin, wrote: Object.keys(patch).filter((field) => field !== key) });
    } else {
      const isAsWritten = !sawNull && key in fields;
      const own = isAsWritten ? fields : merge({ [key]: id }, fields);
      drafts.entries.set(foldId(id), { id, own, origin, json: isAsWritten ? json : undefined });
    }
  }
  return drafts;
}
