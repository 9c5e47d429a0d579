import type { Row, Value } from "./row.ts";
import { type Insert, Table } from "./table.ts";

export interface TableShape {
  columns: readonly string[];
  primaryKey: readonly string[];
}

/** The tables that a dump would leave in a database. Those not wanted are only counted. */
export class Dump {
  readonly #wanted: ReadonlySet<string>;
  readonly #shapes = new Map<string, TableShape>();
  readonly #tables = new Map<string, Table>();
  readonly #counts = new Map<string, number>();

  constructor(wanted: Iterable<string>) {
    this.#wanted = new Set(wanted);
  }

  wants(name: string): boolean {
    return this.#wanted.has(name);
  }

  shapeOf(name: string): TableShape | undefined {
    return this.#shapes.get(name);
  }

  define(name: string, shape: TableShape): void {
    this.#shapes.set(name, shape);
  }

  empty(name: string): void {
    this.#tables.delete(name);
    this.#counts.delete(name);
  }

  /** Gives a function that adds a row of this statement. */
  open(name: string, insert: Insert): (values: readonly Value[]) => void {
    if (this.wants(name) && !this.#tables.has(name)) this.#tables.set(name, new Table());
    const add = this.#tables.get(name)?.open(insert);
    return (values) => {
      this.#counts.set(name, this.count(name) + 1);
      add?.(values);
    };
  }

  rows(name: string): Row[] {
    if (!this.wants(name)) throw new Error(`The table ${name} was not asked for when the dump was read`);
    return this.#tables.get(name)?.rows(this.shapeOf(name)?.primaryKey ?? []) ?? [];
  }

  /** Rows grouped by the number in a column. */
  groups(name: string, column: string): Map<number, Row[]> {
    const groups = new Map<number, Row[]>();
    for (const row of this.rows(name)) {
      const key = row.number(column);
      const group = groups.get(key);
      if (group) group.push(row);
      else groups.set(key, [row]);
    }
    return groups;
  }

  /** The last row for each number in a column. */
  index(name: string, column: string): Map<number, Row> {
    return new Map(this.rows(name).map((row) => [row.number(column), row]));
  }

  count(name: string): number {
    return this.#counts.get(name) ?? 0;
  }

  /** The tables that hold rows but were not wanted, by name. */
  unread(): string[] {
    return [...this.#counts.keys()].filter((name) => !this.wants(name)).sort();
  }
}
