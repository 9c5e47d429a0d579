// The longest tick that each kind of runaway script causes: node test/run.mjs test/bench/scripts.ts
import { createScripting } from "@shardwright/scripting";
import { createScenario } from "@shardwright/systems/testing/scenario";

const SPAWNS = 20;
const TICKS = 100;
const RUNAWAYS = {
  "nothing wrong": "",
  "an endless loop": "while true do pcall(function() while true do end end) end",
  "an endless loop of the game's functions": "while true do GetX(npc) end",
  "a memory hog": "hoard = hoard or {} while true do hoard[#hoard + 1] = { ('x'):rep(200) .. #hoard } end",
  "a runaway timer": "AddTimer(npc, 1, 'run') AddTimer(npc, 1, 'run')",
  "comparing long strings": "local a, b = ('a'):rep(60000), ('a'):rep(60000) while a <= b do end",
};

/** Of the whole process, so it includes V8's compiler and collector threads. */
const cpuMs = () => Object.values(process.cpuUsage()).reduce((sum, micros) => sum + micros) / 1000;
const rows = {};
for (const [name, body] of Object.entries(RUNAWAYS)) {
  const source = `function targeted(npc) AddTimer(npc, 1, "run", -1) end function run(npc) ${body} end`;
  const ids = Array.from({ length: SPAWNS }, (_, at) => at + 1);
  const pack = {
    scripts: [{ path: "runaway.lua", source }],
    spawns: [{ id: 1, name: "Imp", script: "runaway.lua" }],
    placements: ids.map((id) => ({ id, zone: 1, spawns: [{ spawn: 1 }], x: id, y: 0, z: 0 })),
  };
  const { features, scripts } = await createScripting();
  const scenario = createScenario({ pack, scripts: features });
  const player = scenario.join();
  scenario.step(TICKS);
  for (const imp of scenario.spawnsNamed("Imp"))
    player.inject({ type: "target", spawn: scenario.world.components.Spawn[imp].id });
  const ticks = Array.from({ length: TICKS }, () => {
    const [started, startedCpuMs] = [performance.now(), cpuMs()];
    scenario.step();
    return { ms: performance.now() - started, cpuMs: cpuMs() - startedCpuMs };
  });
  rows[name] = {
    "longest ms": +Math.max(...ticks.map(({ ms }) => ms)).toFixed(1),
    "most CPU ms": +Math.max(...ticks.map((tick) => tick.cpuMs)).toFixed(1),
    "mean CPU ms": +(ticks.reduce((sum, tick) => sum + tick.cpuMs, 0) / TICKS).toFixed(1),
    "Lua MiB": +(scripts.machine.heap.totalBytes / 2 ** 20).toFixed(1),
    errors: scripts.complaints.errors,
  };
}
console.table(rows);
