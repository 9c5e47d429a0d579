import type { Phase } from "@shardwright/components/core";
import type { Zone } from "@shardwright/schema/pack/zones";
import { emit } from "./emit.ts";
import { attach, detach, read } from "./entities.ts";
import { playerEntered } from "./events.ts";
import { attempt } from "./faults.ts";
import type { LoadingSlot } from "./feature.ts";
import type { Entity, World } from "./world.ts";

const unlessLeaving = (world: World, player: Entity | undefined) =>
  player && world.components.Player[player]?.phase !== "leaving" ? player : undefined;

export const playerNamed = (world: World, name: string): Entity | undefined =>
  unlessLeaving(world, world.resources.players.byName.get(name.toLowerCase()));

export const playerOfCharacter = (world: World, characterId: number): Entity | undefined =>
  unlessLeaving(world, world.resources.players.byCharacter.get(characterId));

/** Everyone logged in, those between zones included. */
export const onlinePlayers = (world: World): Entity[] =>
  [...world.resources.players.byCharacter.values()].filter((player) => unlessLeaving(world, player));

export const isPlaying = (world: World, eid: Entity): boolean => world.components.Playing[eid] !== undefined;

export function setPhase(world: World, eid: Entity, phase: Phase): void {
  const { Player, Playing, Link } = world.components;
  Object.assign(read(Player, eid), { phase });
  if (phase === "playing") attach(world, eid, Playing, read(Link, eid).session);
  else detach(world, eid, Playing);
}

/** The definition of the zone that the player is in, or on its way to. A reload may have removed it. */
export const zoneDefinitionOf = (world: World, player: Entity): Zone | undefined =>
  world.content.zones.get(read(world.components.Player, player).zoneId);

/** The admin status that counts now (SC-11). */
export function statusOf(world: World, player: Entity): number {
  const { status, humbleUntilMs } = read(world.components.Player, player);
  return world.clock.nowMs < humbleUntilMs ? 0 : status;
}

/** Has each feature send what it has for this step of loading. */
export function fillSlot(world: World, player: Entity, slot: LoadingSlot): void {
  for (const { loading } of world.rules.features) {
    const fill = loading?.[slot];
    if (fill) attempt(world, `Sending ${slot}`, () => fill(world, player));
  }
}

export function finishLoading(world: World, eid: Entity): void {
  const player = read(world.components.Player, eid);
  const link = read(world.components.Link, eid);
  if (player.phase !== "loading") return;
  const isLogin = !player.hasEntered;
  setPhase(world, eid, "playing");
  player.hasEntered = true;
  // What it missed was said before the lines of this tick.
  const { outbox } = world.resources;
  const firstLine = outbox.findIndex((mail) => mail.kind === "live" && mail.to.includes(eid));
  const missed = link.missed.splice(0).map((message) => ({ kind: "live", to: [eid], message }) as const);
  outbox.splice(firstLine < 0 ? outbox.length : firstLine, 0, ...missed);
  link.requests.unshift(...link.deferred.splice(0));
  world.resources.players.requesting.add(eid);
  emit(world, playerEntered, { player: eid, isLogin });
}
