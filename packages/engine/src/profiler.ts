import { Charges, type Costliest } from "./charges.ts";
import { Histogram } from "./histogram.ts";
import type { CostKind, Meter } from "./meter.ts";

const KEPT_SLOW_TICKS = 200;
/** A tick this many times the recent mean is a spike, and keeps who was charged for it. */
const SPIKE_FACTOR = 1.5;
const SHORTEST_SPIKE_MS = 0.5;
const MEAN_OVER_TICKS = 20;
/** Systems' histograms are filled from this many ticks at once, which spares each tick a cache miss per system. */
const TICKS_PER_TALLY = 32;

/** One tick's timings. `ms` and `entities` are in the order of `Profiler.systems`. */
export interface Frame {
  tick: number;
  /** The time of day. */
  atMs: number;
  /** On the profiler's own clock. */
  startedMs: number;
  totalMs: number;
  latenessMs: number;
  /** Garbage collection during the tick, or since the one before. */
  gcMs: number;
  isSlow: boolean;
  readonly ms: number[];
  readonly entities: number[];
  /** Only a spike or a slow tick has it. */
  costliest: Costliest | undefined;
}

export interface ProfilerOptions {
  /** A tick is slow if it takes half of this, or starts all of it late. */
  stepMs: number;
  /** A minute's worth, unless given. */
  keptTicks?: number;
  now?(): number;
  onSlow?(frame: Frame): void;
}

const emptyFrame = (): Frame => ({
  tick: 0,
  atMs: 0,
  startedMs: 0,
  totalMs: 0,
  latenessMs: 0,
  gcMs: 0,
  isSlow: false,
  ms: [],
  entities: [],
  costliest: undefined,
});

/** Keeps the timings of the last ticks. It only writes numbers down; whoever reads them does the sums. */
export class Profiler implements Meter {
  readonly stepMs: number;
  /** In the order in which they first ran. */
  readonly systems: string[] = [];
  /** Oldest first. */
  readonly slowFrames: Frame[] = [];
  /** These count from the start. */
  readonly totals = {
    tick: new Histogram(),
    lateness: new Histogram(),
    gc: new Histogram(),
    slowTicks: 0,
  };
  readonly #charges = new Charges();
  readonly #systemTimes: Histogram[] = [];
  readonly #ring: Frame[] = [];
  readonly #now: () => number;
  readonly #keptTicks: number;
  readonly #onSlow: ProfilerOptions["onSlow"];
  #frame = emptyFrame();
  #nextSystem = 0;
  /** When the last system ended, until the next one starts from it; otherwise -1. It saves a look at the clock. */
  #handoverMs = -1;
  #talliedTicks = 0;
  #meanMs = 0;
  #gcSinceTickMs = 0;

  constructor({
    stepMs,
    keptTicks = Math.ceil(60_000 / stepMs),
    now = performance.now.bind(performance),
    onSlow,
  }: ProfilerOptions) {
    this.#onSlow = onSlow;
    this.stepMs = stepMs;
    this.#now = now;
    this.#keptTicks = keptTicks;
  }

  beginTick(tick: number, atMs: number, latenessMs = 0): void {
    const slot = this.totals.tick.count % this.#keptTicks;
    const oldest = this.#ring[slot];
    const frame = oldest && !oldest.isSlow ? oldest : emptyFrame();
    this.#ring[slot] = this.#frame = frame;
    frame.tick = tick;
    frame.atMs = atMs;
    frame.latenessMs = latenessMs;
    frame.gcMs = this.#gcSinceTickMs;
    this.#gcSinceTickMs = this.#nextSystem = 0;
    this.#charges.clear();
    frame.startedMs = this.#handoverMs = this.#now();
  }

  start(): number {
    const handoverMs = this.#handoverMs;
    this.#handoverMs = -1;
    return handoverMs < 0 ? this.#now() : handoverMs;
  }

  system(name: string, started: number, entities: number): void {
    this.#handoverMs = this.#now();
    const ms = this.#handoverMs - started;
    const index = this.systems[this.#nextSystem] === name ? this.#nextSystem : this.#addSystem(name);
    this.#nextSystem = index + 1;
    this.#frame.ms[index] = ms;
    this.#frame.entities[index] = entities;
  }

  charge(kind: CostKind, name: string, started: number): void {
    this.#charges.add(kind, name, this.#now() - started);
  }

  endTick(): void {
    const frame = this.#frame;
    const totalMs = this.start() - frame.startedMs;
    frame.totalMs = totalMs;
    frame.isSlow = totalMs >= this.stepMs / 2 || frame.latenessMs >= this.stepMs;
    const isSpike = totalMs >= Math.max(SHORTEST_SPIKE_MS, SPIKE_FACTOR * this.#meanMs);
    frame.costliest = frame.isSlow || isSpike ? this.#charges.costliest() : undefined;
    this.#meanMs += (totalMs - this.#meanMs) / Math.min(MEAN_OVER_TICKS, this.totals.tick.count + 1);
    this.totals.tick.add(totalMs);
    this.totals.lateness.add(frame.latenessMs);
    if (this.totals.tick.count - this.#talliedTicks >= Math.min(TICKS_PER_TALLY, this.#keptTicks)) this.systemTimes();
    if (frame.isSlow) {
      this.totals.slowTicks++;
      if (this.slowFrames.push(frame) > KEPT_SLOW_TICKS) this.slowFrames.shift();
      this.#onSlow?.(frame);
    }
  }

  /** The runtime reports a collection only afterwards, so this finds the tick that it held up. */
  noteCollection(startedMs: number, ms: number): void {
    this.totals.gc.add(ms);
    let heldUp: Frame | undefined;
    for (let age = 1; age <= this.#ring.length; age++) {
      const frame = this.#ring[(this.totals.tick.count - age) % this.#keptTicks];
      if (!frame || frame.startedMs + frame.totalMs <= startedMs) break;
      heldUp = frame;
    }
    if (heldUp) heldUp.gcMs += ms;
    else this.#gcSinceTickMs += ms;
  }

  /** The kept ticks, oldest first. Read them at once: a later tick reuses them. */
  frames(): Frame[] {
    const oldest = this.totals.tick.count % this.#keptTicks;
    return this.#ring.slice(oldest).concat(this.#ring.slice(0, oldest));
  }

  /** Since the start, in the order of `systems`. */
  systemTimes(): readonly Histogram[] {
    while (this.#talliedTicks < this.totals.tick.count) {
      this.#ring[this.#talliedTicks++ % this.#keptTicks]?.ms.forEach((ms, index) => {
        this.#systemTimes[index]?.add(ms);
      });
    }
    return this.#systemTimes;
  }

  #addSystem(name: string): number {
    const known = this.systems.indexOf(name, this.#nextSystem);
    if (known >= 0) return known;
    this.#systemTimes.push(new Histogram());
    return this.systems.push(name) - 1;
  }
}
