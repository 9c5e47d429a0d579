import { existsSync } from "node:fs";
import { describeProfile, describeTick, Profiler, profileOf, reportOf } from "@shardwright/engine";
import type { Config } from "@shardwright/schema/config";
import { silentLogs } from "@shardwright/schema/log";
import { UserError } from "@shardwright/schema/user-error";
import { createScripting } from "@shardwright/scripting";
import { clustered } from "@shardwright/systems/cluster/index";
import { schedule } from "@shardwright/systems/schedule";
import { version } from "../../../../package.json";
import { tailLogs } from "../console/log-tail.ts";
import { contentSources } from "../packs.ts";
import type { Header } from "./format.ts";
import { openPastContent } from "./past-content.ts";
import { readHeader } from "./reader.ts";
import { type Outcome, rerun } from "./rerun.ts";

/** The profile covers the last hour of play. */
const PROFILED_MS = 3_600_000;
const SLOW_TICKS_TOLD = 5;

function recordedFolders({ packs, localPack }: Header): string[] {
  const missing = packs.find((folder) => !existsSync(folder));
  if (missing) throw new UserError(`The recording's pack ${missing} is not here. Name each pack's place with --pack.`);
  return existsSync(localPack) ? [...packs, localPack] : packs;
}

/** Reruns a recording, and prints how it went. With `untilTick` it then serves the console until interrupted. */
export async function replay(path: string, config: Config, untilTick?: number): Promise<void> {
  const header = await readHeader(path);
  const sources = contentSources(config);
  const folders = config.packs.length > 0 ? sources.packs : recordedFolders(header);
  const [packs, scripting] = await Promise.all([openPastContent(folders, sources.cacheDir), createScripting()]);
  try {
    const { stepMs } = header.settings;
    const profiler = new Profiler({ stepMs, keptTicks: Math.ceil(PROFILED_MS / stepMs) });
    const { logs, logTail } = tailLogs(silentLogs);
    const isSameData = packs.hash === header.contentHash;
    const isOnOtherData = config.packs.length > 0 && !isSameData;
    const alone = schedule(scripting.features);
    const features = header.settings.isClustered ? clustered(alone) : alone;
    const startedMs = performance.now();
    const outcome = await rerun({
      path,
      header,
      packs,
      profiler,
      logs,
      features,
      isOnOtherData,
      untilTick: untilTick ?? Infinity,
    });
    const { clock } = outcome.world;
    const [played, took] = [(clock.nowMs - header.nowMs) / 1000, (performance.now() - startedMs) / 1000];
    const lines = [
      `Replayed ${clock.tick} ticks, ${played.toFixed(1)} s of play, in ${took.toFixed(1)} s: ${(played / took).toFixed(0)} times as fast.`,
      ...(outcome.end === "cutOff" ? [`The recording is cut off after tick ${clock.tick}.`] : []),
      isOnOtherData
        ? "These packs differ from the recorded ones, so the hash was not checked."
        : verdict(outcome, header, isSameData),
      ...describeProfile(profileOf(profiler), profiler.systems.length),
      ...profiler.slowFrames.slice(-SLOW_TICKS_TOLD).map((frame) => describeTick(reportOf(profiler, frame))),
    ];
    console.log(lines.join("\n"));
    if (!isOnOtherData && outcome.divergedTick !== undefined) process.exitCode = 1;
    if (untilTick === undefined) return;

    const [{ serveConsole }, { viewOf }] = await Promise.all([
      import("../console/index.ts"),
      import("../console/world-view.ts"),
    ]);
    const web = await serveConsole(config, { profiler, logs, logTail, world: viewOf(outcome.world) });
    const interrupted = new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
    console.log(`\nThe world stands at tick ${clock.tick}. Ctrl-C stops.\n  Console: ${web.link}`);
    await interrupted;
    await web.close();
  } finally {
    await packs.close();
  }
}

function verdict(
  { agreedTick, divergedTick, unrecordedReloadTick }: Outcome,
  header: Header,
  isSameData: boolean,
): string {
  if (divergedTick === undefined)
    return `The world's hash matched the recording's at every check, up to tick ${agreedTick}.`;
  const causes = [
    header.release !== version && `It was recorded by release ${header.release}.`,
    unrecordedReloadTick !== undefined && `The reload after tick ${unrecordedReloadTick} was too large to record.`,
    !isSameData && "The packs have changed since it began.",
  ];
  return [
    `The world's hash DIFFERS from the recording's between ticks ${agreedTick} and ${divergedTick}.`,
    ...causes.filter(Boolean),
  ].join(" ");
}
