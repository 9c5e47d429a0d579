import type { EntityDetails, MapMark, PlayerRow, WorldView, ZoneRow } from "@shardwright/console";
import type { SpawnId } from "@shardwright/schema/spawn";
import { read } from "@shardwright/systems/core/entities";
import { onlinePlayers } from "@shardwright/systems/core/players";
import type { World } from "@shardwright/systems/core/world";
import { SHEETS } from "./catalogs.ts";
import { type PackOrigins, tunableRows } from "./tunables.ts";

const toDecimetre = (metres: number) => Math.round(metres * 10) / 10;

function queuesOf({ resources: { asks, players, saves }, components: { Link } }: World): Record<string, number> {
  const sumOf = (eids: Set<number>, queue: "requests" | "held") =>
    [...eids].reduce((sum, eid) => sum + (Link[eid]?.[queue].length ?? 0), 0);
  return {
    requests: sumOf(players.requesting, "requests"),
    "service calls": asks.open.size,
    saves: saves.due.size + saves.records.size + saves.joint.size,
    "messages held for a commit": sumOf(players.holding, "held"),
    logins: players.arrivals.size,
  };
}

function zoneRows(world: World): ZoneRow[] {
  const rows = [...world.resources.zones.byPlace.values()].map((eid) => {
    const { key, name, instance, players, spawns } = read(world.components.Zone, eid);
    return { key, name, instance, players: players.size, spawns: spawns.size };
  });
  return rows.sort((a, b) => b.players - a.players);
}

function marksOf({ components: { Zone, Spawn, Pose }, resources }: World, zoneKey: number): MapMark[] {
  const zones = [...resources.zones.byPlace.values()].map((eid) => read(Zone, eid));
  return [...(zones.find(({ key }) => key === zoneKey)?.spawns ?? [])].map((eid) => {
    const { id, info } = read(Spawn, eid);
    const { x, z } = read(Pose, eid);
    return [id, info.kind, info.name, toDecimetre(x), toDecimetre(z), (info.inCombat && info.target) || 0];
  });
}

function detailsOf({ components, resources }: World, spawn: SpawnId): EntityDetails | undefined {
  const entity = resources.spawns.byId.get(spawn);
  if (!entity) return undefined;
  const rows = Object.entries(components).map(([name, table]) => [name, table[entity]] as const);
  const shown = Object.fromEntries<unknown>(
    rows.filter(([, row]) => row !== undefined).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  const link = components.Link[entity];
  if (link) {
    // Its queues can hold a typed password or a one-time code, so only their lengths are shown.
    const counted = Object.entries(link).map(([key, value]) => [key, Array.isArray(value) ? value.length : value]);
    shown.Link = Object.fromEntries(counted);
  }
  return { entity, name: read(components.Spawn, entity).info.name, components: shown };
}

function playerRows(world: World): PlayerRow[] {
  const { Player, Spawn, Link, Zone } = world.components;
  return onlinePlayers(world).map((eid) => {
    const { characterId, accountName: account, phase, zoneId } = read(Player, eid);
    const { id: spawn, info, zone } = read(Spawn, eid);
    const place = { zone: world.content.zones.get(zoneId)?.name ?? "", zoneKey: Zone[zone]?.key ?? 0, phase };
    const { session } = read(Link, eid);
    return { characterId, spawn, name: info.name, account, level: info.level ?? 0, session, ...place };
  });
}

/** Without `packs`, a tunable's source names no pack. */
export const viewOf = (world: World, packs?: PackOrigins): WorldView => ({
  census: () => ({
    name: world.settings.name,
    tick: world.clock.tick,
    players: world.resources.players.byCharacter.size,
    zones: world.resources.zones.byPlace.size,
    entities: world.tally.entities,
    queues: queuesOf(world),
  }),
  zones: () => zoneRows(world),
  map: (zoneKey) => marksOf(world, zoneKey),
  entity: (spawn) => detailsOf(world, spawn),
  players: () => playerRows(world),
  sessionOf: (id) => world.components.Link[world.resources.players.byCharacter.get(id) ?? 0]?.session ?? 0,
  catalog: (name) => SHEETS[name](world),
  tunables: () => tunableRows(world, packs),
});
