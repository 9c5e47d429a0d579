import { emit } from "../core/emit.ts";
import { HIGHEST_ENTITY, read } from "../core/entities.ts";
import { playerEntered, regarding, sighting, targeted } from "../core/events.ts";
import { defineSystem, type Feature, on } from "../core/feature.ts";
import { isPlaying } from "../core/players.ts";
import { hideFrom, showTo } from "../core/sight.ts";
import { measuringFrom, playersNear, restyle, spawnById, spawnIdOf, zoneOf } from "../core/spawns.ts";
import { eachInTurn } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";

const REFRESH_MS = 2000;
/** In a fuller world views are refreshed less often, down to what a runner covers within the view's margin. */
const REFRESH_MS_PER_PLAYER = 2.5;
const LONGEST_REFRESH_MS = 5000;
/** A viewer gets the nearest this many at a time, and the rest in the ticks after. */
const MAX_SHOWN_AT_ONCE = 400;

/** By entity, and all zero between two looks. Asking a set about every spawn around would be most of a look. */
const isSeen = new Uint8Array(HIGHEST_ENTITY + 1);

const maySee = (world: World, viewer: Entity, spawn: Entity) =>
  !world.components.Gated[spawn] || emit(world, sighting, { viewer, spawn, visible: true }).visible;

/** Has a player's view worked out again in this tick: call it when what a `sighting` listener would say has changed. */
export function refreshView(world: World, viewer: Entity): void {
  world.resources.spawns.staleViews.add(viewer);
}

function lookAround(world: World, viewer: Entity): void {
  const { Player, Pose, Zone } = world.components;
  const zone = zoneOf(world, viewer);
  const { "Zone.ViewDistance": near, "Zone.ViewMargin": margin } = tunables(world, zone);
  const { sees } = read(Player, viewer);
  const eye = read(Pose, viewer);
  const away = measuringFrom(world, eye);

  const leaving: Entity[] = [];
  const farthest = (near + margin) ** 2;
  for (const spawn of sees.ids) if (away(spawn) > farthest || !maySee(world, viewer, spawn)) leaving.push(spawn);
  hideFrom(world, viewer, leaving);

  const unseen: Entity[] = [];
  const { spawnGrid } = read(Zone, zone);
  for (const spawn of sees.ids) isSeen[spawn] = 1;
  spawnGrid.forEachAround(eye.x, eye.z, near, (spawn) => {
    if (!isSeen[spawn] && away(spawn) <= near * near && spawn !== viewer) unseen.push(spawn);
  });
  for (const spawn of sees.ids) isSeen[spawn] = 0;
  const coming = unseen.filter((spawn) => maySee(world, viewer, spawn)).sort((a, b) => away(a) - away(b));
  showTo(world, viewer, coming.slice(0, MAX_SHOWN_AT_ONCE));
  if (coming.length > MAX_SHOWN_AT_ONCE) refreshView(world, viewer);
}

/** A spawn that has just arrived is shown at once, not at each viewer's next turn. */
function introduce(world: World, spawn: Entity): void {
  const zone = zoneOf(world, spawn);
  if (!world.components.Zone[zone]?.players.size) return;
  const { viewers } = read(world.components.Spawn, spawn);
  const radius = tunables(world, zone)["Zone.ViewDistance"];
  for (const viewer of playersNear(world, zone, read(world.components.Pose, spawn), radius)) {
    if (!isPlaying(world, viewer)) continue;
    if (viewer === spawn) refreshView(world, viewer);
    else if (!viewers.has(viewer) && maySee(world, viewer, spawn)) showTo(world, viewer, [spawn]);
  }
}

const updateInterest = defineSystem({
  name: "interest",
  reads: ["Pose", "Zone", "Gated"],
  writes: ["Player", "Spawn", "Awake"],
  run(world, { Player }) {
    const { arrived, staleViews } = world.resources.spawns;
    for (const spawn of arrived) introduce(world, spawn);
    arrived.clear();
    const crowd = world.resources.players.byCharacter.size;
    const periodMs = Math.max(REFRESH_MS, Math.min(LONGEST_REFRESH_MS, crowd * REFRESH_MS_PER_PLAYER));
    const due = new Set([...staleViews, ...eachInTurn(world, periodMs, Player)]);
    staleViews.clear();
    for (const viewer of due) {
      if (!isPlaying(world, viewer)) continue;
      const started = world.meter.start();
      lookAround(world, viewer);
      world.meter.charge("zone", read(world.components.Zone, zoneOf(world, viewer)).name, started);
    }
  },
});

/** Each change leaves the tick once, however many see it. */
const publishChanges = defineSystem({
  name: "deltas",
  reads: ["Spawn", "Pose"],
  run(world, { Spawn, Pose }) {
    const { spawns } = world.resources;
    const { moved, restyled } = spawns;
    for (const [eid, changes] of restyled) world.wire.spawns.patch(read(Spawn, eid).id, changes);
    for (const eid of moved) world.wire.spawns.move(read(Spawn, eid).id, read(Pose, eid));
    world.tally.handled += moved.size + restyled.size;
    // A cleared set's old table points at its new one, which the collector then keeps too, and so on for every tick.
    spawns.moved = new Set();
    spawns.restyled = new Map();
  },
});

function target(world: World, player: Entity, spawn: Entity | undefined): void {
  const chosen = spawn && read(world.components.Player, player).sees.has(spawn) ? spawn : undefined;
  restyle(world, player, { target: chosen ? spawnIdOf(world, chosen) : 0 });
  if (chosen) emit(world, targeted, { player, target: chosen });
}

export const views: Feature = {
  name: "views",
  systems: [updateInterest, publishChanges],
  requests: { target: (world, player, { spawn }) => target(world, player, spawnById(world, spawn)) },
  loading: {
    spawns: lookAround,
    self: (world, player) => read(world.components.Player, player).sees.has(player) || showTo(world, player, [player]),
  },
  listeners: [
    on(playerEntered, (world, { player }) => refreshView(world, player)),
    on(regarding, (_world, { viewer, spawn, regard }) => {
      if (viewer === spawn) regard.own = true;
    }),
  ],
};
