// The tick with 10,000 NPCs that players see, 1,000 of them fighting. Messages are built but not encoded or sent.
import { addHate } from "@shardwright/systems/brains/hate";
import { attach } from "@shardwright/systems/core/entities";
import { zoneOf } from "@shardwright/systems/core/spawns";
import { createScenario } from "@shardwright/systems/testing/scenario";

const [SIDE, SPACING] = [100, 12];
const PLAYERS_PER_SIDE = 5;
const FIGHTERS = 1000;
const [WARM_UP_TICKS, TICKS] = [300, 1200];
const TARGET_P99_MS = 10;

const sturdy = { attackable: true, level: 20, health: 1e9, power: 1e9 };
const pack = {
  factions: [
    { id: 11, name: "Wary", enemies: [12] },
    { id: 12, name: "Absent" },
  ],
  abilities: [
    { id: 1, name: "Bolt", range: 30, castSeconds: 1, effects: [{ type: "damage", min: 5, max: 9 }] },
    { id: 2, name: "Rot", range: 30, durationSeconds: 9, effects: [{ type: "damage", min: 2, everySeconds: 3 }] },
  ],
  abilityLists: [{ id: 1, abilities: [{ ability: 1 }, { ability: 2 }] }],
  spawns: [
    { id: 1, name: "a brute", ...sturdy, faction: 11 },
    { id: 2, name: "a caster", ...sturdy, faction: 11, abilityLists: [1] },
  ],
  // Every NPC looks for hostile players and rival NPCs; one in three casts, and one in five wanders.
  placements: Array.from({ length: SIDE * SIDE }, (_, at) => ({
    id: at + 1,
    zone: 1,
    spawns: [{ spawn: at % 3 === 0 ? 2 : 1 }],
    x: (at % SIDE) * SPACING,
    z: Math.floor(at / SIDE) * SPACING,
    ...(at % 5 === 0 ? { wander: {} } : {}),
  })),
};

const bySystem = new Map();
const meter = {
  start: () => performance.now(),
  system: (name, started) => bySystem.set(name, (bySystem.get(name) ?? 0) + performance.now() - started),
  charge() {},
};
const scenario = createScenario({ pack, meter, tunables: { "Zone.SpawnsPerTick": SIDE * SIDE } });
const { world } = scenario;
const { Awake, Brain, Hate, Invulnerable, Pose } = world.components;
const cell = (SIDE * SPACING) / PLAYERS_PER_SIDE;
const players = Array.from({ length: PLAYERS_PER_SIDE ** 2 }, (_, at) =>
  scenario.join({
    level: 20,
    at: { x: ((at % PLAYERS_PER_SIDE) + 0.5) * cell, z: (Math.floor(at / PLAYERS_PER_SIDE) + 0.5) * cell },
  }),
);
scenario.wait(5);
Object.assign(world.wire, { send() {} });
Object.assign(world.wire.spawns, { define() {}, patch() {}, move() {}, forget() {} });

// The 20 nearest NPCs attack each player, and the rest of the fighters pair off.
const idle = new Set([...world.components.Zone[zoneOf(world, players[0].eid)].spawns].filter((eid) => Brain[eid]));
const npcs = [...idle];
for (const { eid } of players) {
  attach(world, eid, Invulnerable, true);
  const away = (npc) => Math.hypot(Pose[npc].x - Pose[eid].x, Pose[npc].z - Pose[eid].z);
  for (const npc of npcs.toSorted((a, b) => away(a) - away(b)).slice(0, 20)) {
    addHate(world, npc, eid, 1);
    idle.delete(npc);
  }
}
for (let at = 0; npcs.length - idle.size < FIGHTERS; at += 16) {
  const [one, other] = [npcs[at], npcs[at + 1]];
  if (!idle.has(one) || !idle.has(other)) continue;
  addHate(world, one, other, 1);
  addHate(world, other, one, 1);
  idle.delete(one);
  idle.delete(other);
}

scenario.step(WARM_UP_TICKS);
bySystem.clear();
const [wall, cpu] = [[], []];
for (let tick = 0; tick < TICKS; tick++) {
  const [started, used] = [performance.now(), process.cpuUsage()];
  scenario.step();
  const { user, system } = process.cpuUsage(used);
  wall.push(performance.now() - started);
  cpu.push((user + system) / 1000);
}

const at = (times, share) => +times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1].toFixed(2);
const rowOf = (times) => ({ "median ms": at(times, 0.5), "p99 ms": at(times, 0.99), "longest ms": at(times, 1) });
const [awake, fighting] = [Awake, Hate].map((component) => npcs.filter((npc) => component[npc]).length);
console.log(`${awake} awake NPCs, ${fighting} fighting, ${players.length} players, ${TICKS} ticks`);
console.table({ "wall clock": rowOf(wall), "processor, all threads": rowOf(cpu) });
const dearest = [...bySystem].sort((a, b) => b[1] - a[1]).slice(0, 6);
console.log(`Mean ms by system: ${dearest.map(([name, ms]) => `${name} ${(ms / TICKS).toFixed(2)}`).join(", ")}`);
if (awake < SIDE * SIDE || fighting < FIGHTERS || at(wall, 0.99) > TARGET_P99_MS) {
  console.error(`The target is ${SIDE * SIDE} awake, ${FIGHTERS} fighting and a p99 of ${TARGET_P99_MS} ms or less.`);
  process.exitCode = 1;
}
