import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { playerOfCharacter } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";

/** `group` is left out once it has been disbanded. */
export const groupChanged = defineTopic<{ id: string; group?: Group }>("groupChanged");

/** The one place where membership changes. A group of fewer than two ends. */
export function putGroup(world: World, group: Group): void {
  const { byId, byMember } = world.resources.groups;
  for (const member of byId.get(group.id)?.members ?? []) {
    if (byMember.get(member)?.id === group.id) byMember.delete(member);
  }
  const lives = group.members.length > 1;
  if (lives) byId.set(group.id, group);
  else byId.delete(group.id);
  if (lives) for (const member of group.members) byMember.set(member, group);
  emit(world, groupChanged, { id: group.id, group: lives ? group : undefined });
}

export const characterIdOf = (world: World, player: Entity): number =>
  read(world.components.Player, player).characterId;

export const groupOf = (world: World, eid: Entity): Group | undefined =>
  world.resources.groups.byMember.get(world.components.Player[eid]?.characterId ?? 0);

/** Those of these characters that are logged in here. */
export const playersOf = (world: World, characterIds: Iterable<number>): Entity[] =>
  [...characterIds].flatMap((id) => playerOfCharacter(world, id) ?? []);

/** The player and the rest of its group, in any zone. */
export function partyOf(world: World, player: Entity): Entity[] {
  const group = groupOf(world, player);
  return group ? playersOf(world, group.members) : [player];
}
