import { readFileSync, rmSync } from "node:fs";
import { freshDataFolder } from "@shardwright/store/testing";
import { serve } from "../support/process.mjs";

/** Lends a server on the starter world, in a process of its own on free loopback ports. */
export async function withOwnServer(use) {
  const data = await freshDataFolder();
  const server = await serve(["--data", data]);
  const proc = (file) => readFileSync(`/proc/${server.pid}/${file}`, "utf8");
  const residentMiB = () => Math.round(Number(/VmRSS:\s*(\d+)/.exec(proc("status"))[1]) / 1024);
  function cpuMs() {
    const [user, system] = proc("stat").split(") ")[1].split(" ").slice(11, 13);
    return 10 * (Number(user) + Number(system));
  }
  try {
    return await use({ port: Number(server.port), residentMiB, cpuMs });
  } finally {
    await server.stop("SIGKILL");
    rmSync(data, { recursive: true });
  }
}

export function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  return { median: at(0.5), p99: at(0.99), max: at(1) };
}
