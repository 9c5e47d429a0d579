import { type Profiler, startTicker } from "@shardwright/engine";
import type { Content, ContentChanges } from "@shardwright/schema/content";
import type { Logs } from "@shardwright/schema/log";
import type { TickInput, Wire } from "@shardwright/schema/tick";
import type { Feature } from "@shardwright/systems/core/feature";
import type { Settings, World } from "@shardwright/systems/core/world";
import { createGame, swapContent, tick } from "@shardwright/systems/game";
import type { Mailroom } from "./mailroom.ts";

/** Sees everything that enters the world, in order. */
export interface Witness {
  starting(start: { settings: Settings; content: Content; nowMs: number }): void;
  asked(id: number, service: string): void;
  ticking(world: World, nowMs: number, inputs: readonly TickInput[]): void;
  ticked(world: World): void;
  reloading(before: Content, after: Content, changes: ContentChanges): void;
}

export interface HostOptions {
  witness?: Witness | undefined;
  features: readonly Feature[];
  content: Content;
  settings: Settings;
  mailroom: Mailroom;
  gateway: { wire: Wire; drain(onInput: (input: TickInput) => void): void };
  logs: Logs;
  profiler: Profiler;
}

export interface Host {
  readonly world: World;
  swapContent(content: Content, changes: ContentChanges): void;
  /** Resolves after the first tick at whose end the test holds, or with false after `limitMs`. */
  until(test: (world: World) => boolean, limitMs: number): Promise<boolean>;
  stop(): void;
}

/** The time of day, on a clock that never steps back. */
const timeOfDay = () => Math.round(performance.timeOrigin + performance.now());

/** Runs the world against the real clock. */
export function startHost(options: HostOptions): Host {
  const { features, content, settings, mailroom, gateway, logs, profiler, witness } = options;
  const ports = {
    wire: gateway.wire,
    logs,
    meter: profiler,
    ask(id: number, service: string, request: unknown) {
      witness?.asked(id, service);
      mailroom.ask(id, service, request);
    },
    announce: mailroom.announce.bind(mailroom),
  };
  const start = { content, settings, nowMs: timeOfDay() };
  witness?.starting(start);
  const world = createGame({ features, ports, ...start });
  const watchers = new Set<() => void>();
  const stop = startTicker(settings.stepMs, (latenessMs) => {
    const nowMs = timeOfDay();
    profiler.beginTick(world.clock.tick + 1, nowMs, latenessMs);
    const started = profiler.start();
    const inputs = mailroom.takeInputs();
    gateway.drain((input) => inputs.push(input));
    witness?.ticking(world, nowMs, inputs);
    profiler.system("receive", started, inputs.length);
    tick(world, nowMs, inputs);
    witness?.ticked(world);
    profiler.endTick();
    for (const watch of watchers) watch();
  });
  const until: Host["until"] = (test, limitMs) =>
    new Promise((resolve) => {
      const endMs = timeOfDay() + limitMs;
      const watch = () => {
        const holds = test(world);
        if (!holds && timeOfDay() < endMs) return;
        watchers.delete(watch);
        resolve(holds);
      };
      watchers.add(watch);
    });
  const swap: Host["swapContent"] = (next, changes) => {
    witness?.reloading(world.content, next, changes);
    swapContent(world, next, changes);
  };
  return { world, until, stop, swapContent: swap };
}
