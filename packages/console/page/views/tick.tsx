import type { Profile, SystemProfile, TickReport } from "@shardwright/engine";
import { useRef, useState } from "preact/hooks";
import type { Timeline } from "../../src/shapes.ts";
import { clock, count, millis } from "../format.ts";
import { Breakdown } from "../parts/breakdown.tsx";
import { Bar, Card, Empty, type Figure, Figures, Pause, Swatch } from "../parts/layout.tsx";
import { type Column, numeric, Table } from "../parts/table.tsx";
import { TimelineChart } from "../parts/timeline.tsx";
import { BANDS, tintOf } from "../parts/timeline-drawing.ts";
import { request, useLive, usePoll } from "../server.ts";
import type { ViewProps } from "./view.ts";

const CLOSE_UP_TICKS = 200;

async function extend(last?: Timeline): Promise<Timeline> {
  const fresh = await request<Timeline>(`timeline?after=${last?.frames.at(-1)?.tick ?? 0}`);
  const kept = last?.frames.filter(({ tick }) => tick >= fresh.oldest) ?? [];
  return { ...fresh, frames: [...kept, ...fresh.frames] };
}

/** The dearest systems. Each keeps its place, and so its colour, for as long as it stays among them. */
function useNamed(profile: Profile | undefined): string[] {
  const named = useRef<string[]>([]);
  const dearest = profile?.systems.slice(0, BANDS).map(({ name }) => name) ?? [];
  const newcomers = dearest.filter((name) => !named.current.includes(name));
  const stayers = named.current.flatMap((name) => (dearest.includes(name) ? name : (newcomers.shift() ?? [])));
  named.current = [...stayers, ...newcomers];
  return named.current;
}

const figuresOf = ({ total, lateness, gc, stepMs, slowTicks }: Profile): Figure[] => [
  {
    label: "Median tick",
    value: millis(total.p50),
    note: `${((100 * total.p50) / stepMs).toFixed(1)}% of ${+stepMs.toFixed(1)} ms`,
  },
  { label: "99th percentile", value: millis(total.p99), note: `max ${millis(total.max)}`, isBad: total.p99 > stepMs },
  {
    label: "Lateness, p99",
    value: millis(lateness.p99),
    note: `max ${millis(lateness.max)}`,
    isBad: lateness.p99 > stepMs,
  },
  { label: "Longest GC", value: millis(gc.max), note: `${millis(gc.mean)} a tick` },
  { label: "Slow ticks", value: count(slowTicks), note: "since the start" },
];

const systemColumns = (named: string[], meanMs: number): Column<SystemProfile>[] => [
  {
    title: "System",
    value: ({ name }) => name,
    cell: ({ name }) => (
      <>
        <Swatch tint={tintOf(named, name)} />
        {name}
      </>
    ),
  },
  {
    title: "Share",
    value: ({ mean }) => mean,
    cell: ({ name, mean }) => <Bar share={mean / meanMs} tint={tintOf(named, name)} />,
  },
  numeric("p50", ({ p50 }) => p50, millis),
  numeric("p99", ({ p99 }) => p99, millis),
  numeric("Max", ({ max }) => max, millis),
  numeric("Entities", ({ entities }) => entities),
];

function causeOf({ systems, costliest, latenessMs, totalMs }: TickReport): string {
  if (totalMs <= latenessMs / 2) return "held up between ticks";
  const charged = Object.values(costliest ?? {}).flatMap(([cost]) => (cost && cost.ms > totalMs / 4 ? cost.name : []));
  return [systems[0]?.name, ...charged].join(" · ");
}

const SLOW_COLUMNS: Column<TickReport>[] = [
  {
    title: "When",
    value: ({ atMs }) => new Date(atMs).toISOString(),
    cell: ({ tick, atMs }) => <a href={`#tick/${tick}`}>{clock(atMs)}</a>,
  },
  numeric("Took", ({ totalMs }) => totalMs, millis),
  numeric("Late", ({ latenessMs }) => latenessMs, millis),
  { title: "Cause", value: causeOf },
];

export function TickView({ ids: [selected], theme }: ViewProps) {
  const [isPaused, setPaused] = useState(false);
  const live = (path: string) => (isPaused ? undefined : path);
  const [isCloseUp, setCloseUp] = useState(false);
  const kept = usePoll(live("timeline"), 500, extend).data;
  const timeline = kept && isCloseUp ? { ...kept, frames: kept.frames.slice(-CLOSE_UP_TICKS) } : kept;
  const profile = useLive<Profile>(live("profile"), 3000).data;
  const slow = useLive<TickReport[]>(live("slow-ticks"), 2000).data;
  const picked = useLive<TickReport>(selected ? `ticks/${selected}` : undefined, 60_000);
  const named = useNamed(profile);
  const actions = (
    <>
      <label>
        <input type="checkbox" checked={isCloseUp} onChange={() => setCloseUp(!isCloseUp)} /> Close up
      </label>
      <Pause isPaused={isPaused} onChange={setPaused} />
      <a class="button" href="/trace.json" download title="The kept ticks, for ui.perfetto.dev">
        Perfetto trace
      </a>
      <a class="button" href="/profile.cpuprofile?seconds=5" download title="Samples the next 5 seconds">
        CPU profile
      </a>
    </>
  );
  return (
    <>
      {profile && <Figures figures={figuresOf(profile)} />}
      <Card
        title="Time by system"
        note={timeline && `The last ${count(timeline.frames.length)} ticks`}
        actions={actions}
      >
        {timeline ? (
          <TimelineChart
            {...{ timeline, named, selected, theme }}
            onSelect={(tick) => location.assign(`#tick/${tick}`)}
          />
        ) : (
          <Empty>Loading…</Empty>
        )}
      </Card>
      <div class="columns">
        <Card title="Systems">
          <Table
            columns={systemColumns(named, profile?.total.mean ?? 0)}
            rows={profile?.systems}
            empty="No tick has run."
          />
        </Card>
        <div class="stack chosen">
          <Breakdown
            report={selected ? picked.data : undefined}
            error={selected ? picked.error : undefined}
            named={named}
          />
          <Card title="Slow ticks" note="Half a step long, or a step late">
            <Table
              columns={SLOW_COLUMNS}
              rows={slow}
              keyOf={({ tick }) => tick}
              selected={selected}
              empty="None so far."
            />
          </Card>
        </div>
      </div>
    </>
  );
}
