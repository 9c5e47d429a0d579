import { type ChildProcess, fork } from "node:child_process";
import { setPriority } from "node:os";
import type { BotCrowd } from "@shardwright/console";
import type { Logger } from "@shardwright/schema/log";
import { messageOf } from "@shardwright/schema/user-error";
import { builtFile } from "../worker-file.ts";

const MOST_BOTS = 500;
const STAY_SECONDS = 86_400;
/** Bots yield the processor to the server that they visit. */
const NICENESS = 5;
const KEPT_ERROR_TEXT = 1000;

/** Runs `shardwright bots` in a process of its own, which also ends if this one dies. */
export function createBots(address: string, port: number, log: Logger) {
  let child: ChildProcess | undefined;
  let crowd: BotCrowd = { wanted: 0, most: MOST_BOTS };

  function start(count: number): ChildProcess {
    const flags = Object.entries({ address, port, count, seconds: STAY_SECONDS });
    const args = ["bots", ...flags.map(([name, value]) => `--${name}=${value}`)];
    const started = fork(builtFile("main.js"), args, { execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
    let said = "";
    started.stderr?.on("data", (text) => {
      said = (said + text).slice(-KEPT_ERROR_TEXT);
    });
    function ended(cause: string): void {
      if (child !== started) return;
      const problem = cause ? `The bots have stopped: ${cause.replace(/^error: /, "").trim()}` : undefined;
      [child, crowd] = [undefined, { wanted: 0, most: MOST_BOTS, problem }];
      if (problem) log.warning(problem);
    }
    try {
      if (started.pid) setPriority(started.pid, NICENESS);
    } catch (error) {
      log.debug(`The bots keep their priority: ${messageOf(error)}`);
    }
    return started.on("error", (error) => ended(error.message)).on("close", (code) => ended(code ? said : ""));
  }

  return {
    read: () => crowd,
    set(count: number): void {
      crowd = { wanted: count, most: MOST_BOTS };
      if (count === 0) {
        child?.kill(); // They log out first.
        child = undefined;
      } else if (child) child.send({ count });
      else child = start(count);
    },
    /** By now the server has logged them out, and would not answer their goodbyes. */
    close(): void {
      child?.kill("SIGKILL");
      child = undefined;
    },
  };
}
