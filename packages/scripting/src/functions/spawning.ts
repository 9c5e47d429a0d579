import type { Placement } from "@shardwright/schema/pack/placements";
import { isAlive } from "@shardwright/systems/combat/state";
import { read } from "@shardwright/systems/core/entities";
import { despawn, distanceBetween, zoneOf } from "@shardwright/systems/core/spawns";
import { after, cancelTimer } from "@shardwright/systems/core/timers";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import { setSeenBy } from "@shardwright/systems/effects/access";
import { joinGroup } from "@shardwright/systems/spawning/groups";
import { forcePlacement } from "@shardwright/systems/spawning/placements";
import { copiesOf, spawnTemplate } from "@shardwright/systems/spawning/template";
import { costly, define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { setLevelOfNpc } from "./spawn-fields.ts";

const DESPAWN_TIMER = "despawn";

function requireRoom(world: World, zone: Entity): void {
  const most = tunables(world, zone)["Scripts.SpawnsPerZone"];
  if (read(world.components.Zone, zone).spawns.size >= most) {
    throw new RangeError(`the zone holds ${most} spawns (Scripts.SpawnsPerZone)`);
  }
}

const placementsIn = (world: World, zone: Entity, index: "location" | "group", id: number): Placement[] =>
  world.content.placements.by(index, id).filter((placement) => placement.zone === world.components.Zone[zone]?.id);

const membersOf = (world: World, zone: Entity, groupId: number) => [
  ...(world.components.Population[zone]?.groups.get(groupId) ?? []),
];

/** A corpse makes way for the new spawn. */
function fill(world: World, zone: Entity, placement: Placement, groupId?: number): Entity | undefined {
  requireRoom(world, zone);
  const standing = world.components.Population[zone]?.live.get(placement.id);
  if (standing && world.components.Dead[standing]) despawn(world, standing);
  return forcePlacement(world, zone, placement, groupId);
}

const templateNear = { near: t.spawn, templateId: t.integer };

export const spawning: Library = {
  title: "Finding, making and removing spawns",
  functions: {
    GetSpawn: define("The nearest spawn of a template.", templateNear, t.spawn, ({ world }, { near, templateId }) => {
      const away = (eid: Entity) => distanceBetween(world, near, eid);
      const [first, ...others] = copiesOf(world, zoneOf(world, near), templateId);
      return first && others.reduce((nearest, eid) => (away(eid) < away(nearest) ? eid : nearest), first);
    }),
    GetRandomSpawnByID: define(
      "Any spawn of a template in the zone.",
      templateNear,
      t.spawn,
      ({ world }, { near, templateId }) => world.random.pick(copiesOf(world, zoneOf(world, near), templateId)),
    ),
    GetSpawnListBySpawnID: costly(
      define(
        "Every spawn of a template in the zone.",
        templateNear,
        t.list(t.spawn),
        ({ world }, { near, templateId }) => copiesOf(world, zoneOf(world, near), templateId),
      ),
    ),
    GetSpawnFromList: define(
      "The spawn at a place of a list, from 0.",
      { list: t.list(t.anything), index: t.integer },
      t.spawn,
      ({ world }, { list, index }) => t.spawn.from(world, list[index]),
    ),
    GetSpawnListSize: define(
      "The length of a list.",
      { list: t.list(t.anything) },
      t.integer,
      (_, { list }) => list.length,
    ),
    GetSpawnByLocationID: define(
      "What stands at a location.",
      { zone: t.zone, locationId: t.integer },
      t.spawn,
      ({ world }, { zone, locationId }) =>
        world.content.placements
          .idsBy("location", locationId)
          .map((id) => world.components.Population[zone]?.live.get(id))
          .find(Boolean),
    ),
    GetSpawnByGroupID: define(
      "A member of a spawn group.",
      { zone: t.zone, groupId: t.integer },
      t.spawn,
      ({ world }, { zone, groupId }) => membersOf(world, zone, groupId)[0],
    ),
    IsSpawnGroupAlive: define(
      "Whether any member of the spawn group lives.",
      { zone: t.zone, groupId: t.integer },
      t.boolean,
      ({ world }, { zone, groupId }) =>
        membersOf(world, zone, groupId).some((member) => isAlive(world, member) || !world.components.Vitals[member]),
    ),
    AddSpawnToGroup: define(
      "Moves the NPC to a spawn group.",
      { npc: t.npc, groupId: t.integer },
      t.boolean,
      ({ world }, { npc, groupId }) => {
        if (groupId > 0) joinGroup(world, zoneOf(world, npc), npc, groupId);
        return groupId > 0;
      },
    ),
    SpawnMob: costly(
      define(
        "Puts a copy of a template in the zone. A private one is seen only through AddSpawnAccess.",
        { zone: t.zone, templateId: t.integer, isPrivate: t.flag, ...t.point, heading: t.measure },
        t.spawn,
        ({ world }, { zone, templateId, isPrivate, ...at }) => {
          const template = world.content.spawns.get(templateId);
          if (!template) return undefined;
          requireRoom(world, zone);
          const spawn = spawnTemplate(world, zone, template, at);
          if (isPrivate) setSeenBy(world, spawn, spawn, true);
          return spawn;
        },
      ),
    ),
    SpawnByLocationID: costly(
      define(
        "Fills a location, whatever its odds. If it is taken, gives what stands there.",
        { zone: t.zone, locationId: t.integer },
        t.spawn,
        ({ world }, { zone, locationId }) => {
          const placement = world.random.pick(placementsIn(world, zone, "location", locationId));
          return placement && fill(world, zone, placement);
        },
      ),
    ),
    SpawnGroupByID: costly(
      define(
        "Fills every placement of a spawn group, at a level if one is given.",
        { zone: t.zone, groupId: t.integer, level: t.integer },
        t.list(t.spawn),
        ({ world }, { zone, groupId, level }) => {
          const members = placementsIn(world, zone, "group", groupId).flatMap(
            (placement) => fill(world, zone, placement, groupId) ?? [],
          );
          if (level > 0) for (const member of members) setLevelOfNpc(world, member, level);
          return members;
        },
      ),
    ),
    Despawn: define(
      "Removes it, now or after a delay. Its placement respawns as usual.",
      { spawn: t.spawn, milliseconds: t.integer },
      t.nothing,
      ({ world }, { spawn, milliseconds }) => {
        if (world.components.Player[spawn]) return;
        cancelTimer(world, spawn, DESPAWN_TIMER);
        // Never at once: scripts go on using a spawn that they have dismissed.
        after(world, spawn, DESPAWN_TIMER, milliseconds, () => despawn(world, spawn));
      },
    ),
  },
};
