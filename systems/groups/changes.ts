// Each change is shared as what happened, not as the group that results, so two made at once in two processes both count.
import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { GROUP_SIZE } from "@shardwright/schema/messages/groups";
import { on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { recapping } from "../core/sharing.ts";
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
/** The groups that have a member in that process. */
const groupsRetold = defineTopic<{ node: string; groups: Group[] }>("groupsRetold");

function tellHere(world: World, characterIds: readonly number[], text: string): void {
  broadcast(world, playersOf(world, characterIds), { type: "text", tone: "info", text });
}

/** A group of fewer than two ends. */
function putGroup(world: World, group: Group): void {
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
function leave(world: World, { id, name }: Named, how = "left"): void {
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
  on(recapping, (world, { retell }) => {
    const { node, homes } = world.resources.cluster;
    const isHere = (id: number) => homes.get(id)?.node === node;
    retell(groupsRetold, {
      node,
      groups: [...world.resources.groups.byId.values()].filter(({ members }) => members.some(isHere)),
    });
  }),
  // A process's word is final for the groups that its players lead, and for whether they are in a group at all.
  on(groupsRetold, (world, { node, groups }) => {
    const { byId, byMember } = world.resources.groups;
    const { homes } = world.resources.cluster;
    const told = new Map(groups.flatMap((group) => group.members.map((member) => [member, group.id])));
    for (const [id, group] of [...byMember]) {
      const home = homes.get(id);
      if (home?.node === node && told.get(id) !== group.id) leave(world, { id, name: home.name });
    }
    for (const group of groups)
      if (!byId.has(group.id) || homes.get(group.leader)?.node === node) putGroup(world, group);
  }),
];
