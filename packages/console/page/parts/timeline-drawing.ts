import uPlot from "uplot";
import type { Timeline, TimelineFrame } from "../../src/shapes.ts";
import { clock, millis } from "../format.ts";
import { colour } from "../theme.ts";

export const HEIGHT = 230;
/** A click or the pointer takes the tallest tick within this many pixels, so a thin spike is easy to hit. */
const REACH = 6;
const FONT = "11px system-ui, sans-serif";
export const BANDS = 7;

/** The systems in `named` have a band and a colour each, and the rest share one. */
export const tintOf = (named: string[], system: string): string =>
  named.includes(system) ? `series-${named.indexOf(system)}` : "series-rest";

/** Running sums, the topmost first, since each band is painted over the one above it. */
export function stack({ systems, frames }: Timeline, named: string[]): uPlot.AlignedData {
  let below = frames.map(() => 0);
  const bands = Array.from({ length: BANDS }, (_, band) => {
    const index = systems.indexOf(named[band] ?? "");
    below = frames.map(({ ms }, at) => (below[at] ?? 0) + (ms[index] ?? 0));
    return below;
  });
  return [frames.map(({ atMs }) => atMs), frames.map(({ totalMs }) => totalMs), ...bands.reverse()];
}

const byTime = (a: TimelineFrame, b: TimelineFrame) => b.totalMs - a.totalMs;
export const tallest = (frames: TimelineFrame[]) => frames.toSorted(byTime)[0];

export function frameAt(plot: uPlot, frames: TimelineFrame[], left: number) {
  // A tick's bar reaches to the start of the next.
  const indexAt = (x: number) => {
    const timeMs = plot.posToVal(x, "x");
    return Math.max(
      0,
      frames.findLastIndex(({ atMs }) => atMs <= timeMs),
    );
  };
  return tallest(frames.slice(indexAt(left - REACH), indexAt(left + REACH) + 1));
}

/** One spike would flatten all the other ticks, so the axis ends well above most of them instead. */
function ceilingOf(plot: uPlot): number {
  const totals = Float64Array.from(plot.data[1] ?? []).sort();
  const usual = totals[Math.floor(totals.length * 0.75)] ?? 0;
  return Math.max(0.1, Math.min(1.1 * (totals.at(-1) ?? 0), 3.5 * usual));
}

/** Flags each tick that runs off the top, the tallest first with its time, and rings the selected one. */
export function markTicks(plot: uPlot, frames: TimelineFrame[], selected: number | undefined): void {
  const { ctx: pen } = plot;
  const [ceiling, unit] = [plot.scales.y?.max ?? 0, devicePixelRatio];
  const placeOf = ({ atMs, totalMs }: TimelineFrame) =>
    [plot.valToPos(atMs, "x", true) + unit, plot.valToPos(Math.min(totalMs, ceiling), "y", true)] as const;
  const labelled: number[] = [];
  pen.save();
  Object.assign(pen, { font: `${10 * unit}px system-ui, sans-serif`, textAlign: "center", textBaseline: "bottom" });
  pen.fillStyle = colour("muted");
  for (const frame of frames.filter(({ totalMs }) => totalMs > ceiling).sort(byTime)) {
    const [x, y] = placeOf(frame);
    pen.fill(new Path2D(`M${x} ${y - 6 * unit}l${3 * unit} ${4 * unit}h${-6 * unit}z`));
    if (labelled.some((other) => Math.abs(other - x) < 50 * unit)) continue;
    labelled.push(x);
    pen.fillText(millis(frame.totalMs), x, y - 8 * unit);
  }
  const ringed = frames.find(({ tick }) => tick === selected);
  pen.beginPath();
  if (ringed) pen.arc(...placeOf(ringed), 6 * unit, 0, 2 * Math.PI);
  Object.assign(pen, { lineWidth: 2 * unit, strokeStyle: colour("text") });
  pen.stroke();
  pen.restore();
}

export function look(): Omit<uPlot.Options, "width"> {
  const axis = {
    stroke: colour("muted"),
    font: FONT,
    ticks: { show: false },
    grid: { stroke: colour("line"), width: 1 },
  };
  const tints = ["series-rest", ...Array.from({ length: BANDS }, (_, band) => `series-${BANDS - 1 - band}`)];
  const paths = uPlot.paths.stepped?.({ align: 1 });
  return {
    height: HEIGHT,
    ms: 1,
    padding: [22, 24, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: { y: { range: (plot) => [0, ceilingOf(plot)] } },
    axes: [
      { ...axis, size: 28, space: 90, values: (_, times) => times.map(clock) },
      { ...axis, size: 56, values: (_, times) => times.map((ms) => `${+ms.toFixed(3)} ms`) },
    ],
    series: [{}, ...tints.map((tint) => ({ fill: colour(tint), width: 0, paths, points: { show: false } }))],
  };
}
