import { type ChildProcess, fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { setPriority } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { BotCrowd } from "@shardwright/console";
import type { Logger } from "@shardwright/schema/log";
import { messageOf } from "@shardwright/schema/user-error";
import { builtFile } from "../worker-file.ts";

const MOST_BOTS = 500;
const STAY_SECONDS = 86_400;
/** Bots yield the processor to the server that they visit. */
const NICENESS = 5;
const KEPT_ERROR_TEXT = 1000;

/** Drawn once and kept, so that the same bots come back after a restart, and nobody else can play them. */
function passwordIn(data: string): string {
  const file = join(data, "bots.password");
  mkdirSync(data, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, randomBytes(18).toString("hex"), { mode: 0o600 });
  return readFileSync(file, "utf8");
}

/** Runs `shardwright bots` in a process of its own, which also ends if this one dies. */
export function createBots(address: string, port: number, data: string, log: Logger) {
  let child: ChildProcess | undefined;
  let crowd: BotCrowd = { wanted: 0, most: MOST_BOTS };

  function start(count: number): ChildProcess {
    const password = passwordIn(data);
    // The seed gives the names. It follows the password, and keeps clear of the low ones that people type.
    const seed = 100 + (crc32(password) % 2000);
    const flags = Object.entries({ host: address, port, count, seed, seconds: STAY_SECONDS });
    const args = ["bots", ...flags.map(([name, value]) => `--${name}=${value}`)];
    const env = { ...process.env, BOT_PASSWORD: password };
    const started = fork(builtFile("main.js"), args, { env, execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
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
      if (count === 0) {
        child?.kill(); // They log out first.
        child = undefined;
      } else if (child) child.send({ count });
      else child = start(count);
      crowd = { wanted: count, most: MOST_BOTS };
    },
    /** By now the server has logged them out, and would not answer their goodbyes. */
    close(): void {
      child?.kill("SIGKILL");
      child = undefined;
    },
  };
}
