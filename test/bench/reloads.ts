// Saves an overlay again and again under a crowd: node test/run.mjs test/bench/reloads.ts PACK [PLAYERS] [SAVES]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { startTestServer } from "../support/server.ts";

const ID = 90_000_001;
const BROKEN_EVERY = 5;
const PATIENCE_MS = 30_000;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const [pack = "starter", players = "50", saves = "200"] = process.argv.slice(2);
const overlay = mkdtempSync(join(tmpdir(), "shardwright-overlay-"));
writeFileSync(join(overlay, "pack.yaml"), "format: 1");
const server = await startTestServer({ pack: [pack, overlay], set: ["accounts.defaultRole=player"] });
const nameOf = (index) => `Bot${[...index.toString().padStart(3, "0")].map((digit) => "abcdefghij"[digit]).join("")}`;
const witness = await server.enter("Witness");
const crowd = [witness];
for (let index = 1; index < Number(players); index++) {
  crowd.push(await server.enter(nameOf(index), { watches: false, keeps: false }));
}
const zone = server.world.components.Player[server.world.resources.players.byName.get("witness")].zoneId;

async function until(test) {
  for (const startedMs = performance.now(); !test(); await pause(2)) {
    if (performance.now() - startedMs > PATIENCE_MS) throw new Error(`never came true: ${test}`);
  }
}

function memory() {
  collectGarbage();
  const { rss, heapUsed } = process.memoryUsage();
  return `${Math.round(rss / 2 ** 20)} MiB resident, ${Math.round(heapUsed / 2 ** 20)} MiB of heap`;
}

let longestStallMs = 0;
const delays = [];
for (let save = 1; save <= Number(saves); save++) {
  const isBroken = save % BROKEN_EVERY === 0;
  const [name, errors, startedMs] = [`Marker ${save}`, server.errors.length, performance.now()];
  const { x, y, z } = witness.at;
  const spawns = [{ id: ID, [isBroken ? "nmae" : "name"]: name }];
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  writeFileSync(
    join(overlay, "a.yaml"),
    JSON.stringify({ spawns, placements: [{ id: ID, zone, spawns: ID, x, y, z }] }),
  );
  await until(() => (isBroken ? server.errors.length > errors : witness.view.spawn(name)));
  if (!isBroken) delays.push(performance.now() - startedMs);
  stalls.disable();
  longestStallMs = Math.max(longestStallMs, stalls.max / 1e6);
  if (save % Math.ceil(Number(saves) / 4) === 0) console.log(`After ${save} saves: ${memory()}`);
}
delays.sort((a, b) => a - b);
console.log(
  `From save to a client's view: median ${Math.round(delays[delays.length >> 1])} ms, worst ${Math.round(delays.at(-1))} ms`,
);
console.log(`Longest stall of the tick's thread, which runs the clients too: ${Math.round(longestStallMs)} ms`);
console.log(`Dropped: ${crowd.filter((bot) => bot.closeReason).length} of ${crowd.length}`);
await server.stop();
rmSync(overlay, { recursive: true });
