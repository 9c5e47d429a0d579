import { type Profiler, startTicker } from "@shardwright/engine";
import type { Content, ContentChanges } from "@shardwright/schema/content";
import type { Logs } from "@shardwright/schema/log";
import type { TickInput, Wire } from "@shardwright/schema/tick";
import type { Feature } from "@shardwright/systems/core/feature";
import type { Settings, World } from "@shardwright/systems/core/world";
import { createGame, swapContent, tick } from "@shardwright/systems/game";
import type { Mailroom } from "./mailroom.ts";

export interface HostOptions {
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
export function startHost({ features, content, settings, mailroom, gateway, logs, profiler }: HostOptions): Host {
  const ports = {
    wire: gateway.wire,
    logs,
    meter: profiler,
    ask: mailroom.ask.bind(mailroom),
    announce: mailroom.announce.bind(mailroom),
  };
  const world = createGame({ features, content, settings, ports, nowMs: timeOfDay() });
  const watchers = new Set<() => void>();
  const stop = startTicker(settings.stepMs, (latenessMs) => {
    const nowMs = timeOfDay();
    profiler.beginTick(world.clock.tick + 1, nowMs, latenessMs);
    const started = profiler.start();
    const inputs = mailroom.takeInputs();
    gateway.drain((input) => inputs.push(input));
    profiler.system("receive", started, inputs.length);
    tick(world, nowMs, inputs);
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
  return { world, until, stop, swapContent: (next, changes) => swapContent(world, next, changes) };
}
