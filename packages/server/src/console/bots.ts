import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setPriority } from "node:os";
import type { BotCrowd } from "@shardwright/console";
import type { Logger } from "@shardwright/schema/log";
import { builtFile } from "../worker-file.ts";

const MOST_BOTS = 500;
/** Bots yield the processor to the server that they visit. */
const NICENESS = 10;
const KEPT_ERROR_TEXT = 1000;

/** Runs `shardwright bots` in a process of its own, which ends when its line to this one does. */
export function createBots(address: string, port: number, log: Logger) {
  let child: ChildProcess | undefined;
  let crowd: BotCrowd = { wanted: 0, most: MOST_BOTS };

  function start(count: number): ChildProcess {
    const args = ["bots", "--address", address, "--port", String(port), "--count", String(count)];
    const started = fork(builtFile("main.js"), args, { execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
    let said = "";
    started.stderr?.on("data", (text) => {
      said = (said + text).slice(-KEPT_ERROR_TEXT);
    });
    const ended = (cause: string) => {
      if (child !== started) return;
      child = undefined;
      crowd = { wanted: 0, most: MOST_BOTS, problem: `The bots have stopped. ${cause}`.trim() };
      log.warning(crowd.problem ?? "");
    };
    started.on("spawn", () => started.pid && setPriority(started.pid, NICENESS));
    return started.on("error", (error) => ended(error.message)).on("close", () => ended(said));
  }

  return {
    read: () => crowd,
    set(count: number): void {
      crowd = { wanted: count, most: MOST_BOTS };
      if (count === 0) {
        if (child?.connected) child.disconnect();
        child = undefined;
      } else if (child) child.send({ count });
      else child = start(count);
    },
    async close(): Promise<void> {
      const last = child;
      child = undefined;
      if (last?.kill("SIGKILL")) await once(last, "exit");
    },
  };
}
