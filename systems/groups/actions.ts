import type { Group } from "@shardwright/components/groups";
import { GROUP_SIZE } from "@shardwright/schema/messages/groups";
import { attach, detach } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { sendLive } from "../core/outbox.ts";
import { playerOfCharacter } from "../core/players.ts";
import { nameOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { characterIdOf, groupOf, putGroup } from "./membership.ts";
import { inform } from "./speech.ts";

export const requireGroup = (world: World, player: Entity): Group =>
  groupOf(world, player) ?? refuse("You are not in a group.");

function groupLedBy(world: World, player: Entity): Group {
  const group = requireGroup(world, player);
  return group.leader === characterIdOf(world, player) ? group : refuse("Only the group's leader can do that.");
}

function otherMember(world: World, group: Group, player: Entity): number {
  const id = characterIdOf(world, player);
  if (id === group.leader) refuse("Name another member of your group.");
  return group.members.includes(id) ? id : refuse(`${nameOf(world, player)} is not in your group.`);
}

function openInvitation(world: World, player: Entity) {
  const invitation = world.components.Invitation[player];
  return invitation && invitation.endsAtMs > world.clock.nowMs ? invitation : undefined;
}

export function invite(world: World, host: Entity, guest: Entity): void {
  const name = nameOf(world, guest);
  if (guest === host) refuse("You cannot invite yourself.");
  if (groupOf(world, host) && groupLedBy(world, host).members.length >= GROUP_SIZE) refuse("Your group is full.");
  if (groupOf(world, guest)) refuse(`${name} is already in a group.`);
  if (openInvitation(world, guest)) refuse(`${name} is already considering an invitation.`);
  const from = characterIdOf(world, host);
  const endsAtMs = world.clock.nowMs + tunables(world)["Group.InviteSeconds"] * 1000;
  attach(world, guest, world.components.Invitation, { from, endsAtMs });
  sendLive(world, guest, { type: "groupInvitation", from: nameOf(world, host) });
  inform(world, [from], `You invite ${name} to group with you.`);
}

/** Uses up the invitation, and gives the character who sent it. */
function answerInvitation(world: World, guest: Entity): number {
  const { from } = openInvitation(world, guest) ?? refuse("You have no invitation to a group.");
  detach(world, guest, world.components.Invitation);
  return from;
}

export function acceptInvitation(world: World, guest: Entity): void {
  const from = answerInvitation(world, guest);
  const host = playerOfCharacter(world, from) ?? refuse("Whoever invited you has logged out.");
  const group = groupOf(world, host) ?? { id: `${from}-${world.clock.nowMs}`, leader: from, members: [from] };
  if (groupOf(world, guest)) refuse("You are already in a group.");
  if (group.leader !== from) refuse(`${nameOf(world, host)} no longer leads a group.`);
  if (group.members.length >= GROUP_SIZE) refuse("That group is full.");
  const members = [...group.members, characterIdOf(world, guest)];
  putGroup(world, { ...group, members });
  inform(world, members, `${nameOf(world, guest)} has joined the group.`);
}

export function declineInvitation(world: World, guest: Entity): void {
  inform(world, [answerInvitation(world, guest)], `${nameOf(world, guest)} has declined your invitation.`);
}

/** If the leader goes, the longest-standing member leads. */
export function leaveGroup(world: World, player: Entity, how = "left"): void {
  const group = requireGroup(world, player);
  const id = characterIdOf(world, player);
  const members = group.members.filter((member) => member !== id);
  const leader = group.leader === id ? (members[0] ?? id) : group.leader;
  putGroup(world, { ...group, leader, members });
  inform(world, group.members, `${nameOf(world, player)} has ${how} the group.`);
  if (members.length < 2) inform(world, members, "Your group has been disbanded.");
  else if (leader !== group.leader) inform(world, [leader], "You now lead the group.");
}

export function kickFromGroup(world: World, leader: Entity, member: Entity): void {
  otherMember(world, groupLedBy(world, leader), member);
  leaveGroup(world, member, "been removed from");
}

export function makeLeader(world: World, leader: Entity, member: Entity): void {
  const group = groupLedBy(world, leader);
  putGroup(world, { ...group, leader: otherMember(world, group, member) });
  inform(world, group.members, `${nameOf(world, member)} now leads the group.`);
}

export function disband(world: World, leader: Entity): void {
  const group = groupLedBy(world, leader);
  putGroup(world, { ...group, members: [] });
  inform(world, group.members, "Your group has been disbanded.");
}
