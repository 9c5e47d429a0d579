import { Grid } from "@shardwright/engine";
import type { Zone } from "@shardwright/schema/pack/zones";
import { emit } from "../core/emit.ts";
import { attach, createEntity, destroy, each, read } from "../core/entities.ts";
import { zoneClosing, zoneOpened, zoneOpening } from "../core/events.ts";
import { defineSystem } from "../core/feature.ts";
import { despawn } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";

const CELL_METRES = 64;
const placeKey = (zoneId: number, instance: string) => `${zoneId} ${instance}`;

export const findZone = (world: World, zoneId: number, instance = ""): Entity | undefined =>
  world.resources.zones.byPlace.get(placeKey(zoneId, instance));

/** The running copy of a zone, which starts to load if there is none. */
export function openZone(world: World, { id, name }: Zone, instance = ""): Entity {
  const running = findZone(world, id, instance);
  if (running) return running;
  const zone = createEntity(world);
  attach(world, zone, world.components.Zone, {
    id,
    name,
    instance,
    key: ++world.resources.zones.lastKey,
    spawns: new Set<Entity>(),
    players: new Set<Entity>(),
    spawnGrid: new Grid(CELL_METRES),
    playerGrid: new Grid(CELL_METRES),
    state: "loading",
    unplaced: [],
    lastOccupiedMs: world.clock.nowMs,
  });
  world.resources.zones.byPlace.set(placeKey(id, instance), zone);
  emit(world, zoneOpening, { zone });
  return zone;
}

/** Its spawns go over the next ticks. Whoever comes meanwhile gets a fresh copy. It must hold no player. */
export function closeZone(world: World, eid: Entity): void {
  const zone = read(world.components.Zone, eid);
  if (zone.state === "closing") return;
  zone.state = "closing";
  world.resources.zones.byPlace.delete(placeKey(zone.id, zone.instance));
  emit(world, zoneClosing, { zone: eid });
}

export const tendZones = defineSystem({
  name: "zones",
  writes: ["Zone"],
  run(world, { Zone }) {
    const { "Zone.SleepSeconds": sleepSeconds, "Zone.SpawnsPerTick": perTick } = tunables(world);
    let budget = perTick;
    for (const eid of each(world, Zone)) {
      const zone = read(Zone, eid);
      if (zone.players.size > 0 || zone.state === "loading") zone.lastOccupiedMs = world.clock.nowMs;
      if (zone.state === "loading" && zone.unplaced.length === 0) {
        zone.state = "open";
        emit(world, zoneOpened, { zone: eid });
      } else if (zone.state === "closing") {
        for (const spawn of zone.spawns) {
          if (budget-- <= 0) break;
          despawn(world, spawn);
        }
        if (zone.spawns.size === 0) destroy(world, eid);
      } else if (world.clock.nowMs - zone.lastOccupiedMs > sleepSeconds * 1000) {
        if (zone.instance || !world.content.zones.get(zone.id)?.alwaysLoaded) closeZone(world, eid);
      }
    }
  },
});
