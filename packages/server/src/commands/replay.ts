import type { Command } from "commander";
import { configFrom, newCommand, repeated, wholeNumber } from "./frame.ts";

export const replayCommand = (): Command =>
  newCommand(
    "replay",
    "Rerun a recording of the tick, with no network or database, and print its profile",
    "replay evening.rec",
    "replay evening.rec --until 5120",
  )
    .argument("<file>", "what serve --record wrote")
    .option("--pack <dir>", "rerun the same play on these packs instead; may be repeated", repeated)
    .option("--until <tick>", "stop after this tick, and serve the console there", wholeNumber)
    .option("--console-port <port>", "TCP port for that console (default: 9180)", wholeNumber)
    .option("--data <dir>", "folder for the cache of compiled packs (default: data)")
    .action(async (file: string, { until, ...flags }) => {
      const { replay } = await import("../replay/index.ts");
      await replay(file, { ...(await configFrom(flags)), packs: flags.pack ?? [] }, until);
    });
