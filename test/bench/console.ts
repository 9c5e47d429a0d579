// What an open console costs the tick's thread, view by view: node test/run.mjs test/bench/console.ts [PLAYERS] [PACK]
// A whole server, bots added through the console, and the page in Chromium. Linux only, for the thread's CPU time.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { openBrowser } from "../support/browser.ts";
import { startTestServer } from "../support/server.ts";

const MEASURE_MS = 6000;
const SETTLE_MS = 2000;
const ENTER_LIMIT_MS = 300_000;
const VIEWS = ["tick", "map", "players", "server", "tunables", "log"];

const [players = "500", pack] = process.argv.slice(2);
const stage = await startTestServer({ pack: pack && [pack], set: ["accounts.defaultRole=player"] });
const { link } = stage.server.console;
const { totals } = stage.world.meter;
const online = () => stage.world.resources.players.byCharacter.size;
const threadCpuMs = () => Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e6;

/** Means per tick: its own length, and the thread's CPU time, which includes the work between ticks. */
async function sample() {
  await sleep(SETTLE_MS);
  const read = () => [totals.tick.count, totals.tick.sumMs, threadCpuMs()];
  const before = read();
  await sleep(MEASURE_MS);
  const [ticks, tickMs, cpuMs] = read().map((value, at) => value - before[at]);
  return { tickMs: tickMs / ticks, cpuMs: cpuMs / ticks };
}

const browser = await openBrowser();
try {
  await fetch(link.replace("/?", "/api/bots?"), { method: "POST", body: JSON.stringify({ count: Number(players) }) });
  if (!(await stage.server.host.until(() => online() >= Number(players), ENTER_LIMIT_MS))) {
    throw new Error(`Only ${online()} of ${players} bots came in.`);
  }
  await sleep(5 * SETTLE_MS);
  // The crowd's own cost drifts, so each view is set against the mean of the closed console before and after it.
  let before = await sample();
  console.log(`${online()} players. Closed: tick ${before.tickMs.toFixed(2)} ms, thread ${before.cpuMs.toFixed(2)} ms`);
  const page = await browser.newPage();
  for (const view of VIEWS) {
    await page.goto(`${link}#${view}`);
    const open = await sample();
    await page.goto("about:blank");
    const after = await sample();
    const added = (key) => (open[key] - (before[key] + after[key]) / 2).toFixed(2);
    console.log(`${view} adds ${added("tickMs")} ms to the tick, and ${added("cpuMs")} ms of CPU a tick to its thread`);
    before = after;
  }
} finally {
  await browser.close();
  await stage.stop();
}
