import { setTimeout as sleep } from "node:timers/promises";
import type { Profiler } from "@shardwright/engine";
import { Hono } from "hono";
import type { Env } from "./access.ts";
import type { Subject } from "./subject.ts";

const LONGEST_PROFILE_SECONDS = 60;
/** Shorter turns are left out of a trace, which they would fill without being seen. */
const SHORTEST_SPAN_MS = 0.005;

const attachment = (name: string) => ({ "Content-Disposition": `attachment; filename="${name}"` });

/** The kept ticks in the Trace Event format. Systems run back to back, so each starts where the last one ended. */
function traceOf(profiler: Profiler) {
  const micro = (ms: number) => Math.round(ms * 1000);
  const span = (name: string, from: number, to: number, args: object) => {
    return { name, ph: "X", pid: 1, tid: 1, ts: micro(from), dur: micro(to) - micro(from), args };
  };
  const events = profiler.frames().flatMap(({ startedMs, ms, entities, ...frame }) => {
    const { tick, latenessMs, gcMs, costliest } = frame;
    const args = { tick, at: new Date(frame.atMs).toISOString(), latenessMs, gcMs, costliest };
    let endMs = startedMs;
    const systems = ms.flatMap((time, at) => {
      const fromMs = endMs;
      endMs += time;
      return time < SHORTEST_SPAN_MS ? [] : span(profiler.systems[at] ?? "", fromMs, endMs, { entities: entities[at] });
    });
    return [span(frame.isSlow ? "slow tick" : "tick", startedMs, startedMs + frame.totalMs, args), ...systems];
  });
  const title = { name: "thread_name", ph: "M", pid: 1, tid: 1, args: { name: "Shardwright tick" } };
  return { displayTimeUnit: "ms", traceEvents: [title, ...events] };
}

/** Ends early if whoever asked has gone. */
async function sampleCpu(seconds: number, signal: AbortSignal): Promise<object> {
  const session = new (await import("node:inspector/promises")).Session();
  session.connect();
  try {
    await session.post("Profiler.enable");
    await session.post("Profiler.start");
    await sleep(seconds * 1000, undefined, { signal }).catch(() => {});
    return (await session.post("Profiler.stop")).profile;
  } finally {
    session.disconnect();
  }
}

export function downloadRoutes({ profiler, logs, live }: Subject) {
  let isSampling = false;
  return new Hono<Env>()
    .get("/trace.json", async (c) => {
      logs("STAFF").info(`${c.var.staff.name} took a trace of the last ticks`);
      await live?.afterTick();
      return c.json(traceOf(profiler), 200, attachment("shardwright-trace.json"));
    })
    .get("/profile.cpuprofile", async (c) => {
      const seconds = Number(c.req.query("seconds") ?? 5);
      if (!(seconds > 0 && seconds <= LONGEST_PROFILE_SECONDS)) {
        return c.text(`seconds must be above 0 and at most ${LONGEST_PROFILE_SECONDS}.`, 400);
      }
      if (isSampling) return c.text("A CPU profile is being taken already.", 409);
      logs("STAFF").info(`${c.var.staff.name} took a CPU profile of ${seconds} s`);
      isSampling = true;
      try {
        return c.json(await sampleCpu(seconds, c.req.raw.signal), 200, attachment("shardwright.cpuprofile"));
      } finally {
        isSampling = false;
      }
    });
}
