import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { run, start } from "../../support/process.mjs";
import { atLeast, atMost, figure } from "./figures.ts";
import { LONGEST_ROW_MS, startRig } from "./rig.ts";

/** From the last entry to the first measurement, as the probe waits. */
const SETTLE_SECONDS = 5;
/** V8 collects and shrinks its heaps once, some seconds after a start. */
const IDLE_SETTLE_SECONDS = 20;
const PLAYERS_PER_ZONE = 50;

const asArguments = (flags) => Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, String(value)]);

async function withRig(place, work) {
  const rig = await startRig(place);
  try {
    return await work(rig);
  } finally {
    await rig.stop();
  }
}

/** A row that the outside probe plays. It reads the server's CPU and memory itself. */
const probed = (players, loss, judge) => async (setting) => {
  const program = join(setting.shared, "probe/crowd.mjs");
  if (!existsSync(program)) return [figure("skipped", `there is no ${program}`)];
  const flags = { players, loss, seconds: setting.isFull ? 20 : 8 };
  const { code, output } = await withRig(setting, ({ port, pid }) => {
    return run(asArguments({ ...flags, port, pid }), { program });
  });
  if (code !== 0) throw new Error(output);
  const result = JSON.parse(output);
  return [
    atLeast("entered", result.entered - result.dropped, players),
    atLeast("chat delivered", 100 * result.chatDelivered, 100, "%"),
    ...judge(result),
    figure("the probe's cores", result.probeCores),
    ...result.faults.map((fault) => figure("fault", fault)),
  ];
};

/** A row that `shardwright bots` plays. Its report of 0 seconds says that the count has begun. */
const played = (count, options, fullSeconds, judge) => (setting) =>
  withRig(setting, async ({ port, watch }) => {
    const seconds = setting.seconds ?? (setting.isFull ? fullSeconds : 15);
    const flags = { port, count, seconds, settle: SETTLE_SECONDS, seed: count, ...options };
    const crowd = start(["bots", "--json", ...asArguments(flags)], { timeout: LONGEST_ROW_MS });
    try {
      await crowd.printed(/"seconds":0,/);
      const server = await watch(seconds);
      const bots = JSON.parse((await crowd.ended).output.trim().split("\n").at(-1));
      return [
        atLeast("entered, and not dropped", bots.present, count),
        figure("entry, median", bots.enterMs?.p50, " ms"),
        atLeast("chat delivered", 100 * bots.chatDelivered, 100, "%"),
        figure("copies of chat that never came", bots.chatMissing),
        figure("chat, median", bots.chatMs?.p50, " ms"),
        atMost("chat, p99", bots.chatMs?.p99, 200, " ms"),
        figure("tick, median", server.tickMs.p50, " ms"),
        atMost("tick, p99", server.tickMs.p99, 25, " ms"),
        figure("cores", server.cores),
        atMost("memory at most", server.mostMiB, 1536, " MiB"),
        ...judge(server, bots),
        figure("the bots' cores", bots.botCores),
        ...bots.faults.map((fault) => figure("fault", fault)),
      ];
    } finally {
      await crowd.stop();
    }
  });

const spreadOut = (count, fullSeconds) =>
  played(count, { zones: count / PLAYERS_PER_ZONE }, fullSeconds, (server, bots) => [
    figure("memory, by fifths of the run", `${server.trendMiB.join(", ")} MiB`),
    figure("cores for each 1,000", (1000 * server.cores) / count),
    figure("zones", bots.zones),
    figure(
      `done in ${bots.seconds} s`,
      ["moves", "lines", "kills", "deaths", "loots", "harvests", "pieces", "zoneChanges"]
        .map((deed) => `${bots[deed]} ${deed}`)
        .join(", "),
    ),
  ]);

export const crowdRows = {
  idle: {
    work: "Idle, starter world",
    measure: ({ data, isFull }) =>
      withRig({ data: `${data}-starter` }, async ({ watch }) => {
        await sleep(IDLE_SETTLE_SECONDS * 1000);
        const { cores, mostMiB } = await watch(isFull ? 30 : 5);
        return [atMost("cores", cores, 0.02), figure("memory", mostMiB, " MiB")];
      }),
  },
  probe25: {
    work: "The probe: 25 on one beach",
    measure: probed(25, 0, ({ serverCores, enterMs, chatMs, movesSeen, rssMiB }) => [
      atMost("cores", serverCores, 0.12),
      atMost("entry, median", enterMs.p50, 1000, " ms"),
      figure("chat, median / p99", `${chatMs.p50} / ${chatMs.p99} ms`),
      figure("moves seen", 100 * movesSeen, "%"),
      figure("memory", rssMiB, " MiB"),
    ]),
  },
  probe200: {
    work: "The probe: 200 on one beach",
    measure: probed(200, 0, ({ serverCores, enterMs, chatMs, movesSeen, rssMiB }) => [
      figure("entry, median", enterMs.p50, " ms"),
      atMost("chat, median", chatMs.p50, 60, " ms"),
      atMost("chat, p99", chatMs.p99, 200, " ms"),
      atLeast("moves seen", 100 * movesSeen, 95, "%"),
      atMost("cores", serverCores, 0.6),
      atMost("memory", rssMiB, 900, " MiB"),
    ]),
  },
  loss: {
    work: "The probe: 25 on one beach, with 5% loss",
    measure: probed(25, 0.05, ({ chatMs, enterMs, movesSeen, serverCores }) => [
      figure("entry, median", enterMs.p50, " ms"),
      figure("chat, median", chatMs.p50, " ms"),
      atMost("chat, p99", chatMs.p99, 750, " ms"),
      figure("moves seen", 100 * movesSeen, "%"),
      figure("cores", serverCores),
    ]),
  },
  beach500: { work: "Bots: 500 on one beach", measure: played(500, { behaviour: "beach" }, 60, () => []) },
  world200: { work: "Bots: 200 over 4 zones", measure: spreadOut(200, 60) },
  world1000: { work: "Bots: 1,000 over 20 zones", measure: spreadOut(1000, 60) },
  world2000: { work: "Bots: 2,000 over 40 zones", measure: spreadOut(2000, 600) },
};
