// How long a killed process's zone stays shut, at the default lease: node test/run.mjs test/bench/failover.ts
// It starts its own NATS and PostgreSQL. Build the server first.
import { startTestCluster } from "../support/cluster.ts";

const KILLS = 3;

const cluster = await startTestCluster({ usualLease: true });
try {
  await Promise.all([cluster.start("a"), cluster.start("b")]);
  for (let kill = 1; kill <= KILLS; kill++) {
    const [doomed, name] = [`doomed${kill}`, `Walker${"abc"[kill - 1]}`];
    await cluster.start(doomed);
    const field = await cluster.fieldOn(doomed);
    await (await cluster.enter(name, "a")).travel(field);
    await cluster.processes[doomed].stop("SIGKILL");
    const killedAtMs = performance.now();
    await cluster.enter(name, "b");
    const seconds = ((performance.now() - killedAtMs) / 1000).toFixed(1);
    console.log(`${seconds} s after the kill, its player stood in the zone again, in ${await cluster.holderOf(field)}`);
  }
} finally {
  await cluster.stop();
}
