import { useEffect, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import type { Timeline, TimelineFrame } from "../../src/shapes.ts";
import { clock, millis } from "../format.ts";
import { colour } from "../theme.ts";
import { Swatch } from "./layout.tsx";

const HEIGHT = 230;
/** A click or the pointer takes the tallest tick within this many pixels, so a thin spike is easy to hit. */
const REACH = 6;
const FONT = "11px system-ui, sans-serif";
export const BANDS = 7;

/** The systems in `named` have a band and a colour each, and the rest share one. */
export const tintOf = (named: string[], system: string): string =>
  named.includes(system) ? `series-${named.indexOf(system)}` : "series-rest";

/** Running sums, the topmost first, since each band is painted over the one above it. */
function stack({ systems, frames }: Timeline, named: string[]): uPlot.AlignedData {
  let below = frames.map(() => 0);
  const bands = Array.from({ length: BANDS }, (_, band) => {
    const index = systems.indexOf(named[band] ?? "");
    below = frames.map(({ ms }, at) => (below[at] ?? 0) + (ms[index] ?? 0));
    return below;
  });
  return [frames.map(({ atMs }) => atMs), frames.map(({ totalMs }) => totalMs), ...bands.reverse()];
}

const tallest = (frames: TimelineFrame[]) => frames.toSorted((a, b) => b.totalMs - a.totalMs)[0];

function frameAt(plot: uPlot, frames: TimelineFrame[], left: number) {
  return tallest(frames.slice(plot.posToIdx(left - REACH), plot.posToIdx(left + REACH) + 1));
}

function markTick(plot: uPlot, frame: TimelineFrame | undefined): void {
  if (!frame) return;
  const [x, y] = [plot.valToPos(frame.atMs, "x", true), plot.valToPos(frame.totalMs, "y", true)];
  plot.ctx.beginPath();
  plot.ctx.arc(x, y, 5 * devicePixelRatio, 0, 2 * Math.PI);
  plot.ctx.lineWidth = 2 * devicePixelRatio;
  plot.ctx.strokeStyle = colour("text");
  plot.ctx.stroke();
}

function look(): Omit<uPlot.Options, "width"> {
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
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: { y: { range: (_plot, _min, max) => [0, Math.max(0.1, max * 1.08)] } },
    axes: [
      { ...axis, size: 28, space: 90, values: (_, times) => times.map(clock) },
      { ...axis, size: 56, values: (_, times) => times.map((ms) => `${+ms.toFixed(3)} ms`) },
    ],
    series: [{}, ...tints.map((tint) => ({ fill: colour(tint), width: 0, paths, points: { show: false } }))],
  };
}

interface TimelineProps {
  timeline: Timeline;
  named: string[];
  selected: number | undefined;
  theme: string;
  onSelect(tick: number): void;
}

export function TimelineChart(props: TimelineProps) {
  const { timeline, named, selected, theme, onSelect } = props;
  const holder = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot | undefined>(undefined);
  const latest = useRef(props);
  const [pointed, setPointed] = useState<TimelineFrame>();
  latest.current = props;

  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const frames = () => latest.current.timeline.frames;
    const hooks: uPlot.Hooks.Arrays = {
      draw: [
        (plot) =>
          markTick(
            plot,
            frames().find(({ tick }) => tick === latest.current.selected),
          ),
      ],
      setCursor: [
        (plot) => {
          const { left = -1 } = plot.cursor;
          setPointed(left < 0 ? undefined : frameAt(plot, frames(), left));
        },
      ],
    };
    const plot = new uPlot({ ...look(), width: element.clientWidth, hooks }, [[]], element);
    plot.over.addEventListener("click", ({ clientX }) => {
      const frame = frameAt(plot, frames(), clientX - plot.over.getBoundingClientRect().left);
      if (frame) latest.current.onSelect(frame.tick);
    });
    const resizing = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    chart.current = plot;
    return () => {
      resizing.disconnect();
      plot.destroy();
    };
  }, [theme]);
  useEffect(() => chart.current?.setData(stack(timeline, named)), [timeline, named.join(), selected, theme]);

  function onKeyDown(event: KeyboardEvent) {
    const { frames } = timeline;
    const at = frames.findIndex(({ tick }) => tick === selected);
    const targets = { ArrowLeft: at < 0 ? frames.at(-1) : frames[at - 1], ArrowRight: frames[at + 1] };
    const frame = { ...targets, Enter: tallest(frames) }[event.key];
    if (frame) onSelect(frame.tick);
  }

  return (
    <>
      <div
        ref={holder}
        class="chart"
        role="slider"
        tabIndex={0}
        aria-label="Ticks. Enter picks the slowest, and the arrow keys step."
        aria-valuemin={timeline.frames[0]?.tick}
        aria-valuemax={timeline.frames.at(-1)?.tick}
        aria-valuenow={selected ?? timeline.frames.at(-1)?.tick}
        onKeyDown={onKeyDown}
      />
      <ul class="legend">
        {[...named, "the rest"].map((system) => (
          <li key={system}>
            <Swatch tint={tintOf(named, system)} />
            {system}
          </li>
        ))}
        <li class="readout">
          {pointed ? `Tick ${pointed.tick} at ${clock(pointed.atMs)}: ${millis(pointed.totalMs)}` : "Click a spike"}
        </li>
      </ul>
    </>
  );
}
