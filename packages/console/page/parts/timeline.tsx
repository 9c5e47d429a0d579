import { useEffect, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import type { Timeline, TimelineFrame } from "../../src/shapes.ts";
import { clock, millis } from "../format.ts";
import { Swatch } from "./layout.tsx";
import { frameAt, HEIGHT, look, markTicks, stack, tallest, tintOf } from "./timeline-drawing.ts";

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
      draw: [(plot) => markTicks(plot, frames(), latest.current.selected)],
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
