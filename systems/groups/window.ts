import type { Group } from "@shardwright/components/groups";
import type { GroupMemberView } from "@shardwright/schema/messages/groups";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { infoOf, spawnIdOf, zoneOf } from "../core/spawns.ts";
import { isTurn } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { characterIdOf, groupOf, playersOf } from "./membership.ts";

/** Each update rewrites part of a large character sheet, so a fight's changes are gathered for this long. */
const REFRESH_MS = 500;

export function viewOfMember(world: World, viewer: Entity, member: Entity): GroupMemberView {
  const { Player, Vitals, Pets } = world.components;
  const { name, level = 0, classId = 0, look } = infoOf(world, member);
  const zone = world.content.zones.get(read(Player, member).zoneId);
  const isHere = zoneOf(world, member) === zoneOf(world, viewer);
  return {
    name,
    level,
    classId,
    raceId: look.race ?? 0,
    zoneName: zone?.description || zone?.name || "",
    spawn: isHere ? spawnIdOf(world, member) : 0,
    pet: isHere ? spawnIdOf(world, Pets[member]?.[0] ?? 0) : 0,
    ...read(Vitals, member),
  };
}

function showGroup(world: World, group: Group): void {
  const { GroupWindow } = world.components;
  const players = playersOf(world, group.members);
  for (const viewer of players) {
    if (!isPlaying(world, viewer)) continue;
    const others = players.filter((member) => member !== viewer);
    const members = others.map((member) => viewOfMember(world, viewer, member));
    const leader = others.findIndex((member) => characterIdOf(world, member) === group.leader);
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
