import { BUCKETS_MS, type Histogram } from "@shardwright/engine";
import { Counter, Gauge, type Metric, Registry } from "prom-client";
import type { NetworkFigures, StoreFigures } from "./shapes.ts";
import type { Subject } from "./subject.ts";

type Labels = Record<string, string | number>;
type Samples = number | [Labels, number][];

const labelled = (label: string, values: Record<string, number>): Samples =>
  Object.entries(values).map(([key, value]) => [{ [label]: key }, value]);

/** A registry for one scrape. Nothing is counted here: the figures are read from those who keep them. */
function createSheet() {
  const registry = new Registry();
  const adder = (Kind: typeof Gauge | typeof Counter) => (name: string, help: string, given: Samples) => {
    const samples: Samples = typeof given === "number" ? [[{}, given]] : given;
    const labelNames = Object.keys(samples[0]?.[0] ?? {});
    if (samples.length === 0) return;
    const metric = new Kind({ name, help, labelNames, registers: [registry] });
    for (const [labels, value] of samples) metric.inc(labels, value);
  };

  /** The library's own histogram takes only single observations, which would cost the tick more than ours do. */
  function histogram(name: string, help: string, series: [Labels, Histogram][]): void {
    const values = series.flatMap(([labels, { buckets, count, sumMs }]) => {
      let below = 0;
      const edges = buckets.map((inBucket, index) => {
        below += inBucket;
        const edgeMs = BUCKETS_MS[index];
        const le = edgeMs === undefined ? "+Inf" : edgeMs / 1000;
        return { metricName: `${name}_bucket`, labels: { ...labels, le }, value: below };
      });
      const sum = { metricName: `${name}_sum`, labels, value: sumMs / 1000 };
      return [...edges, sum, { metricName: `${name}_count`, labels, value: count }];
    });
    const metric = { name, get: async () => ({ name, help, type: "histogram", values }) };
    registry.registerMetric(metric as unknown as Metric);
  }

  return { registry, histogram, gauge: adder(Gauge), counter: adder(Counter) };
}

type Sheet = ReturnType<typeof createSheet>;

function addTick({ histogram, gauge, counter }: Sheet, { profiler, world }: Subject): void {
  const { tick, lateness, gc, slowTicks } = profiler.totals;
  const labelsOf = (index: number) => ({ system: profiler.systems[index] ?? "" });
  const bySystem = profiler.systemTimes().map((times, index): [Labels, Histogram] => [labelsOf(index), times]);
  const handled = profiler.frames().at(-1)?.entities ?? [];
  const entities = handled.map((count, index): [Labels, number] => [labelsOf(index), count]);
  const census = world.census();
  histogram("shardwright_tick_seconds", "How long each tick took.", [[{}, tick]]);
  histogram("shardwright_system_seconds", "How long each system took in each tick.", bySystem);
  histogram("shardwright_tick_lateness_seconds", "How late each tick began.", [[{}, lateness]]);
  histogram("shardwright_gc_seconds", "Garbage collections on the tick's thread.", [[{}, gc]]);
  counter("shardwright_slow_ticks_total", "Ticks that took half their step, or began a step late.", slowTicks);
  gauge("shardwright_system_entities", "Entities that each system handled in the last tick.", entities);
  gauge("shardwright_players", "Characters in the world.", census.players);
  gauge("shardwright_zones", "Zones that are loaded.", census.zones);
  gauge("shardwright_entities", "Entities alive.", census.entities);
  gauge("shardwright_queue_depth", "What waits inside the tick.", labelled("queue", census.queues));
}

function addNetwork({ gauge, counter }: Sheet, { workers, sessions, dropped }: NetworkFigures): void {
  type Worker = NetworkFigures["workers"][number];
  const each = (pick: (worker: Worker) => number, labels?: Labels) =>
    workers.map((worker): [Labels, number] => [{ worker: worker.index, ...labels }, pick(worker)]);
  const rings = (input: keyof Worker, output: keyof Worker, unit: number) => [
    ...each((worker) => worker[input] * unit, { direction: "in" }),
    ...each((worker) => worker[output] * unit, { direction: "out" }),
  ];
  const figure = (key: keyof Worker) => each((worker) => worker[key]);
  gauge("shardwright_worker_load", "The busy share of each gateway worker's time.", figure("load"));
  gauge("shardwright_worker_sessions", "Clients on each worker.", figure("sessions"));
  counter("shardwright_worker_restarts_total", "Times that each worker was replaced.", figure("restarts"));
  gauge("shardwright_ring_bytes", "Unread bytes between tick and worker.", rings("inputBytes", "outputBytes", 1));
  gauge("shardwright_ring_wait_seconds", "How long they wait.", rings("inputWaitMs", "outputWaitMs", 0.001));
  counter("shardwright_dropped_total", "Datagrams and packets dropped.", labelled("cause", dropped));

  const sumOf = (key: "resends" | "bytesIn" | "bytesOut") => sessions.reduce((sum, link) => sum + link[key], 0);
  const trips = Float64Array.from(sessions, ({ roundTripMs }) => roundTripMs / 1000).sort();
  const trip = (share: number) => trips[Math.ceil(share * trips.length) - 1] ?? 0;
  const spread = labelled("statistic", { p50: trip(0.5), p99: trip(0.99), max: trip(1) });
  const bytes = labelled("direction", { in: sumOf("bytesIn"), out: sumOf("bytesOut") });
  gauge("shardwright_round_trip_seconds", "Round trips of the open sessions.", spread);
  gauge("shardwright_session_resends", "Resends of the open sessions, in all.", sumOf("resends"));
  gauge("shardwright_session_bytes", "Bytes of the open sessions, in all.", bytes);
}

function addStore({ gauge, counter }: Sheet, { ok, waiting, commits, commitMs }: StoreFigures): void {
  const seconds = { p50: commitMs.median / 1000, p99: commitMs.p99 / 1000, max: commitMs.max / 1000 };
  gauge("shardwright_database_up", "1 while the database takes saves.", Number(ok));
  gauge("shardwright_database_waiting", "Requests that the database has yet to answer.", waiting);
  counter("shardwright_commits_total", "Transactions of saves.", commits);
  gauge("shardwright_commit_seconds", "How long the recent ones took.", labelled("statistic", seconds));
}

export async function renderMetrics(subject: Subject): Promise<{ text: string; contentType: string }> {
  const sheet = createSheet();
  if (subject.live) {
    await subject.live.afterTick();
    addNetwork(sheet, await subject.live.network());
    addStore(sheet, subject.live.store());
  }
  addTick(sheet, subject);
  const { user, system } = process.cpuUsage();
  sheet.counter("process_cpu_seconds_total", "CPU time of all threads.", (user + system) / 1e6);
  sheet.gauge("process_resident_memory_bytes", "Resident memory.", process.memoryUsage.rss());
  return { text: await sheet.registry.metrics(), contentType: sheet.registry.contentType };
}
