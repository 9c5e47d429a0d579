export type Value = string | number | null;

type Columns = ReadonlyMap<string, { get(row: number): Value }>;

/** One row of a table, read by column name. A column that is missing or NULL reads as the fallback. */
export class Row {
  readonly #columns: Columns;
  readonly #index: number;

  constructor(columns: Columns, index: number) {
    this.#columns = columns;
    this.#index = index;
  }

  value(column: string): Value {
    return this.#columns.get(column)?.get(this.#index) ?? null;
  }

  number(column: string, fallback = 0): number {
    const value = this.value(column);
    if (value === null || value === "") return fallback;
    const number = Number(value);
    return Number.isFinite(number) ? number : fallback;
  }

  text(column: string, fallback = ""): string {
    return String(this.value(column) ?? fallback);
  }

  flag(column: string, fallback = false): boolean {
    return this.number(column, Number(fallback)) !== 0;
  }

  /** The positions of the bits that are set in a 64-bit mask. */
  bits(column: string): number[] {
    const digits = this.text(column);
    const positions: number[] = [];
    let mask = /^-?\d+$/.test(digits) ? BigInt.asUintN(64, BigInt(digits)) : 0n;
    for (let position = 0; mask > 0n; position++, mask >>= 1n) if (mask & 1n) positions.push(position);
    return positions;
  }
}
