import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES, KINDS, type KindName, type Written } from "@shardwright/schema/pack/index";
import type { Id, Kind } from "@shardwright/schema/pack/kind";
import type { Origin } from "../layers/format.ts";
import type { Path } from "./normalise.ts";
import { quote } from "./spelling.ts";

export interface WrittenEntry {
  value: unknown;
  origin: Origin;
  /** The value as JSON, where that is how it came. */
  json?: string;
}

/** What a layer is compiled from. Bulk files are read only when asked for, and one kind at a time. */
export type Source = Map<KindName, (() => Iterable<WrittenEntry>)[]>;

export function addToSource(source: Source, kind: KindName, read: () => Iterable<WrittenEntry>): void {
  const readers = source.get(kind) ?? [];
  readers.push(read);
  source.set(kind, readers);
}

export function* entriesOf(source: Source, kind: KindName): Iterable<WrittenEntry> {
  for (const read of source.get(kind) ?? []) yield* read();
}

/** Entries as a pack file gives them. One that overrides an earlier entry needs only its id and what changes. */
export type Definitions = {
  [Name in KindName]?: readonly (Partial<Written<Name>> & { remove?: boolean | "all"; replace?: boolean })[];
};

export function sourceOf(definitions: Definitions): Source {
  const source: Source = new Map();
  for (const kind of KIND_NAMES) {
    const entries = definitions[kind]?.map((value) => ({ value, origin: { file: "", at: 0 } }));
    if (entries) addToSource(source, kind, () => entries);
  }
  return source;
}

/** A fault of an entry, whose line and column are yet to be looked up. */
export interface Finding {
  severity: Fault["severity"];
  message: string;
  origin: Origin;
  path: Path;
  /** Another entry, whose place ends the message. */
  seeAlso?: Origin;
}

export const kindOf = (name: KindName): Kind => KINDS[name];

/** Such as `item 12, weapon.minDamage: must be a number`. */
export function aboutEntry(kind: KindName, id: Id | undefined, path: Path, message: string): string {
  const field = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return `${kindOf(kind).noun}${id === undefined ? "" : ` ${quote(id)}`}${field.replace(/^\./, ", ")}: ${message}`;
}
