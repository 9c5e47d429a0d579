import type { Transporter } from "@shardwright/schema/pack/transporters";
import { tripsPart } from "@shardwright/schema/saves/trips";
import { describeCoin, takeCoin } from "../character/coin.ts";
import { attach, detach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { storedPart } from "../core/feature.ts";
import { send, tell } from "../core/outbox.ts";
import { requireStorage, saveLater } from "../core/saving.ts";
import { spawnIdOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf } from "../spawning/template.ts";
import { findZone } from "../zones/lifecycle.ts";
import { requireAdmission, travel } from "../zones/travel.ts";
import { type Stop, stopsOpenTo } from "./travel-terms.ts";

export const trips = storedPart(tripsPart, {
  load: (world, player, data) => attach(world, player, world.components.RecentTrips, data ?? []),
  save: (world, player) => read(world.components.RecentTrips, player),
});

/** Opens the spawn's transporter, or the one given. Says whether it had anywhere to offer. */
export function useTransporter(
  world: World,
  player: Entity,
  spawn: Entity,
  transporterId = templateOf(world, spawn)?.transporter,
): boolean {
  const transporter = transporterId === undefined ? undefined : world.content.transporters.get(transporterId);
  if (!transporter) return false;
  const stops = stopsOpenTo(world, player, spawn, transporter).filter(({ type }) => type !== "location");
  const [only] = stops;
  if (!only) return false;
  if (stops.length === 1 && only.type !== "zone" && !only.menu) depart(world, player, transporter, only);
  else offer(world, player, spawn, transporter, [...stops, ...recentStops(world, player, spawn, transporter)]);
  return true;
}

/** Whatever the client says of the price, the stop is looked up and judged again (OB-5). */
export function chooseDestination(world: World, player: Entity, spawn: Entity, choice: number): void {
  const menu = world.components.TravelMenu[player];
  const path = menu?.spawn === spawnIdOf(world, spawn) ? menu.paths[choice] : undefined;
  const transporter = menu && world.content.transporters.get(menu.transporterId);
  if (!path || !transporter) refuse("That destination was not offered.");
  const siblings = stopsOpenTo(world, player, spawn, transporter, path.slice(0, -1));
  const stop = siblings.find((open) => open.path.at(-1) === path.at(-1)) ?? refuse("That way is closed to you.");
  if (stop.menu) offer(world, player, spawn, transporter, stopsOpenTo(world, player, spawn, transporter, path));
  else depart(world, player, transporter, stop);
}

function offer(world: World, player: Entity, spawn: Entity, transporter: Transporter, stops: Stop[]): void {
  const id = spawnIdOf(world, spawn);
  const paths = stops.map(({ path }) => path);
  attach(world, player, world.components.TravelMenu, { spawn: id, transporterId: transporter.id, paths });
  const label = ({ name, menu, zone }: Stop) => {
    if (menu) return `${name} ...`;
    if (!transporter.showPlayerCounts || zone === undefined) return name;
    return `${name} (${world.components.Zone[findZone(world, zone) ?? 0]?.players.size ?? 0} there)`;
  };
  const choices = stops.map((stop) => ({
    name: label(stop),
    cost: stop.menu ? 0 : (stop.cost ?? 0),
    mapX: stop.mapX,
    mapY: stop.mapY,
  }));
  send(world, player, { type: "travelMenu", spawn: id, map: transporter.map, choices });
}

function recentStops(world: World, player: Entity, spawn: Entity, transporter: Transporter): Stop[] {
  if (!transporter.showRecent) return [];
  const leaves = (path: readonly number[]): Stop[] =>
    stopsOpenTo(world, player, spawn, transporter, path).flatMap((stop) => (stop.menu ? leaves(stop.path) : stop));
  const open = leaves([]);
  return read(world.components.RecentTrips, player)
    .filter((trip) => trip.transporter === transporter.id)
    .flatMap((trip) => open.find(({ name }) => name === trip.name) ?? [])
    .map((stop) => ({ ...stop, name: `Recent: ${stop.name}` }));
}

export function depart(world: World, player: Entity, transporter: Transporter, stop: Stop): void {
  const { cost = 0, name } = stop;
  const zoneId = stop.zone ?? read(world.components.Player, player).zoneId;
  const zone = world.content.zones.get(zoneId) ?? refuse("That way is closed.");
  requireAdmission(world, player, zone);
  if (cost > 0) requireStorage(world);
  if (cost > 0 && !takeCoin(world, player, cost)) refuse(`That journey costs ${describeCoin(cost)}.`);
  detach(world, player, world.components.TravelMenu);
  if (transporter.showRecent) {
    const others = read(world.components.RecentTrips, player).filter(
      (trip) => trip.transporter !== transporter.id || trip.name !== name,
    );
    const recent = [{ transporter: transporter.id, name }, ...others].slice(0, tunables(world)["Spawn.RecentTrips"]);
    attach(world, player, world.components.RecentTrips, recent);
    saveLater(world, player, tripsPart);
  }
  if (stop.message) tell(world, player, stop.message, "narrative");
  travel(world, player, zone, stop.at, stop.type === "forceZone");
}
