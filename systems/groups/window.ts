import type { Group, Sighting } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import type { GroupMemberView } from "@shardwright/schema/messages/groups";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem, on } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { isPlaying, playerOfCharacter } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import { spawnIdOf, zoneOf } from "../core/spawns.ts";
import { isTurn } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { presenceOf } from "../social/directory.ts";
import { zoneTitle } from "../social/who.ts";
import { characterIdOf, groupOf, playersOf } from "./membership.ts";

/** Each update rewrites part of a large character sheet, so a fight's changes are gathered for this long. */
const REFRESH_MS = 500;
const UNSEEN = { health: 1, maxHealth: 1, power: 1, maxPower: 1 };

/** Shared, while some of the member's group are in another process. */
const memberSighted = defineTopic<{ id: number; sighting: Sighting }>("memberSighted");

export const keepSightings = on(memberSighted, ({ resources: { groups } }, { id, sighting }) => {
  if (groups.byMember.has(id)) groups.sightings.set(id, sighting);
});

/** A member in this process as it is, and any other as it was last told of. */
export function sightingOf(world: World, id: number): Sighting | undefined {
  const member = playerOfCharacter(world, id);
  if (!member) return world.resources.groups.sightings.get(id);
  const { zoneId, instance } = read(world.components.Player, member);
  return { zoneId, instance, vitals: { ...read(world.components.Vitals, member) } };
}

export function viewOfMember(world: World, viewer: Entity, id: number): GroupMemberView {
  const member = playerOfCharacter(world, id);
  const presence = member ? presenceOf(world, member) : world.resources.directory.byId.get(id);
  const { name = "", level = 0, classId = 0, race = 0, zoneId = 0 } = presence ?? {};
  const isHere = member !== undefined && zoneOf(world, member) === zoneOf(world, viewer);
  return {
    name,
    level,
    classId,
    raceId: race,
    zoneName: zoneTitle(world, zoneId),
    spawn: isHere ? spawnIdOf(world, member) : 0,
    pet: isHere ? spawnIdOf(world, world.components.Pets[member]?.[0] ?? 0) : 0,
    ...(sightingOf(world, id)?.vitals ?? UNSEEN),
  };
}

function shareSighting(world: World, id: number): void {
  const sighting = sightingOf(world, id);
  const isNews = JSON.stringify(sighting) !== JSON.stringify(world.resources.groups.sightings.get(id));
  if (sighting && isNews) share(world, memberSighted, { id, sighting });
}

function showGroup(world: World, group: Group): void {
  const { GroupWindow } = world.components;
  const players = playersOf(world, group.members);
  for (const viewer of players) {
    if (!isPlaying(world, viewer)) continue;
    const own = characterIdOf(world, viewer);
    if (players.length < group.members.length) shareSighting(world, own);
    const others = group.members.filter((id) => id !== own);
    const members = others.map((id) => viewOfMember(world, viewer, id));
    const leader = others.indexOf(group.leader);
    const shown = JSON.stringify([members, leader]);
    if (GroupWindow[viewer] === shown) continue;
    attach(world, viewer, GroupWindow, shown);
    sendLive(world, viewer, { type: "groupWindow", members, leader });
  }
}

export const showGroups = defineSystem({
  name: "showGroups",
  writes: ["GroupWindow"],
  run(world, { GroupWindow }) {
    for (const group of world.resources.groups.byId.values()) {
      if (isTurn(world, REFRESH_MS, group.leader)) showGroup(world, group);
    }
    for (const player of each(world, GroupWindow)) {
      if (groupOf(world, player)) continue;
      detach(world, player, GroupWindow);
      sendLive(world, player, { type: "groupWindow", members: [], leader: -1 });
    }
  },
});
