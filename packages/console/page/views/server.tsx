import type { Machinery, WorkerFigures } from "../../src/shapes.ts";
import { bytes, count, duration, millis } from "../format.ts";
import { Bar, Card, type Figure, Figures } from "../parts/layout.tsx";
import { type Column, numeric, Table } from "../parts/table.tsx";
import { useLive } from "../server.ts";

const WORKER_COLUMNS: Column<WorkerFigures>[] = [
  { title: "Worker", value: ({ index, port }) => `${index}, on port ${port}` },
  {
    title: "Load",
    value: ({ load }) => load,
    cell: ({ load }) => (
      <>
        {Math.round(load * 100)}% <Bar share={load} />
      </>
    ),
  },
  numeric("Sessions", ({ sessions }) => sessions),
  numeric("Input queue", ({ inputBytes }) => inputBytes, bytes),
  numeric("Input wait", ({ inputWaitMs }) => inputWaitMs, millis),
  numeric("Output queue", ({ outputBytes }) => outputBytes, bytes),
  numeric("Output wait", ({ outputWaitMs }) => outputWaitMs, millis),
  numeric("Restarts", ({ restarts }) => restarts),
];

function Counts({ title, of, counts }: { title: string; of: string; counts: Record<string, number> }) {
  const columns: Column<[string, number]>[] = [{ title: of, value: ([name]) => name }, numeric("Count", ([, n]) => n)];
  return (
    <Card title={title}>
      <Table columns={columns} rows={Object.entries(counts)} empty="None." />
    </Card>
  );
}

function storeFigures({ kind, ok, commits, waiting, commitMs }: NonNullable<Machinery["store"]>): Figure[] {
  return [
    { label: "Database", value: ok ? "Up" : "Away", note: kind, isBad: !ok },
    { label: "Commits", value: count(commits), note: `${count(waiting)} requests waiting` },
    {
      label: "Median commit",
      value: millis(commitMs.median),
      note: `p99 ${millis(commitMs.p99)}, max ${millis(commitMs.max)}`,
    },
  ];
}

export function ServerView() {
  const { data } = useLive<Machinery>("machinery", 1000);
  if (!data) return null;
  const { network, store, queues } = data;
  const figures = [
    { label: "Up for", value: duration(data.uptimeSeconds) },
    { label: "Memory", value: bytes(data.memoryBytes), note: "resident" },
    ...(store ? storeFigures(store) : []),
  ];
  return (
    <>
      <Figures figures={figures} />
      {network && (
        <Card title="Gateway workers" actions={<a href="/metrics">Prometheus metrics</a>}>
          <Table columns={WORKER_COLUMNS} rows={network.workers} empty="No worker answers." />
        </Card>
      )}
      <div class="columns">
        <Counts title="Waiting inside the tick" of="Queue" counts={queues} />
        {network && <Counts title="Dropped datagrams and packets" of="Cause" counts={network.dropped} />}
        {network && <Counts title="Requests that nothing serves" of="Opcode" counts={network.unserved} />}
      </div>
    </>
  );
}
