import type { z } from "zod";

export type Id = number | string;
export type IndexKey = number | string;
/** What an entry is filed under. Text is matched in any letter case. */
export type Indexer<Entry> = (entry: Entry) => IndexKey | readonly IndexKey[] | undefined;

/** One kind of definition: a top-level key of pack files, and a registry of `Content`. */
export interface Kind<
  Schema extends z.ZodObject = z.ZodObject,
  Index extends string = string,
  Key extends string = string,
> {
  /** What one entry is called in messages. */
  readonly noun: string;
  readonly description: string;
  readonly schema: Schema;
  /** The field that identifies an entry. An entry is also found by its `name`, and inherits from its `parent`. */
  readonly key: Key;
  /** Lets files write the kind as a map from key to this field. */
  readonly shorthand?: string;
  readonly uniqueNames?: boolean;
  readonly maxEntries?: number;
  readonly indexes: Readonly<Record<Index, Indexer<never>>>;
}

export function defineKind<Schema extends z.ZodObject, Index extends string = never, const Key extends string = "id">(
  kind: Omit<Kind<Schema>, "key" | "indexes"> & { key?: Key; indexes?: Record<Index, Indexer<z.output<Schema>>> },
): Kind<Schema, NoInfer<Index>, NoInfer<Key>> {
  return { key: "id", indexes: {}, ...kind } as Kind<Schema, Index, Key>;
}
