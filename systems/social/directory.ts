import type { Presence } from "@shardwright/components/chat";
import { defineTopic } from "@shardwright/engine";
import { read } from "../core/entities.ts";
import { characterLoaded, loggingOut, playerEntered } from "../core/events.ts";
import { defineSystem, on } from "../core/feature.ts";
import { isPlaying } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import { infoOf } from "../core/spawns.ts";
import { eachInTurn, strollingStride } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";

const REFRESH_MS = 1000;

/** Shared: a character has come online, or something that others can look up about it has changed. */
export const presenceChanged = defineTopic<Presence & { isLogin: boolean }>("presenceChanged");
/** Shared. */
export const wentOffline = defineTopic<{ id: number; name: string }>("wentOffline");

export const presenceNamed = (world: World, name: string): Presence | undefined =>
  world.resources.directory.byName.get(name.toLowerCase());

export function presenceOf(world: World, player: Entity): Presence {
  const { characterId: id, status, zoneId } = read(world.components.Player, player);
  const { name, level = 1, classId = 0, look } = infoOf(world, player);
  return { id, name, level, classId, race: look.race ?? 0, status, zoneId };
}

function publish(world: World, player: Entity): void {
  const now = presenceOf(world, player);
  const before = world.resources.directory.byId.get(now.id);
  const isSame = before && (Object.keys(now) as (keyof Presence)[]).every((key) => before[key] === now[key]);
  if (!isSame) share(world, presenceChanged, { ...now, isLogin: !before });
}

export const refreshDirectory = defineSystem({
  name: "directory",
  reads: ["Player", "Spawn"],
  run(world, { Player }) {
    const periodMs = REFRESH_MS * strollingStride(world);
    for (const player of eachInTurn(world, periodMs, Player)) if (isPlaying(world, player)) publish(world, player);
  },
});

export const directoryListeners = [
  on(characterLoaded, (world, { player }) => publish(world, player)),
  on(playerEntered, (world, { player }) => publish(world, player)),
  on(loggingOut, (world, { player, isHandOver }) => {
    if (isHandOver) return;
    const { id, name } = presenceOf(world, player);
    share(world, wentOffline, { id, name });
  }),
  on(presenceChanged, ({ resources: { directory } }, { isLogin: _, ...presence }) => {
    directory.byId.set(presence.id, presence);
    directory.byName.set(presence.name.toLowerCase(), presence);
  }),
  on(wentOffline, ({ resources: { directory } }, { id, name }) => {
    directory.byId.delete(id);
    directory.byName.delete(name.toLowerCase());
  }),
];
