// What one worker spends on keeping a crowd's clients up to date, without cipher or sockets.
import { createStage, poseAt } from "../support/stage.ts";

const NPCS = 300;
const TICK_MS = 50;
const TICKS = 400;
/** Each player moves 4 times a second, and each NPC sets a new course every 5 seconds. */
const PERIOD = { player: 5, npc: 100 };

function cpuMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function measure(players) {
  const stage = createStage();
  const spawns = Array.from({ length: players + NPCS }, (_, at) => ({
    id: at + 1,
    kind: at < NPCS ? "npc" : "player",
  }));
  const poseOf = ({ id, kind }, tick) => {
    const [radius, angle] = [kind === "player" ? 10 : id * 0.8, id + tick / 40];
    return poseAt(24 + radius * Math.cos(angle), 24 + radius * Math.sin(angle), { speed: 4, toX: 24, toZ: 24 });
  };
  for (const spawn of spawns)
    stage.mirror.define(spawn.id, 1, { kind: spawn.kind, name: `Number ${spawn.id}`, look: {} }, poseOf(spawn, 0));
  const clients = Array.from({ length: players }, () => stage.client(546, false));
  const entryMs = cpuMs(() => {
    for (const [at, client] of clients.entries())
      for (const { id } of spawns) stage.mirror.show(client, id, { showName: true, own: id === NPCS + at + 1 });
  });
  const bytesAtEntry = clients[0].bytes;
  const playMs = cpuMs(() => {
    for (let tick = 1; tick <= TICKS; tick++) {
      for (const spawn of spawns)
        if ((tick + spawn.id) % PERIOD[spawn.kind] === 0) stage.mirror.move(spawn.id, poseOf(spawn, tick));
      stage.advance(TICK_MS);
    }
  });
  const seconds = (TICKS * TICK_MS) / 1000;
  return {
    players,
    "CPU ms per entry": Number((entryMs / players).toFixed(2)),
    cores: Number((playMs / 1000 / seconds).toFixed(3)),
    "packets built a second": Math.round(stage.assembled / seconds),
    "kB/s per client": Number(((clients[0].bytes - bytesAtEntry) / 1000 / seconds).toFixed(1)),
  };
}

measure(50); // Warms the compiler.
console.table([25, 200, 500].map(measure));
