import { type Columns, Row, type Value } from "./row.ts";

export interface TableShape {
  columns: Columns;
  primaryKey: readonly string[];
}

interface Table {
  shape?: TableShape;
  rows: Map<Value, Row>;
  count: number;
}

const compare = (a: Value, b: Value) => (typeof a === "number" && typeof b === "number" ? a - b : 0);

/** The tables that a dump would leave in a database. Those not wanted are only counted. */
export class Dump {
  readonly #wanted: ReadonlySet<string>;
  readonly #tables = new Map<string, Table>();

  constructor(wanted: Iterable<string>) {
    this.#wanted = new Set(wanted);
  }

  #table(name: string): Table {
    const table = this.#tables.get(name) ?? { rows: new Map(), count: 0 };
    this.#tables.set(name, table);
    return table;
  }

  wants(name: string): boolean {
    return this.#wanted.has(name);
  }

  shapeOf(name: string): TableShape | undefined {
    return this.#tables.get(name)?.shape;
  }

  define(name: string, shape: TableShape): void {
    this.#table(name).shape = shape;
  }

  empty(name: string): void {
    Object.assign(this.#table(name), { rows: new Map(), count: 0 });
  }

  /** Of two rows with one key the later stays, unless it comes from an `INSERT IGNORE`. */
  insert(name: string, columns: Columns, values: Value[], keepEarlier: boolean): void {
    const table = this.#table(name);
    table.count++;
    if (!this.wants(name)) return;
    const row = new Row(columns, values);
    const keyColumns = table.shape?.primaryKey ?? [];
    const id =
      keyColumns.length > 1 ? keyColumns.map((each) => row.text(each)).join("\0") : row.value(keyColumns[0] ?? "id");
    const key = id === null ? `row ${table.count}` : typeof id === "string" && /^\d{1,15}$/.test(id) ? Number(id) : id;
    if (!keepEarlier || !table.rows.has(key)) table.rows.set(key, row);
  }

  /** In the order of their numeric key, so that the order of a dump's rows does not matter. */
  rows(name: string): Row[] {
    if (!this.wants(name)) throw new Error(`The table ${name} was not asked for when the dump was read`);
    const rows = this.#tables.get(name)?.rows ?? new Map<Value, Row>();
    return [...rows].sort((a, b) => compare(a[0], b[0])).map(([, row]) => row);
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
    return this.#tables.get(name)?.count ?? 0;
  }

  /** The tables that hold rows but were not wanted, by name. */
  unread(): string[] {
    return [...this.#tables.keys()].filter((name) => !this.wants(name) && this.count(name) > 0).sort();
  }
}
