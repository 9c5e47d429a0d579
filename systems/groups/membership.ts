import type { Group } from "@shardwright/components/groups";
import { read } from "../core/entities.ts";
import { playerOfCharacter } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";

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
