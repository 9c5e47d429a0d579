import type { Definition, KINDS, KindName } from "./pack/index.ts";
import type { Id, IndexKey } from "./pack/kind.ts";

/**
 * The definitions of one kind. They are shared, so never change one; a returned list is the caller's own.
 * Lists are in id order. Edits go through the `editContent` service.
 */
export interface Registry<Entry, Key extends Id = number, Index extends string = never> {
  readonly size: number;
  get(id: Key): Entry | undefined;
  has(id: Key): boolean;
  /** The lowest id of that name, in any letter case. */
  named(name: string): Entry | undefined;
  allNamed(name: string): Entry[];
  /** By id if the text is one, or else by name: for what a user typed. */
  lookup(idOrName: Id): Entry | undefined;
  by(index: Index, key: IndexKey): Entry[];
  /** Reads no definition, so a caller can spread a long list over several ticks. */
  idsBy(index: Index, key: IndexKey): Key[];
  /** Entries whose name holds the text, in any letter case. Reads only those. */
  search(text: string, limit?: number): Entry[];
  ids(): Key[];
  summary(): { count: number; lowestId?: Key; highestId?: Key };
  /** This and the three below read every entry: too slow for the tick on spawns, placements, items and scripts. */
  list(): Entry[];
  filter(test: (entry: Entry) => boolean): Entry[];
  find(test: (entry: Entry) => boolean): Entry | undefined;
  count(test?: (entry: Entry) => boolean): number;
}

export type IdOf<Name extends KindName> = Definition<Name>[(typeof KINDS)[Name]["key"] & keyof Definition<Name>] & Id;
export type RegistryOf<Name extends KindName> = Registry<
  Definition<Name>,
  IdOf<Name>,
  keyof (typeof KINDS)[Name]["indexes"] & string
>;

/** Every definition of the world. It never changes: a reload makes a new one. */
export type Content = { readonly [Name in KindName]: RegistryOf<Name> } & {
  /** Equal for equal packs, wherever they lie. */
  readonly hash: string;
};

/** The ids that a reload added, changed or removed. A kind with none is left out. */
export type ContentChanges = { [Name in KindName]?: IdOf<Name>[] };

export interface Fault {
  severity: "error" | "warning";
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

export function describeFault({ severity, message, file, line, column }: Fault): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return `${place && `${place}: `}${severity}: ${message}`;
}

export function describeChanges(changes: ContentChanges): string {
  const counts = Object.entries(changes).map(([kind, ids]) => `${kind} (${ids.length})`);
  return counts.length === 0 ? "nothing has changed" : `changed ${counts.join(", ")}`;
}
