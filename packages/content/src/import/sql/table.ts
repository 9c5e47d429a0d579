import { Row, type Value } from "./row.ts";

const PAGE_ROWS = 4096;

/**
 * One column's values, in typed pages that exist only where something other than 0 is held. A world has some thirty
 * million values, most of them 0, and as arrays of rows they would fill a gigabyte.
 */
class Column {
  readonly #numbers: (Float64Array | undefined)[] = [];
  /** For text and NULL: a position in `#others`. Position 0 means that the value is a number. */
  readonly #codes: (Uint32Array | undefined)[] = [];
  readonly #others: Value[] = [0];
  readonly #codeOf = new Map<Value, number>();

  set(row: number, value: Value): void {
    if (value === 0) return;
    const page = Math.floor(row / PAGE_ROWS);
    if (typeof value === "number") {
      this.#numbers[page] ??= new Float64Array(PAGE_ROWS);
      this.#numbers[page][row % PAGE_ROWS] = value;
      return;
    }
    let code = this.#codeOf.get(value);
    if (code === undefined) {
      code = this.#others.push(value) - 1;
      this.#codeOf.set(value, code);
    }
    this.#codes[page] ??= new Uint32Array(PAGE_ROWS);
    this.#codes[page][row % PAGE_ROWS] = code;
  }

  get(row: number): Value {
    const page = Math.floor(row / PAGE_ROWS);
    const code = this.#codes[page]?.[row % PAGE_ROWS];
    return code ? (this.#others[code] ?? null) : (this.#numbers[page]?.[row % PAGE_ROWS] ?? 0);
  }
}

/** Rows that came with one list of columns. */
interface Batch {
  names: string;
  columns: Map<string, Column>;
  inOrder: Column[];
  keepEarlier: boolean;
  size: number;
}

export interface Insert {
  /** In lower case. */
  columns: readonly string[];
  /** Set by `INSERT IGNORE`. Otherwise the later of two rows with one key stays. */
  keepEarlier: boolean;
}

const asKey = (value: Value) => (typeof value === "string" && /^\d{1,15}$/.test(value) ? Number(value) : value);

export class Table {
  readonly #batches: Batch[] = [];

  /** Gives a function that adds a row of this statement. */
  open({ columns, keepEarlier }: Insert): (values: readonly Value[]) => void {
    const names = columns.join();
    let batch = this.#batches.at(-1);
    if (batch?.names !== names || batch.keepEarlier !== keepEarlier) {
      const entries = columns.map((name) => [name, new Column()] as const);
      batch = { names, columns: new Map(entries), inOrder: entries.map(([, column]) => column), keepEarlier, size: 0 };
      this.#batches.push(batch);
    }
    const target = batch;
    return (values) => {
      for (let i = 0; i < values.length; i++) target.inOrder[i]?.set(target.size, values[i] ?? null);
      target.size++;
    };
  }

  /** One row for each key. Numeric keys come in order, so that the order of a dump's rows does not matter. */
  rows(primaryKey: readonly string[]): Row[] {
    const [first = "id", ...rest] = primaryKey;
    const rows = new Map<Value | Row, Row>();
    for (const { columns, size, keepEarlier } of this.#batches) {
      for (let index = 0; index < size; index++) {
        const row = new Row(columns, index);
        const key =
          rest.length > 0 ? primaryKey.map((name) => row.text(name)).join("\0") : (asKey(row.value(first)) ?? row);
        if (!keepEarlier || !rows.has(key)) rows.set(key, row);
      }
    }
    return [...rows.values()].sort((a, b) => a.number(first) - b.number(first));
  }
}
