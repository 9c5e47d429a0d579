import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const program = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "nats-server"))
  .find((file) => existsSync(file));

/** For `describe.skipIf`. Always true in CI, where a missing NATS must fail. */
export const hasNats = Boolean(program || process.env.CI === "true");
if (!hasNats) console.warn("Skipping the tests on NATS: install nats-server.");

function launch(port, flags) {
  if (!program) throw new Error("NATS is missing: install nats-server.");
  const child = spawn(program, ["-a", "127.0.0.1", "-p", String(port), ...flags], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(child, "exit");
  let output = "";
  return new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => {
      output += text;
      const found = /client connections on [\d.]+:(\d+)[\s\S]*Server is ready/.exec(output);
      if (found) resolve({ child, exited, port: found[1] });
    });
    exited.then(() => reject(new Error(`NATS did not start:\n${output}`)));
  });
}

/** A NATS server of its own on a free loopback port, which can be stopped and started again. */
export async function startNats(...flags) {
  let running = await launch(-1, flags);
  return {
    url: `nats://127.0.0.1:${running.port}`,
    pid: () => running.child.pid,
    async stop() {
      running.child.kill("SIGKILL");
      await running.exited;
    },
    async start() {
      running = await launch(running.port, flags);
    },
  };
}
