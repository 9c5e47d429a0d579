import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { count } from "../format.ts";
import { Empty } from "./layout.tsx";

const MAX_ROWS = 500;

export interface Column<Row> {
  title: string;
  /** What it sorts by, and shows unless it has a `cell`. Numbers are set to the right. */
  value(row: Row): string | number;
  cell?(row: Row): ComponentChildren;
}

export const numeric = <Row,>(title: string, value: (row: Row) => number, format = count): Column<Row> => ({
  title,
  value,
  cell: (row) => format(value(row)),
});

interface TableProps<Row> {
  columns: Column<Row>[];
  /** Undefined while they load. */
  rows: readonly Row[] | undefined;
  empty: string;
  /** Needed where a row holds a control, so that the focus stays with its row. */
  keyOf?(row: Row): string | number;
  selected?: string | number;
}

const compare = (a: string | number, b: string | number) =>
  typeof a === "number" && typeof b === "number" ? b - a : String(a).localeCompare(String(b));

export function Table<Row>({ columns, rows, empty, keyOf, selected }: TableProps<Row>) {
  const [order, setOrder] = useState({ title: "", sign: 1 });
  const [first] = rows ?? [];
  if (!rows || first === undefined) return <Empty>{rows ? empty : "Loading…"}</Empty>;
  const by = columns.find(({ title }) => title === order.title);
  const sorted = by ? rows.toSorted((a, b) => order.sign * compare(by.value(a), by.value(b))) : rows;
  const kinds = columns.map((column) => (typeof column.value(first) === "number" ? "number" : undefined));
  const direction = (at: number) => (order.sign > 0 === (kinds[at] === "number") ? "descending" : "ascending");
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {columns.map(({ title }, at) => (
              <th key={title} class={kinds[at]} aria-sort={title === order.title ? direction(at) : undefined}>
                <button
                  type="button"
                  onClick={() => setOrder({ title, sign: title === order.title ? -order.sign : 1 })}
                >
                  {title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, MAX_ROWS).map((row, index) => (
            <tr key={keyOf?.(row) ?? index} class={keyOf && keyOf(row) === selected ? "selected" : undefined}>
              {columns.map((column, at) => (
                <td key={column.title} class={kinds[at]}>
                  {(column.cell ?? column.value)(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MAX_ROWS && <Empty>{count(rows.length - MAX_ROWS)} more are not shown. Narrow the search.</Empty>}
    </div>
  );
}
