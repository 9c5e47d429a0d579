import { holdZone, leaseLost, leaseTaken } from "@shardwright/schema/services/cluster";
import type { ZoneCopy } from "@shardwright/schema/services/leases";
import { ask } from "../core/ask.ts";
import { detach, each, read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { onlinePlayers, setPhase } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";
import { turnAway } from "../sessions/arrival.ts";
import { logOut } from "../sessions/departure.ts";
import { closeZone, openZone } from "../zones/lifecycle.ts";
import { seekingZone, sendOn } from "../zones/travel.ts";

/** The zones that run here, and so must stay under this process's lease. */
export const openCopies = (world: World): ZoneCopy[] =>
  [...world.resources.zones.byPlace.values()].map((eid) => {
    const { id, instance } = read(world.components.Zone, eid);
    return { zoneId: id, instance };
  });

function waitingFor(world: World, copy: ZoneCopy): Entity[] {
  return each(world, world.components.Arriving).filter((eid) => {
    const { phase, zoneId, instance } = read(world.components.Player, eid);
    return phase === "arriving" && zoneId === copy.zoneId && instance === copy.instance;
  });
}

/** A zone opens only once the database has named this process its holder. If it has moved, so do those who wait. */
function seek(world: World, copy: ZoneCopy): void {
  const { seeking } = world.resources.cluster;
  const key = JSON.stringify(copy);
  if (seeking.has(key)) return;
  seeking.add(key);
  const settle = (isHere: boolean) => {
    seeking.delete(key);
    const waiting = waitingFor(world, copy);
    const definition = world.content.zones.get(copy.zoneId);
    if (!definition || waiting.length === 0) return;
    if (isHere) return void openZone(world, definition, copy.instance);
    for (const eid of waiting) {
      detach(world, eid, world.components.Arriving);
      setPhase(world, eid, "travelling");
      sendOn(world, eid);
    }
  };
  ask(world, holdZone, copy, settle, () => settle(false));
}

function stopServing(world: World): void {
  const { players, zones } = world.resources;
  for (const accountId of players.arrivals.keys()) turnAway(world, accountId, "failed");
  for (const player of onlinePlayers(world)) logOut(world, player, "failed");
  for (const zone of [...zones.byPlace.values()]) closeZone(world, zone);
}

export const zoneListeners = [
  on(seekingZone, (world, sought) => {
    sought.mayOpen = false;
    seek(world, { zoneId: sought.zoneId, instance: sought.instance });
  }),
  on(leaseTaken, (world, { node }) => Object.assign(world.resources.cluster, { node })),
  on(leaseLost, stopServing),
];
