import { PerformanceObserver } from "node:perf_hooks";
import { describeProfile, describeTick, type Frame, Profiler, profileOf, reportOf } from "@shardwright/engine";
import type { Logs } from "@shardwright/schema/log";
import { tailLogs } from "./log-tail.ts";

const SYSTEMS_TOLD = 5;
/** An overloaded server warns no more often than this. */
const WARNING_GAP_MS = 10_000;

/** The profiler and the log's tail. They start before all else, and run whether or not there is a console. */
export function startObservation(stepMs: number, written: Logs) {
  const { logs, logTail } = tailLogs(written);
  let warnedAtMs = -Infinity;
  function onSlow(frame: Frame): void {
    if (frame.totalMs < stepMs || frame.atMs - warnedAtMs < WARNING_GAP_MS) return;
    warnedAtMs = frame.atMs;
    logs("TICK").warning(describe(frame));
  }
  const profiler = new Profiler({ stepMs, onSlow });
  const describe = (frame: Frame) => describeTick(reportOf(profiler, frame));

  const collections = new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) profiler.noteCollection(startTime, duration);
  });
  collections.observe({ type: "gc" });

  const summarise = async () => [
    ...describeProfile(profileOf(profiler), SYSTEMS_TOLD),
    ...profiler.slowFrames.slice(-1).map((frame) => `The last: ${describe(frame)}`),
  ];
  return { profiler, logs, logTail, summarise, close: () => collections.disconnect() };
}
