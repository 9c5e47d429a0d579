import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../../support/process.mjs";

const SAMPLE_MS = 1000;
/** The profiler keeps a minute of ticks. */
const SAMPLES_PER_FETCH = 20;
const MS_PER_CLOCK_TICK = 10;
export const LONGEST_ROW_MS = 30 * 60_000;

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** A server in a process of its own, as its user would start it, with a way to measure it from outside. */
export async function startRig({ data, pack }) {
  const world = pack ? ["--pack", pack, "--set", "characters.startZone=QueensColony"] : [];
  const settings = ["--set", "accounts.defaultRole=admin"];
  const server = await serve(["--data", data, ...world, ...settings], { timeout: LONGEST_ROW_MS });
  const [, link] = await server.printed(/Console: +(\S+)/);
  const api = async (path, query = "") => (await fetch(`${link.replace("/?", `/api/${path}?`)}&${query}`)).json();
  const proc = (file) => readFileSync(`/proc/${server.pid}/${file}`, "utf8");
  const residentMiB = () => Math.round(Number(/VmRSS:\s+(\d+)/.exec(proc("status"))[1]) / 1024);
  function cpuMs() {
    const [user, system] = proc("stat").split(") ")[1].split(" ").slice(11, 13);
    return MS_PER_CLOCK_TICK * (Number(user) + Number(system));
  }

  /** Every tick's length, the CPU of all threads and the resident memory, over so many seconds. */
  async function watch(seconds) {
    const [ticks, memory] = [[], []];
    let lastTick = (await api("timeline")).frames.at(-1).tick;
    async function fetchTicks() {
      const { frames } = await api("timeline", `after=${lastTick}`);
      ticks.push(...frames.map(({ totalMs }) => totalMs));
      lastTick = frames.at(-1)?.tick ?? lastTick;
    }
    const before = { cpuMs: cpuMs(), atMs: performance.now() };
    for (let sample = 1; sample <= seconds; sample++) {
      await sleep(Math.max(0, before.atMs + sample * SAMPLE_MS - performance.now()));
      memory.push(residentMiB());
      if (sample % SAMPLES_PER_FETCH === 0 && sample < seconds) await fetchTicks();
    }
    const cores = (cpuMs() - before.cpuMs) / (performance.now() - before.atMs);
    await fetchTicks();
    const fifth = Math.ceil(memory.length / 5);
    return {
      cores,
      tickMs: { p50: quantile(ticks, 0.5), p99: quantile(ticks, 0.99) },
      mostMiB: Math.max(...memory),
      /** The median of each fifth of the run. */
      trendMiB: [0, 1, 2, 3, 4].map((part) => quantile(memory.slice(part * fifth, (part + 1) * fifth), 0.5)),
    };
  }

  return { pid: server.pid, port: Number(server.port), watch, stop: server.stop };
}
