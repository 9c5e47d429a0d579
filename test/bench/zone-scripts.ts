// How long a zone takes to open with its scripts: node test/run.mjs test/bench/zone-scripts.ts PACK ZONE
import { openContent } from "@shardwright/content";
import { createScripting } from "@shardwright/scripting";
import { createScenario } from "@shardwright/systems/testing/scenario";
import { openZone } from "@shardwright/systems/zones/lifecycle";

const [pack, name] = process.argv.slice(2);
const live = await openContent({ packs: [pack], watch: false });
const { features, scripts } = await createScripting();
const { world, step } = createScenario({ content: live.content, scripts: features });
const zone = world.components.Zone[openZone(world, live.content.zones.lookup(name))];
const cpuMs = () => Object.values(process.cpuUsage()).reduce((sum, micros) => sum + micros) / 1000;
const ticks = [];
while (zone.state === "loading") {
  const started = cpuMs();
  step();
  ticks.push(cpuMs() - started);
}
ticks.sort((a, b) => a - b);
console.table({
  spawns: zone.spawns.size,
  scripts: scripts.shelf.scripts.size,
  "Lua MiB": +(scripts.machine.heap.totalBytes / 2 ** 20).toFixed(1),
  ticks: ticks.length,
  "median CPU ms": +ticks[ticks.length >> 1].toFixed(1),
  "most CPU ms": +ticks.at(-1).toFixed(1),
});
await live.close();
