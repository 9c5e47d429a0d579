import type { TickReport } from "@shardwright/engine";
import { clock, millis } from "../format.ts";
import { Bar, Card, Empty, Figures } from "./layout.tsx";
import { tintOf } from "./timeline-drawing.ts";

const SYSTEMS_SHOWN = 6;

interface CostProps {
  name: string;
  detail: string;
  ms: number;
  ofMs: number;
  tint?: string;
}

const Cost = ({ name, detail, ms, ofMs, tint }: CostProps) => (
  <li>
    <span title={name}>
      {name} <span class="muted">{detail}</span>
    </span>
    <Bar share={ms / ofMs} tint={tint} />
    <span class="number">{millis(ms)}</span>
  </li>
);

export function Breakdown({ report, named, error }: { report?: TickReport; named: string[]; error?: string }) {
  if (!report) {
    return (
      <Card title="Breakdown">
        <Empty>{error ?? "Click a spike or a slow tick to see where its time went."}</Empty>
      </Card>
    );
  }
  const { tick, atMs, totalMs, latenessMs, gcMs, isSlow, systems, costliest } = report;
  const figures = [
    { label: "Took", value: millis(totalMs), isBad: isSlow && totalMs > latenessMs / 2 },
    { label: "Began late", value: millis(latenessMs), isBad: isSlow && totalMs <= latenessMs / 2 },
    { label: "Garbage collection", value: millis(gcMs) },
  ];
  return (
    <Card title="Breakdown" note={`Tick ${tick} at ${clock(atMs)}`} actions={<a href="#tick">Close</a>}>
      <Figures figures={figures} />
      <h3>Systems</h3>
      <ul class="costs">
        {systems.slice(0, SYSTEMS_SHOWN).map(({ name, ms, entities }) => (
          <Cost
            key={name}
            name={name}
            ms={ms}
            ofMs={totalMs}
            detail={entities ? `×${entities}` : ""}
            tint={tintOf(named, name)}
          />
        ))}
      </ul>
      {Object.entries(costliest ?? {}).map(([kind, costs]) => (
        <div key={kind}>
          <h3>Costliest {kind}s</h3>
          <ul class="costs">
            {costs.map(({ name, ms, calls }) => (
              <Cost key={name} name={name} ms={ms} ofMs={totalMs} detail={calls > 1 ? `×${calls}` : ""} />
            ))}
          </ul>
        </div>
      ))}
      {!costliest && <Empty>Only a spike keeps its costliest zones, players, commands and scripts.</Empty>}
    </Card>
  );
}
