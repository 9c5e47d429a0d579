// Enters every zone of a pack and plays 200 ticks there, with scripts on: node test/run.mjs test/bench/zones.ts PACK [ZONE]...
import { openContent } from "@shardwright/content";
import { createScripting } from "@shardwright/scripting";
import { workerFile } from "@shardwright/server";
import { loadingBegan, zoneOpening } from "@shardwright/systems/core/events";
import { on } from "@shardwright/systems/core/feature";
import { createScenario } from "@shardwright/systems/testing/scenario";

const [TICKS, STEP_MS] = [200, 50];
const [pack, ...named] = process.argv.slice(2);
const packs = await openContent({ packs: [pack], workerFile: workerFile("content") });
const { content } = packs;
await packs.close();

let [tickMs, slowestMs, dearest] = [0, 0, { ms: 0 }];
const meter = {
  start: () => performance.now(),
  charge() {},
  system(name, started) {
    const ms = performance.now() - started;
    if (ms > dearest.ms) dearest = { name, ms };
    tickMs = (name === "input" ? 0 : tickMs) + ms;
    slowestMs = Math.max(slowestMs, tickMs);
  },
};
let [openingTick, loadMs, spawns] = [0, 0, 0];
const listeners = [
  on(zoneOpening, ({ clock }) => {
    openingTick = clock.tick;
  }),
  on(loadingBegan, ({ clock, components }, { player }) => {
    const { zone } = components.Spawn[player];
    [loadMs, spawns] = [(clock.tick - openingTick) * STEP_MS, components.Zone[zone].spawns.size];
  }),
];
const scripts = [...(await createScripting()).features, { name: "stopwatch", listeners }];
const scenario = createScenario({ content, meter, scripts, tunables: { "Zone.SleepSeconds": 1 } });

const [rows, errors] = [[], []];
for (const zone of named.length > 0 ? named.map(content.zones.lookup) : content.zones.list()) {
  [slowestMs, dearest] = [0, { ms: 0 }];
  try {
    const player = scenario.join({ zoneId: zone.id, status: 200 });
    rows.push({ zone: zone.name, spawns, loadMs, slowestLoadingTickMs: Math.round(slowestMs) });
    scenario.step(TICKS);
    Object.assign(rows.at(-1), {
      slowestTickMs: Math.round(slowestMs),
      dearest: `${dearest.name} ${Math.round(dearest.ms)}`,
    });
    player.disconnect();
  } catch (error) {
    errors.push(`${zone.name}: ${error.stack}`);
  }
  scenario.feed.length = 0;
}

const top = (key) => rows.toSorted((a, b) => b[key] - a[key]).slice(0, 3);
console.table([
  ...new Set([...top("spawns"), ...top("loadMs"), ...top("slowestLoadingTickMs"), ...top("slowestTickMs")]),
]);
console.log([...errors, `${rows.length} zones played, ${errors.length} with an error`].join("\n"));
process.exitCode = errors.length > 0 ? 1 : 0;
