import { attach, each, read } from "@shardwright/systems/core/entities";
import { nameOf, zoneOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { templateOf } from "@shardwright/systems/spawning/template";
import type { Scripts } from "./define.ts";

const GLOBAL_NPC_SCRIPT = "SpawnScripts/global.lua";
const GLOBAL_PLAYER_SCRIPT = "PlayerScripts/global.lua";

/** The scripts that hear a spawn's events, in order: a global one, then its own (SC-3). */
export function scriptsOf(world: World, spawn: Entity): readonly string[] {
  const { Scripted, Player } = world.components;
  const zone = zoneOf(world, spawn);
  const known = Scripted[spawn];
  if (known && (zone === 0 || (known.zone === zone && known.contentHash === world.content.hash))) return known.paths;
  const zoneName = world.components.Zone[zone]?.name ?? "";
  const exists = (path: string | undefined): path is string => path !== undefined && world.content.scripts.has(path);
  const paths = Player[spawn]
    ? [GLOBAL_PLAYER_SCRIPT, `PlayerScripts/${zoneName}.lua`]
    : [isNpc(world, spawn) ? GLOBAL_NPC_SCRIPT : undefined, candidates(world, spawn, zoneName).find(exists)];
  return attach(world, spawn, Scripted, recordOf(world, zone, paths.filter(exists))).paths;
}

function recordOf(world: World, zone: Entity, paths: readonly string[]) {
  const { ZoneScripts } = world.components;
  const record = { zone, contentHash: world.content.hash, paths };
  if (zone === 0) return record;
  const records = ZoneScripts[zone] ?? attach(world, zone, ZoneScripts, new Map());
  const known = records.get(paths.join());
  if (known?.contentHash === record.contentHash) return known;
  records.set(paths.join(), record);
  return record;
}

const isNpc = (world: World, spawn: Entity) => templateOf(world, spawn)?.kind === "npc";

function candidates(world: World, spawn: Entity, zoneName: string): (string | undefined)[] {
  const placed = world.components.Placed[spawn];
  const template = templateOf(world, spawn);
  const name = (template?.name ?? nameOf(world, spawn)).replace(/[^\p{L}\p{N}]/gu, "");
  return [
    placed?.entryScript,
    placed && world.content.placements.get(placed.placementId)?.script,
    template?.script,
    `SpawnScripts/${zoneName}/${name}.lua`,
    `SpawnScripts/${name}.lua`,
    isNpc(world, spawn) ? `SpawnScripts/${zoneName}/default.lua` : undefined,
  ];
}

/** A callback that is set on a spawn is looked for in that spawn's scripts first, and then in the one that set it. */
export const callbackScript = (world: World, scripts: Scripts, spawn: Entity, name: string, setter: string): string =>
  (world.components.Spawn[spawn] && scriptsOf(world, spawn).findLast((path) => scripts.defines(world, path, name))) ||
  setter;

export const zoneScriptOf = (world: World, zone: Entity): string | undefined =>
  world.content.zones.get(world.components.Zone[zone]?.id ?? 0)?.script;

/** Those of the open zones and of all that has stood in them, whose globals must last. */
export function scriptsInUse(world: World): Set<string> {
  const { ZoneScripts, Zone } = world.components;
  const paths = new Set(each(world, Zone).flatMap((zone) => zoneScriptOf(world, zone) ?? []));
  for (const zone of each(world, ZoneScripts)) {
    for (const record of read(ZoneScripts, zone).values()) for (const path of record.paths) paths.add(path);
  }
  return paths;
}
