import { useState } from "preact/hooks";
import type { CatalogName, CatalogSheet } from "../../src/shapes.ts";
import { matches } from "../format.ts";
import { Card, Figures, Search } from "../parts/layout.tsx";
import { Table } from "../parts/table.tsx";
import { useLive } from "../server.ts";

type Row = CatalogSheet["tables"][string][number];

function SheetTable({ title, rows }: { title: string; rows: Row[] }) {
  const [typed, setTyped] = useState("");
  const columns = Object.keys(rows[0] ?? {}).map((key) => ({ title: key, value: (row: Row) => row[key] ?? "" }));
  const found = rows.filter((row) => matches(typed, ...Object.values(row).map(String)));
  return (
    <Card title={title} actions={<Search label="Search" value={typed} onInput={setTyped} />}>
      <Table columns={columns} rows={found} empty={typed ? "Nothing matches." : "Nothing yet."} />
    </Card>
  );
}

export const catalogView = (name: CatalogName) => () => {
  const { data } = useLive<CatalogSheet>(`catalogs/${name}`, 3000);
  if (!data) return null;
  return (
    <>
      <Figures figures={Object.entries(data.figures).map(([label, value]) => ({ label, value }))} />
      <div class="columns">
        {Object.entries(data.tables).map(([title, rows]) => (
          <SheetTable key={title} title={title} rows={rows} />
        ))}
      </div>
    </>
  );
};
