// A real server's ticks while a client enters large zones: node test/run.mjs test/bench/zone-entry.ts PACK START ZONE...
import { setTimeout as sleep } from "node:timers/promises";
import { reportOf } from "@shardwright/engine";
import { findZone } from "@shardwright/systems/zones/lifecycle";
import { startTestServer } from "../support/server.ts";

const [pack, start, ...names] = process.argv.slice(2);
if (names.length === 0) throw new Error("Give a pack, the zone to start in, and the zones to enter.");
const game = await startTestServer({ pack: [pack], set: [`characters.startZone=${start}`] });
const { world } = game;
const { host } = game.server;
const bot = await game.enter("Walker", { watches: false });
const player = world.components.Player[world.resources.players.byName.get("walker")];

const rows = [];
for (const name of names) {
  await sleep(2000);
  const { id } = world.content.zones.lookup(name);
  const firstTick = world.clock.tick;
  bot.command(`/zone ${id}`);
  const entered = bot.followZoneChange();
  await host.until(() => findZone(world, id), 30_000);
  const openedMs = performance.now();
  await host.until(() => player.phase !== "arriving", 30_000);
  const loadMs = Math.round(performance.now() - openedMs);
  await entered;
  const zone = findZone(world, id);
  await host.until(() => world.components.Zone[zone].unplaced.length === 0, 60_000);
  const filledMs = Math.round(performance.now() - openedMs);
  await host.until(() => !world.components.Unscripted[zone], 60_000);
  const slow = world.meter.slowFrames.filter(({ tick }) => tick > firstTick).sort((a, b) => b.totalMs - a.totalMs);
  rows.push({
    zone: name,
    spawns: world.components.Zone[findZone(world, id)].spawns.size,
    "player in, ms": loadMs,
    "all placed, ms": filledMs,
    "ticks over 50 ms": slow.filter(({ totalMs }) => totalMs > 50).length,
    slowestTickMs: slow[0] ? Math.round(slow[0].totalMs) : "under 25",
    "of it garbage": Math.round(slow[0]?.gcMs ?? 0),
    dearest: slow[0] && reportOf(world.meter, slow[0]).systems[0].name,
  });
}
console.table(rows);
await game.stop();
