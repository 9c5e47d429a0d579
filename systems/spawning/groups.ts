import { read } from "../core/entities.ts";
import { restyle, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";

/** Clients mark the members of a larger group no further. */
const MAX_SHOWN_MEMBERS = 40;

export function joinGroup(world: World, zone: Entity, spawn: Entity, groupId: number): void {
  leaveGroup(world, spawn);
  const { groups } = read(world.components.Population, zone);
  const group = (groups.get(groupId) ?? new Set<Entity>()).add(spawn);
  groups.set(groupId, group);
  Object.assign(read(world.components.Placed, spawn), { groupId, group });
  showMembers(world, group);
}

export function leaveGroup(world: World, spawn: Entity): void {
  const placed = read(world.components.Placed, spawn);
  if (!placed.groupId) return;
  placed.group.delete(spawn);
  showMembers(world, placed.group);
  Object.assign(placed, { groupId: 0, group: new Set([spawn]) });
}

function showMembers(world: World, group: Set<Entity>): void {
  const shown = [...group].slice(0, MAX_SHOWN_MEMBERS);
  for (const member of shown) {
    restyle(world, member, {
      group: shown.filter((other) => other !== member).map((other) => spawnIdOf(world, other)),
    });
  }
}

/** Whether the group spawns in this zone. It is drawn against its alternatives the first time that one is asked about. */
export function isGroupDrawn(world: World, zone: Entity, groupId: number): boolean {
  const { drawn } = read(world.components.Population, zone);
  if (!drawn.has(groupId)) drawGroup(world, zone, groupId);
  return drawn.get(groupId) === true;
}

/** Draws anew among a group and its alternatives, unless one of them is in the zone. Returns the winner. */
export function drawGroup(world: World, zone: Entity, groupId: number): number | undefined {
  const { drawn, groups } = read(world.components.Population, zone);
  const { spawnGroups } = world.content;
  const rivals = [...new Set([groupId, ...(spawnGroups.get(groupId)?.alternatives ?? [])])];
  const stated = rivals.flatMap((id) => spawnGroups.get(id)?.chance ?? []);
  // Groups with no stated chance share what the others leave.
  const leftOver = Math.max(0, 100 - stated.reduce((sum, chance) => sum + chance, 0)) / (rivals.length - stated.length);
  const chanceOf = (id: number) => spawnGroups.get(id)?.chance ?? leftOver;
  const contenders = rivals.filter((id) => chanceOf(id) > 0);
  const isEmptyDraw = rivals.length === 1 && !world.random.chance(chanceOf(groupId));
  const winner =
    rivals.find((id) => groups.get(id)?.size) ??
    (isEmptyDraw ? undefined : world.random.weighted(contenders, chanceOf));
  for (const id of rivals) drawn.set(id, id === winner);
  return winner;
}
