import { placePart } from "@shardwright/schema/saves/place";
import { contentChanged } from "@shardwright/schema/services/content";
import { decimal, optional, phrase } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { each, read } from "../core/entities.ts";
import { characterLoaded, playerEntered, playerMoved } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { type Place, standingAt } from "../core/geometry.ts";
import { tell } from "../core/outbox.ts";
import { zoneDefinitionOf } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { infoOf } from "../core/spawns.ts";
import { cancelTimer } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { logOut } from "../sessions/departure.ts";
import { closeZone, tendZones } from "./lifecycle.ts";
import { LOADING_TIMER, placeArrivals, refuge, requireAdmission, teleport, travel } from "./travel.ts";

function startingPlace(world: World, player: Entity): Place {
  const { zoneId, startingCity } = read(world.components.Player, player);
  const { race } = infoOf(world, player).look;
  const start = world.content.startingZones.find(
    (row) => row.zone === zoneId && (row.city ?? startingCity) === startingCity && (row.race ?? race) === race,
  );
  return start?.at ?? zoneDefinitionOf(world, player)?.safePoint ?? { x: 0, y: 0, z: 0 };
}

const place = storedPart(placePart, {
  load(world, player, data) {
    Object.assign(read(world.components.Pose, player), standingAt(data ?? startingPlace(world, player)));
    read(world.components.Player, player).instance = data?.instance ?? "";
  },
  save(world, player) {
    const { x, y, z, heading, gridId } = read(world.components.Pose, player);
    return { x, y, z, heading, gridId, instance: read(world.components.Player, player).instance };
  },
});

const commands = [
  playerCommand({
    name: "zone",
    status: STAFF,
    summary: "Takes you to a zone's safe point, by its name or id.",
    args: { zone: phrase() },
    run(world, player, { zone: typed }) {
      const zone = world.content.zones.lookup(typed) ?? refuse(`There is no zone "${typed}".`);
      requireAdmission(world, player, zone);
      travel(world, player, zone);
    },
  }),
  playerCommand({
    name: "move",
    status: STAFF,
    summary: "Moves you to a point in this zone.",
    args: { x: decimal(), y: decimal(), z: decimal(), heading: optional(decimal(-360, 360)) },
    run: (world, player, place) => teleport(world, player, place),
  }),
  playerCommand({
    name: "loc",
    summary: "Tells you where you are.",
    run(world, player) {
      const { x, y, z, heading } = read(world.components.Pose, player);
      const figures = [x, y, z].map((value) => value.toFixed(2)).join(" ");
      tell(
        world,
        player,
        `You are at ${figures} in ${zoneDefinitionOf(world, player)?.name}, heading ${heading.toFixed(0)}.`,
      );
    },
  }),
];

function evacuateRemovedZones(world: World): void {
  for (const eid of each(world, world.components.Zone)) {
    const { id, players } = read(world.components.Zone, eid);
    if (world.content.zones.has(id)) continue;
    const safe = refuge(world);
    for (const player of [...players]) {
      if (safe) travel(world, player, safe);
      else logOut(world, player, "failed");
    }
    closeZone(world, eid);
  }
}

export const zones: Feature = {
  name: "zones",
  systems: [tendZones, placeArrivals],
  parts: [place],
  commands,
  listeners: [
    on(characterLoaded, (world, { player, isNew }) => isNew && commit(world, player, placePart)),
    on(playerEntered, (world, { player }) => cancelTimer(world, player, LOADING_TIMER)),
    on(playerMoved, (world, { player }) => {
      const zone = zoneDefinitionOf(world, player);
      if (!zone || zone.safePoint.y < zone.underworld) return;
      if (read(world.components.Pose, player).y < zone.underworld) teleport(world, player, zone.safePoint);
    }),
    on(contentChanged, (world, changes) => changes.zones && evacuateRemovedZones(world)),
  ],
};
