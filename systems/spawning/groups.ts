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
  if (!placed.group) return;
  placed.group.delete(spawn);
  showMembers(world, placed.group);
  Object.assign(placed, { groupId: 0, group: undefined });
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
  // An alternative's alternatives count too: the data often lists them all under one group only.
  const linked = new Set([groupId]);
  for (const id of linked) for (const other of spawnGroups.get(id)?.alternatives ?? []) linked.add(other);
  const rivals = [...linked];
  const chanceOf = (id: number) => spawnGroups.get(id)?.chance ?? 100 / rivals.length;
  const winner = rivals.find((id) => groups.get(id)?.size) ?? world.random.weighted(rivals, chanceOf);
  for (const id of rivals) drawn.set(id, id === winner);
  return winner;
}
