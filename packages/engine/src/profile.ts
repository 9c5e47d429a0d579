import type { Costliest } from "./charges.ts";
import type { Frame, Profiler } from "./profiler.ts";

export interface Spread {
  p50: number;
  p99: number;
  max: number;
  mean: number;
}

export interface SystemProfile extends Spread {
  name: string;
  /** Handled in the mean tick. */
  entities: number;
}

/** The kept ticks, summed up. Times are in milliseconds. */
export interface Profile {
  ticks: number;
  stepMs: number;
  total: Spread;
  lateness: Spread;
  gc: Spread;
  /** Since the start. */
  slowTicks: number;
  /** The dearest first. */
  systems: SystemProfile[];
}

export interface TickReport extends Pick<Frame, "tick" | "atMs" | "totalMs" | "latenessMs" | "gcMs" | "isSlow"> {
  /** The dearest first. */
  systems: { name: string; ms: number; entities: number }[];
  costliest: Costliest | undefined;
}

export function profileOf(profiler: Profiler): Profile {
  const frames = profiler.frames();
  const values = new Float32Array(frames.length);
  /** Leaves each tick's figure in `values`. */
  const meanOf = (pick: (frame: Frame) => number) => {
    let [sum, index] = [0, 0];
    for (const frame of frames) {
      const value = pick(frame);
      values[index++] = value;
      sum += value;
    }
    return sum / Math.max(1, frames.length);
  };
  const spreadOf = (pick: (frame: Frame) => number): Spread => {
    const mean = meanOf(pick);
    values.sort();
    const at = (share: number) => values[Math.ceil(share * values.length) - 1] ?? 0;
    return { p50: at(0.5), p99: at(0.99), max: at(1), mean };
  };
  const systems = profiler.systems.map((name, index) => ({
    name,
    ...spreadOf(({ ms }) => ms[index] ?? 0),
    entities: meanOf(({ entities }) => entities[index] ?? 0),
  }));
  return {
    ticks: frames.length,
    stepMs: profiler.stepMs,
    total: spreadOf(({ totalMs }) => totalMs),
    lateness: spreadOf(({ latenessMs }) => latenessMs),
    gc: spreadOf(({ gcMs }) => gcMs),
    slowTicks: profiler.totals.slowTicks,
    systems: systems.sort((a, b) => b.mean - a.mean),
  };
}

export function reportOf(profiler: Profiler, { ms, entities, startedMs: _, ...frame }: Frame): TickReport {
  const systems = ms.map((time, at) => ({ name: profiler.systems[at] ?? "", ms: time, entities: entities[at] ?? 0 }));
  return { ...frame, systems: systems.sort((a, b) => b.ms - a.ms) };
}

const inMs = (ms: number) => `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
const describeSpread = ({ p50, p99, max }: Spread) => `p50 ${inMs(p50)}, p99 ${inMs(p99)}, max ${inMs(max)}`;

export function describeTick({ tick, totalMs, latenessMs, systems, costliest = {} }: TickReport): string {
  const causes = Object.entries({ system: systems, ...costliest }).flatMap(([kind, [dearest]]) =>
    dearest ? `${kind} ${dearest.name} (${inMs(dearest.ms)})` : [],
  );
  return `Tick ${tick} took ${inMs(totalMs)}, ${inMs(latenessMs)} late. Costliest: ${causes.join(", ")}.`;
}

/** A few lines of text, with as many of the dearest systems as asked for. */
export const describeProfile = (profile: Profile, systems: number): string[] => [
  `The last ${profile.ticks} ticks, of ${inMs(profile.stepMs)} each: ${describeSpread(profile.total)}.`,
  `Lateness: ${describeSpread(profile.lateness)}. Garbage collection: max ${inMs(profile.gc.max)}.`,
  ...profile.systems
    .slice(0, systems)
    .map((system) => `${system.name}: ${describeSpread(system)}, ${Math.round(system.entities)} entities`),
  `Slow ticks since the start: ${profile.slowTicks}.`,
];
