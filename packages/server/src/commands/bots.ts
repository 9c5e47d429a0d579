import { setTimeout as sleep } from "node:timers/promises";
import type { CrowdReport } from "@shardwright/bot";
import { UserError } from "@shardwright/schema/user-error";
import { type Command, Option } from "commander";
import { yieldToTheServer } from "../runtime.ts";
import { newCommand, serverPort, wholeNumber } from "./frame.ts";

const MOST_SECONDS = 86_400;
const PROGRESS_MS = 10_000;

interface Flags {
  host: string;
  port: number;
  count: number;
  behaviour: "world" | "beach";
  zones: number;
  client: number[];
  seconds: number;
  settle: number;
  seed: number;
  password?: string;
  json?: boolean;
}

function describe(report: CrowdReport): string {
  const { present, zones, refused, dropped, chatMs, chatDelivered = 1, kills, loots, harvests, pieces } = report;
  return [
    `${present} bots in ${zones} ${zones === 1 ? "zone" : "zones"}, ${refused} refused, ${dropped} dropped`,
    chatMs && `chat ${(100 * chatDelivered).toFixed(2)}% delivered, median ${chatMs.p50} ms, p99 ${chatMs.p99} ms`,
    `${kills} kills, ${loots} loots, ${harvests} harvests, ${pieces} pieces`,
    `the bots take ${report.botCores} cores`,
    ...report.faults,
  ]
    .filter(Boolean)
    .join("; ");
}

/** A parent with an IPC channel may send `{ count }` to resize the crowd, and ends it by disconnecting. */
async function runBots({ host, count, client, seconds, settle, json, ...flags }: Flags): Promise<void> {
  if (seconds > MOST_SECONDS) throw new UserError(`--seconds must be at most ${MOST_SECONDS}.`);
  if (settle > MOST_SECONDS) throw new UserError(`--settle must be at most ${MOST_SECONDS}.`);
  yieldToTheServer();
  const stopper = new AbortController();
  const stopped = new Promise((resolve) => stopper.signal.addEventListener("abort", resolve));
  const stop = () => stopper.abort();
  process.once("SIGINT", stop).once("SIGTERM", stop).once("disconnect", stop);
  const { createCrowd } = await import("@shardwright/bot");
  const crowd = createCrowd({ ...flags, address: host, versions: client });
  const print = (report: CrowdReport) => console.log(json ? JSON.stringify(report) : describe(report));
  const progress = setInterval(() => print(crowd.report()), PROGRESS_MS);
  let deadline: NodeJS.Timeout | undefined;
  try {
    const entering = crowd.resize(count);
    process.on("message", (message: { count: number }) => crowd.resize(message.count).catch(stop));
    await Promise.race([entering, stopped]);
    const { entered, refused, faults } = crowd.report();
    if (entered === 0 && refused > 0) throw new UserError(`No bot could enter. ${faults[0]}`);
    await sleep(settle * 1000, undefined, { signal: stopper.signal }).catch(() => undefined);
    crowd.resetScore();
    print(crowd.report());
    deadline = setTimeout(stop, seconds * 1000);
    await stopped;
    await crowd.fallSilent();
    print(crowd.report());
  } finally {
    clearInterval(progress);
    clearTimeout(deadline);
    await crowd.stop();
    if (process.connected) process.disconnect();
  }
}

export const botsCommand = (): Command =>
  newCommand("bots", "Fill a server on this machine with a crowd", "bots --count 50", "bots --count 2000 --zones 40")
    .option("--host <address>", "the server's address, which must be a loopback one", "127.0.0.1")
    .option("--port <port>", "its login port", serverPort, 9100)
    .option("--count <bots>", "how many, up to 5000", wholeNumber, 25)
    .addOption(
      new Option("--behaviour <kind>", "walk, fight, loot, collect and chat, or circle on the beach and chat")
        .choices(["world", "beach"])
        .default("world"),
    )
    .option("--zones <count>", "how many zones to spread over, which needs a staff role", wholeNumber, 1)
    .option("--client <versions>", "client versions to take in turn", (list) => list.split(",").map(wholeNumber), [546])
    .option("--seconds <seconds>", "how long to play once all have entered", wholeNumber, 3600)
    .option("--settle <seconds>", "how long to play before that, and before counting afresh", wholeNumber, 0)
    .option("--seed <number>", "decides names and choices; the same seed plays the same characters", wholeNumber, 1)
    .addOption(new Option("--password <password>", 'of their accounts (default: "correct horse")').env("BOT_PASSWORD"))
    .option("--json", "print each report as a line of JSON")
    .action(runBots);
