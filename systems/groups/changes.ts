// Each change is shared as what happened, not as the group that results, so two made at once in two processes both count.
import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { GROUP_SIZE } from "@shardwright/schema/messages/groups";
import { on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import type { World } from "../core/world.ts";
import { wentOffline } from "../social/directory.ts";
import { playersOf } from "./membership.ts";

export interface Named {
  readonly id: number;
  readonly name: string;
}

/** A group begins with its second member, and `id` names it if the leader has none yet. */
export const groupJoined = defineTopic<{ id: string; leader: number; member: Named }>("groupJoined");
export const groupLeft = defineTopic<{ member: Named; wasKicked: boolean }>("groupLeft");
export const groupLed = defineTopic<{ member: Named }>("groupLed");
export const groupDisbanded = defineTopic<{ id: string }>("groupDisbanded");

function tellHere(world: World, characterIds: readonly number[], text: string): void {
  broadcast(world, playersOf(world, characterIds), { type: "text", tone: "info", text });
}

/** A group of fewer than two ends. */
export function putGroup(world: World, group: Group): void {
  const { byId, byMember, sightings } = world.resources.groups;
  const members = group.members.length < 2 ? [] : group.members;
  for (const member of byId.get(group.id)?.members ?? []) {
    if (members.includes(member) || byMember.get(member)?.id !== group.id) continue;
    byMember.delete(member);
    sightings.delete(member);
  }
  if (members.length === 0) byId.delete(group.id);
  else byId.set(group.id, group);
  for (const member of members) byMember.set(member, group);
}

/** If the leader goes, the longest-standing member leads. */
export function leave(world: World, { id, name }: Named, how = "left"): void {
  const group = world.resources.groups.byMember.get(id);
  if (!group) return;
  const members = group.members.filter((member) => member !== id);
  const leader = group.leader === id ? (members[0] ?? id) : group.leader;
  putGroup(world, { ...group, leader, members });
  tellHere(world, group.members, `${name} has ${how} the group.`);
  if (members.length < 2) tellHere(world, members, "Your group has been disbanded.");
  else if (leader !== group.leader) tellHere(world, [leader], "You now lead the group.");
}

export const changeListeners = [
  on(groupJoined, (world, { id, leader, member }) => {
    const { byId, byMember } = world.resources.groups;
    const group = byId.get(id) ?? byMember.get(leader) ?? { id, leader, members: [leader] };
    if (byMember.has(member.id) || group.members.length >= GROUP_SIZE) return;
    const members = [...group.members, member.id];
    putGroup(world, { ...group, members });
    tellHere(world, members, `${member.name} has joined the group.`);
  }),
  on(groupLeft, (world, { member, wasKicked }) => leave(world, member, wasKicked ? "been removed from" : "left")),
  on(wentOffline, leave),
  on(groupLed, (world, { member }) => {
    const group = world.resources.groups.byMember.get(member.id);
    if (!group) return;
    putGroup(world, { ...group, leader: member.id });
    tellHere(world, group.members, `${member.name} now leads the group.`);
  }),
  on(groupDisbanded, (world, { id }) => {
    const group = world.resources.groups.byId.get(id);
    if (!group) return;
    putGroup(world, { ...group, members: [] });
    tellHere(world, group.members, "Your group has been disbanded.");
  }),
];
