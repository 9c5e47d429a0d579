import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { playerOfCharacter } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import type { Entity, World } from "../core/world.ts";

/** Shared: the group as it now is. One of fewer than two members has ended. */
export const groupChanged = defineTopic<Group>("groupChanged");

/** The one way in which membership changes. */
export function putGroup(world: World, group: Group): void {
  share(world, groupChanged, group);
}

export const keepMembership = on(groupChanged, (world, group) => {
  const { byId, byMember } = world.resources.groups;
  for (const member of byId.get(group.id)?.members ?? []) {
    if (byMember.get(member)?.id === group.id) byMember.delete(member);
  }
  byId.delete(group.id);
  if (group.members.length < 2) return;
  byId.set(group.id, group);
  for (const member of group.members) byMember.set(member, group);
});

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
