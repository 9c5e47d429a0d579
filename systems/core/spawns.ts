import type { ReadonlyIdSet } from "@shardwright/engine";
import { copyInfo, type Point, type Regard, type SpawnId, type SpawnInfo } from "@shardwright/schema/spawn";
import { emit } from "./emit.ts";
import { attach, createEntity, destroy, detach, read } from "./entities.ts";
import { leavingZone } from "./events.ts";
import { type Place, standingAt } from "./geometry.ts";
import { hideFrom, NO_VIEWERS } from "./sight.ts";
import type { Entity, World } from "./world.ts";

/** Makes a spawn that is in no zone yet, so that it can be given its other components before anyone sees it. */
export function createSpawn(world: World, info: SpawnInfo, regard: Regard, place: Place): Entity {
  const eid = createEntity(world, info.kind === "player");
  const id = ++world.resources.spawns.lastId;
  attach(world, eid, world.components.Spawn, {
    id,
    zone: 0,
    info: copyInfo(info),
    regard,
    viewers: NO_VIEWERS,
    published: false,
  });
  attach(world, eid, world.components.Pose, standingAt(place));
  world.resources.spawns.byId.set(id, eid);
  return eid;
}

export function enterZone(world: World, eid: Entity, zone: Entity): void {
  const { Spawn, Zone, Player } = world.components;
  read(Spawn, eid).zone = zone;
  read(Zone, zone).spawns.add(eid);
  if (Player[eid]) read(Zone, zone).players.add(eid);
  poseChanged(world, eid);
  world.resources.spawns.arrived.add(eid);
}

export function leaveZone(world: World, eid: Entity): void {
  const { Spawn, Zone, Player, Course } = world.components;
  const spawn = read(Spawn, eid);
  const zone = Zone[spawn.zone];
  // A listener may send it away again, so it leaves the list first.
  if (!zone?.spawns.delete(eid)) return;
  emit(world, leavingZone, { spawn: eid, zone: spawn.zone });
  for (const viewer of spawn.viewers) hideFrom(world, viewer, [eid]);
  hideFrom(world, eid, [...(Player[eid]?.sees ?? [])]);
  zone.players.delete(eid);
  zone.spawnGrid.remove(eid);
  zone.playerGrid.remove(eid);
  detach(world, eid, Course);
  spawn.zone = 0;
}

export function despawn(world: World, eid: Entity): void {
  const spawn = world.components.Spawn[eid];
  if (!spawn || world.components.Doomed[eid]) return;
  destroy(world, eid);
  leaveZone(world, eid);
  world.resources.spawns.byId.delete(spawn.id);
}

/** Entity ids are reused and spawn ids are not: keep the spawn id across ticks, and look it up here. */
export const spawnById = (world: World, id: SpawnId | undefined): Entity | undefined =>
  id ? world.resources.spawns.byId.get(id) : undefined;
export const spawnIdOf = (world: World, eid: Entity): SpawnId => world.components.Spawn[eid]?.id ?? 0;
export const infoOf = (world: World, eid: Entity): Readonly<SpawnInfo> => read(world.components.Spawn, eid).info;
export const nameOf = (world: World, eid: Entity): string => infoOf(world, eid).name;
export const levelOf = (world: World, eid: Entity): number => infoOf(world, eid).level ?? 0;
/** 0 when it is in none. */
export const zoneOf = (world: World, eid: Entity): Entity => world.components.Spawn[eid]?.zone ?? 0;
export const viewersOf = (world: World, eid: Entity): ReadonlyIdSet => read(world.components.Spawn, eid).viewers;

/** Its target, while that is in the same zone. */
export function targetOf(world: World, eid: Entity): Entity | undefined {
  const target = spawnById(world, infoOf(world, eid).target);
  return target && zoneOf(world, target) === zoneOf(world, eid) ? target : undefined;
}

/** Changes what everyone sees of a spawn. Values that stay the same cost nothing. Clear a field with 0, false or "". */
export function restyle(world: World, eid: Entity, changes: Partial<SpawnInfo>): void {
  const { info, published } = read(world.components.Spawn, eid);
  const { restyled } = world.resources.spawns;
  let key: keyof SpawnInfo;
  let isNews = false;
  for (key in changes) isNews ||= info[key] !== changes[key];
  if (!isNews) return;
  Object.assign(info, changes);
  if (published) restyled.set(eid, Object.assign(restyled.get(eid) ?? {}, changes));
}

/** Call after changing a `Pose`. `isNews` is false for a step along a course that viewers already know. */
export function poseChanged(world: World, eid: Entity, isNews = true): void {
  const { Spawn, Zone, Pose, Player } = world.components;
  const spawn = read(Spawn, eid);
  const zone = Zone[spawn.zone];
  if (!zone) return;
  const { x, y, z } = read(Pose, eid);
  const { places } = world.resources.spawns;
  while (places.length < 3 * eid + 3) places.push(0);
  places[3 * eid] = x;
  places[3 * eid + 1] = y;
  places[3 * eid + 2] = z;
  zone.spawnGrid.place(eid, x, z);
  if (Player[eid]) zone.playerGrid.place(eid, x, z);
  if (isNews && spawn.published) world.resources.spawns.moved.add(eid);
}

/** Infinite between zones. */
export function distanceBetween(world: World, a: Entity, b: Entity): number {
  const zone = zoneOf(world, a);
  if (!zone || zone !== zoneOf(world, b)) return Number.POSITIVE_INFINITY;
  return Math.sqrt(measuringFrom(world, read(world.components.Pose, a))(b));
}

/** Gives the square of the distance from a point to any spawn in a zone. */
export function measuringFrom(world: World, { x, y, z }: Point): (eid: Entity) => number {
  const { places } = world.resources.spawns;
  return (eid) => {
    const dx = (places[3 * eid] ?? 0) - x;
    const dy = (places[3 * eid + 1] ?? 0) - y;
    const dz = (places[3 * eid + 2] ?? 0) - z;
    return dx * dx + dy * dy + dz * dz;
  };
}

export const spawnsNear = (world: World, zone: Entity, point: Point, radius: number): Entity[] =>
  near(world, zone, "spawnGrid", point, radius);
export const playersNear = (world: World, zone: Entity, point: Point, radius: number): Entity[] =>
  near(world, zone, "playerGrid", point, radius);

function near(world: World, zone: Entity, grid: "spawnGrid" | "playerGrid", point: Point, radius: number): Entity[] {
  const { Zone } = world.components;
  const away = measuringFrom(world, point);
  const found: Entity[] = [];
  Zone[zone]?.[grid].forEachAround(point.x, point.z, radius, (eid) => {
    if (away(eid) <= radius * radius) found.push(eid);
  });
  return found;
}
