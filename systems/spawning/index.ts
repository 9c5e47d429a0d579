import type { ContentChanges } from "@shardwright/schema/content";
import { contentChanged } from "@shardwright/schema/services/content";
import { attach, each, read } from "../core/entities.ts";
import { leavingZone, worldStarted, zoneOpened, zoneOpening } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import type { Entity, World } from "../core/world.ts";
import { courseEnded } from "../movement/course.ts";
import { watchConditions } from "./conditions.ts";
import { leaveGroup } from "./groups.ts";
import { fillPlacements, scheduleRespawn } from "./placements.ts";
import { gatherModels } from "./random-look.ts";
import { arriveOnRoute, followRoutes } from "./routes.ts";

function populate(world: World, eid: Entity): void {
  attach(world, eid, world.components.Population, {
    live: new Map(),
    resting: new Set<number>(),
    conditional: new Set<number>(),
    distant: [],
    outdated: new Set<number>(),
    groups: new Map(),
    drawn: new Map(),
    copies: new Map(),
  });
  const zone = read(world.components.Zone, eid);
  zone.unplaced = world.content.placements.idsBy("zone", zone.id);
}

function vacate(world: World, spawn: Entity, zone: Entity): void {
  const placed = world.components.Placed[spawn];
  if (!placed) return;
  const { live, copies } = read(world.components.Population, zone);
  copies.get(placed.templateId)?.delete(spawn);
  live.delete(placed.placementId);
  leaveGroup(world, spawn);
  const isClosing = read(world.components.Zone, zone).state === "closing";
  if (placed.respawns && !isClosing) scheduleRespawn(world, zone, placed.placementId, placed.respawnSeconds);
}

/** Whatever stands at a changed placement, or was made from a changed template, is made again. */
function followReload(world: World, changes: ContentChanges): void {
  if (changes.models) gatherModels(world);
  if (!changes.placements && !changes.spawns) return;
  const [placements, templates] = [new Set(changes.placements), new Set(changes.spawns)];
  const { Zone, Population, Placed } = world.components;
  for (const eid of each(world, Population)) {
    const [zone, { live, outdated }] = [read(Zone, eid), read(Population, eid)];
    for (const [id, spawn] of live) {
      if (placements.has(id) || templates.has(read(Placed, spawn).templateId)) outdated.add(id);
    }
    const own = world.content.placements.idsBy("zone", zone.id);
    for (const id of own) if (placements.has(id)) outdated.add(id);
    // An empty placement may have been waiting for a template that has now come.
    const vacant = changes.spawns ? own.filter((id) => !live.has(id)) : [];
    zone.unplaced = [...new Set([...outdated, ...zone.unplaced, ...vacant])];
  }
}

export const spawning: Feature = {
  name: "spawning",
  systems: [watchConditions, fillPlacements, followRoutes],
  listeners: [
    on(worldStarted, gatherModels),
    on(zoneOpening, (world, { zone }) => populate(world, zone)),
    on(zoneOpened, ({ components }, { zone: eid }) => {
      const zone = read(components.Zone, eid);
      zone.unplaced = zone.unplaced.concat(read(components.Population, eid).distant.splice(0));
    }),
    on(leavingZone, (world, { spawn, zone }) => vacate(world, spawn, zone)),
    on(courseEnded, (world, { spawn }) => arriveOnRoute(world, spawn)),
    on(contentChanged, followReload),
  ],
};
