import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { freshDataFolder } from "@shardwright/store/testing";
import { serve } from "../support/process.mjs";

/** Lends a server on the starter world, in a process of its own on free loopback ports. */
export async function withOwnServer(use) {
  const data = await freshDataFolder();
  const server = await serve(["--data", data]);
  const residentMiB = () => Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", `${server.pid}`])) / 1024);
  try {
    return await use({ port: Number(server.port), residentMiB });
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
