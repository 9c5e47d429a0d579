// Runs the command as its user would. Plain JavaScript, since the scripts in .ci use it too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const BUILT = fileURLToPath(new URL("../../packages/server/bin/shardwright.mjs", import.meta.url));
const LONGEST_RUN_MS = 600_000;

/** `ended` resolves to the exit code and all that it printed. `program` is the checkout's command unless given. */
export function start(args, { program = BUILT, cwd, input = "", timeout = LONGEST_RUN_MS } = {}) {
  const child = spawn(process.execPath, [program, ...args], { cwd, timeout, killSignal: "SIGKILL" });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([code]) => ({ code, output }));
  return {
    pid: child.pid,
    ended,
    /** Resolves to the match, once it has printed one. */
    printed: (pattern) =>
      new Promise((resolve, reject) => {
        const look = () => pattern.test(output) && resolve(pattern.exec(output));
        for (const stream of [child.stdout, child.stderr]) stream.on("data", look);
        ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${output}`)));
        look();
      }),
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

export const run = (args, options) => start(args, options).ended;

export const FREE_PORTS = ["--login-port", "0", "--console-port", "0"];

/** A server on free loopback ports, once players can log in. */
export async function serve(args, options) {
  const server = start(["serve", ...FREE_PORTS, ...args], options);
  const [, port] = await server.printed(/ready for players, on UDP [\d.]+:(\d+)/);
  return { ...server, port };
}
