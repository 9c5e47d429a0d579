import type { Placement } from "@shardwright/schema/pack/placements";
import { each, read } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { defineSystem } from "../core/feature.ts";
import { distanceSquared } from "../core/geometry.ts";
import { despawn } from "../core/spawns.ts";
import { after, cancelTimer } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { isConditional, isPossibleNow } from "./conditions.ts";
import { drawGroup, isGroupDrawn } from "./groups.ts";
import { startRoute } from "./routes.ts";
import { spawnTemplate } from "./template.ts";

/** Seeing where a placement lies costs about a tenth of filling it. */
const LOOKS_PER_FILL = 10;
const respawnTimer = (placementId: number) => `respawn ${placementId}`;

/** Works through each zone's list of placements, a few in a tick, so that loading a zone never stalls the world. */
export const fillPlacements = defineSystem({
  name: "spawning",
  writes: ["Zone", "Population", "Placed"],
  run(world, { Zone }) {
    let budget = tunables(world)["Zone.SpawnsPerTick"];
    const unfinished = each(world, Zone).filter((zone) => read(Zone, zone).unplaced.length > 0);
    const inState = (state: string) => unfinished.filter((zone) => read(Zone, zone).state === state);
    // Somebody waits for a zone that is loading, and nobody for the far end of an open one.
    for (const zone of [...inState("loading"), ...inState("open")]) {
      const { unplaced, name, state } = read(Zone, zone);
      if (budget <= 0) break;
      const started = world.meter.start();
      const batch = state === "loading" ? takeNearest(world, zone, budget) : unplaced.splice(0, budget);
      for (const id of batch) attempt(world, `Placement ${id}`, () => reconcile(world, zone, id));
      budget -= batch.length;
      world.tally.handled += batch.length;
      world.meter.charge("zone", name, started);
    }
  },
});

/** In a large zone, what the arriving players will see is filled first, and the rest once they are in. */
function takeNearest(world: World, eid: Entity, budget: number): number[] {
  const { Zone, Population, Arriving, Player, Pose } = world.components;
  const [{ id: zoneId, unplaced }, { distant }] = [read(Zone, eid), read(Population, eid)];
  const eyes = each(world, Arriving).flatMap((player) => (Player[player]?.zoneId === zoneId ? read(Pose, player) : []));
  if (eyes.length === 0 || unplaced.length + distant.length <= budget) return unplaced.splice(0, budget);
  const sight = tunables(world, eid)["Zone.ViewDistance"];
  const near: number[] = [];
  let looked = 0;
  for (const id of unplaced) {
    if (near.length === budget || looked === budget * LOOKS_PER_FILL) break;
    looked++;
    const placement = world.content.placements.get(id);
    const isSeen = placement && eyes.some((eye) => distanceSquared(eye, placement) <= sight * sight);
    (isSeen ? near : distant).push(id);
  }
  unplaced.splice(0, looked);
  return near;
}

/** Makes what stands at a placement agree with its definition and its conditions. */
function reconcile(world: World, zone: Entity, id: number, isRespawn = false): void {
  const { live, resting, outdated, conditional } = read(world.components.Population, zone);
  const found = world.content.placements.get(id);
  const placement = found?.zone === read(world.components.Zone, zone).id ? found : undefined;
  const entries = placement?.spawns.filter((entry) => isPossibleNow(world, zone, placement, entry)) ?? [];
  if (placement && isConditional(world, placement)) conditional.add(id);

  const standing = live.get(id);
  const isOutdated = outdated.delete(id);
  if (standing) {
    const placed = read(world.components.Placed, standing);
    if (!isOutdated && entries.some(({ spawn }) => spawn === placed.templateId)) return;
    placed.respawns = false;
    despawn(world, standing);
  }
  if (!placement || (resting.has(id) && !isOutdated)) return;
  const groupId = placement.groups.find((group) => isGroupDrawn(world, zone, group));
  if (placement.groups.length > 0 && groupId === undefined) return;
  // An entry of no weight is there for a script to call up.
  const weighted = entries.filter(({ weight }) => weight > 0);
  occupy(world, zone, placement, weighted, groupId, isRespawn);
}

/** Fills a placement whatever its odds and conditions, as scripts do. If it is taken, returns what stands there. */
export function forcePlacement(world: World, zone: Entity, placement: Placement, groupId?: number): Entity | undefined {
  const standing = read(world.components.Population, zone).live.get(placement.id);
  return standing ?? occupy(world, zone, placement, placement.spawns, groupId ?? placement.groups[0], false);
}

function occupy(
  world: World,
  zone: Entity,
  placement: Placement,
  entries: Placement["spawns"],
  groupId: number | undefined,
  isRespawn: boolean,
): Entity | undefined {
  const { random } = world;
  const entry = random.weighted(entries, ({ weight }) => weight);
  const template = entry && world.content.spawns.get(entry.spawn);
  if (!template) return undefined;
  if (read(world.components.Population, zone).resting.delete(placement.id)) {
    cancelTimer(world, zone, respawnTimer(placement.id));
  }
  const { offset, pitch, roll, gridId, expireSeconds, expireOffsetSeconds } = placement;
  const vary = (value: number, by = 0) => (by === 0 ? value : value + random.between(-by, by));
  const heading = template.ground?.randomHeading ? random.between(0, 360) : placement.heading;
  const [x, y, z] = [vary(placement.x, offset?.x), vary(placement.y, offset?.y), vary(placement.z, offset?.z)];
  const origin = { placement, entryScript: entry.script, groupId, isRespawn };
  const spawn = spawnTemplate(world, zone, template, { x, y, z, heading, pitch, roll, gridId }, origin);
  if (placement.patrol || placement.wander) startRoute(world, spawn, placement);
  if (expireSeconds > 0) expireAfter(world, spawn, vary(expireSeconds, expireOffsetSeconds) * 1000);
  return spawn;
}

function expireAfter(world: World, spawn: Entity, delayMs: number): void {
  after(world, spawn, "expire", delayMs, () => {
    if (read(world.components.Spawn, spawn).info.inCombat) expireAfter(world, spawn, 1000);
    else despawn(world, spawn);
  });
}

export function scheduleRespawn(world: World, zone: Entity, placementId: number, scriptedSeconds?: number): void {
  const { resting } = read(world.components.Population, zone);
  const placement = world.content.placements.get(placementId);
  if (!placement) return;
  resting.add(placementId);
  const { respawnEarlySeconds, respawnLateSeconds, groups } = placement;
  const respawnSeconds = scriptedSeconds ?? placement.respawnSeconds;
  if (respawnSeconds === 0) return;
  const seconds = respawnSeconds + world.random.between(-respawnEarlySeconds, respawnLateSeconds);
  after(world, zone, respawnTimer(placementId), seconds * 1000, () => {
    if (read(world.components.Zone, zone).state === "closing") return;
    resting.delete(placementId);
    for (const group of groups) redrawAlternatives(world, zone, group);
    reconcile(world, zone, placementId, true);
  });
}

/** Once a whole group is gone, one of its alternatives may take its place. */
function redrawAlternatives(world: World, zone: Entity, groupId: number): void {
  if (!world.content.spawnGroups.get(groupId)?.alternatives.length) return;
  const winner = drawGroup(world, zone, groupId);
  if (winner === undefined || winner === groupId) return;
  read(world.components.Zone, zone).unplaced.push(...world.content.placements.idsBy("group", winner));
}
