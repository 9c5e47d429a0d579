import type { KindName } from "@shardwright/schema/pack/index";
import type { Id, IndexKey } from "@shardwright/schema/pack/kind";
import type { Fields, Stored } from "./format.ts";
import { compareIds, digestOf } from "./keys.ts";
import type { Table, Tables } from "./table.ts";

/** The tables of one kind, seen from above: a later layer's entry or removal hides an earlier one's. */
export class Stack {
  /** The latest first. */
  readonly tables: readonly Table[];
  readonly size: number;
  /** Those that their table keeps, which spares the tick a search through the layers. */
  readonly #known = new Map<Id, Fields>();

  constructor(kind: KindName, layers: readonly Tables[]) {
    this.tables = layers.flatMap((tables) => tables[kind] ?? []).reverse();
    this.size = this.tables.reduceRight((size, { header }) => (header.cleared ? 0 : size) + header.growth, 0);
  }

  holder(id: Id): Table | undefined {
    const digest = digestOf(id);
    for (const table of this.tables) {
      if (table.rowOf(digest) >= 0) return table;
      if (table.removes(digest)) break;
    }
    return undefined;
  }

  /** `passing` says that the caller is reading everything, so that the definition need not be kept. */
  definition(id: Id, passing = false): Fields | undefined {
    const known = this.#known.get(id);
    if (known) return known;
    const table = this.holder(id);
    if (!table) return undefined;
    const row = table.rowOf(id);
    const definition = table.definition(row, passing);
    // Any spelling of a name finds it, so only numbers are sure to be no more than the table's rows.
    if (typeof id === "number" && table.keeps(row)) this.#known.set(id, definition);
    return definition;
  }

  stored(id: Id): Stored | undefined {
    const table = this.holder(id);
    return table?.stored(table.rowOf(id));
  }

  ids(): Id[] {
    return this.gather((table) => [...table.ids]);
  }

  idsBy(index: string, key: IndexKey): Id[] {
    return this.gather((table) => table.idsBy(index, key));
  }

  /** The ids that `pick` gives for each table, in order and without the hidden ones. */
  gather(pick: (table: Table) => Id[]): Id[] {
    let found: Id[] = [];
    let isSorted = true;
    for (const table of this.tables) {
      const picked = pick(table);
      const shown = table === this.tables[0] ? picked : picked.filter((id) => this.holder(id) === table);
      if (shown.length === 0) continue;
      isSorted = found.length === 0;
      found = isSorted ? shown : found.concat(shown);
    }
    return isSorted ? found : found.sort(compareIds);
  }
}
