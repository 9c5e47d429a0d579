import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";

export type Fields = Record<string, unknown>;

/** An entry as a layer holds it: references are ids, and defaults are not yet filled in. */
export interface Stored {
  entry: Fields;
  /** The entry without what it inherits, if it has a parent. */
  own?: Fields;
  /** The fields that this layer set, if the others come from a layer beneath. */
  wrote?: string[];
}

/** Most entries have nothing beside them, and are stored bare: as the very line that they came in, if they did. */
export const recordOf = (stored: Stored, json?: string): string =>
  stored.own || stored.wrote ? JSON.stringify([stored]) : (json ?? JSON.stringify(stored.entry));

export const storedIn = (record: string): Stored =>
  record.startsWith("[") ? JSON.parse(record)[0] : { entry: JSON.parse(record) };

/** Where an entry was written: `at` is a line of a JSON Lines file, or an offset into a YAML file. */
export interface Origin {
  file: string;
  at: number;
}

/** A stretch of the layer's body: its offset and length in bytes. */
export type Span = [number, number];

export interface TextColumn {
  bytes: Span;
  ends: Span;
}

export interface TableHeader {
  digest: string;
  /** How many more entries the kind has for this table: new ones, less removed ones. */
  growth: number;
  /** Hides all that lies beneath. */
  cleared: boolean;
  removed: Id[];
  ids: { numbers: Span } | { json: Span };
  records: TextColumn;
  names: TextColumn;
  /** A JSON list. */
  files: Span;
  origins: Span;
  /** By the kind referred to: each reference's target, and the row that holds it. */
  references: { [Name in KindName]?: Record<"digests" | "rows", Span> };
  indexes: Record<string, Record<"starts" | "digests" | "rows", Span>>;
}

export type LayerHeader = { [Name in KindName]?: TableHeader };

/**
 * Compiled definitions, which threads share and the cache stores as they are.
 * `bytes` is the header's length, the header as JSON, and the body, which starts at a multiple of 8.
 */
export interface Layer {
  /** Changes whenever the files or layers that it was made from, or the program, do. */
  key: string;
  bytes: SharedArrayBuffer;
}

export const ID_INDEX = "$id";
export const NAME_INDEX = "$name";
export const PARENT_INDEX = "$parent";
/** Files under 1 the entries that break a rule of their own. */
export const SUSPECT_INDEX = "$suspect";
export const HEADER_START = 4;

export const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;
