import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { GROUP_SIZE } from "@shardwright/schema/messages/groups";
import { attach, detach } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { on } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { playerOfCharacter } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import { nameOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { groupDisbanded, groupJoined, groupLed, groupLeft, type Named } from "./changes.ts";
import { characterIdOf, groupOf } from "./membership.ts";
import { inform } from "./speech.ts";

/** Shared, since only the guest's process knows whether it is free to answer. */
const invited = defineTopic<{ host: Named; guest: Named }>("invited");

export const named = (world: World, player: Entity): Named => ({
  id: characterIdOf(world, player),
  name: nameOf(world, player),
});

export const requireGroup = (world: World, player: Entity): Group =>
  groupOf(world, player) ?? refuse("You are not in a group.");

function groupLedBy(world: World, player: Entity): Group {
  const group = requireGroup(world, player);
  return group.leader === characterIdOf(world, player) ? group : refuse("Only the group's leader can do that.");
}

function requireFollower(world: World, leader: Entity, { id, name }: Named): void {
  const group = groupLedBy(world, leader);
  if (id === group.leader) refuse("Name another member of your group.");
  if (!group.members.includes(id)) refuse(`${name} is not in your group.`);
}

function openInvitation(world: World, player: Entity) {
  const invitation = world.components.Invitation[player];
  return invitation && invitation.endsAtMs > world.clock.nowMs ? invitation : undefined;
}

export function invite(world: World, host: Entity, guest: Named): void {
  if (guest.id === characterIdOf(world, host)) refuse("You cannot invite yourself.");
  if (groupOf(world, host) && groupLedBy(world, host).members.length >= GROUP_SIZE) refuse("Your group is full.");
  if (world.resources.groups.byMember.has(guest.id)) refuse(`${guest.name} is already in a group.`);
  share(world, invited, { host: named(world, host), guest });
}

export const receiveInvitation = on(invited, (world, { host, guest: { id, name } }) => {
  const guest = playerOfCharacter(world, id);
  if (!guest) return;
  if (openInvitation(world, guest)) return inform(world, [host.id], `${name} is already considering an invitation.`);
  const endsAtMs = world.clock.nowMs + tunables(world)["Group.InviteSeconds"] * 1000;
  attach(world, guest, world.components.Invitation, { from: host.id, endsAtMs });
  sendLive(world, guest, { type: "groupInvitation", from: host.name });
  inform(world, [host.id], `You invite ${name} to group with you.`);
});

/** Uses up the invitation, and gives the character who sent it. */
function answerInvitation(world: World, guest: Entity): number {
  const { from } = openInvitation(world, guest) ?? refuse("You have no invitation to a group.");
  detach(world, guest, world.components.Invitation);
  return from;
}

export function acceptInvitation(world: World, guest: Entity): void {
  const from = answerInvitation(world, guest);
  const { directory, groups } = world.resources;
  const host = directory.byId.get(from) ?? refuse("Whoever invited you has logged out.");
  const group = groups.byMember.get(from) ?? { id: `${from}-${world.clock.nowMs}`, leader: from, members: [from] };
  if (groupOf(world, guest)) refuse("You are already in a group.");
  if (group.leader !== from) refuse(`${host.name} no longer leads a group.`);
  if (group.members.length >= GROUP_SIZE) refuse("That group is full.");
  share(world, groupJoined, { id: group.id, leader: from, member: named(world, guest) });
}

export function declineInvitation(world: World, guest: Entity): void {
  inform(world, [answerInvitation(world, guest)], `${nameOf(world, guest)} has declined your invitation.`);
}

export function leaveGroup(world: World, player: Entity): void {
  requireGroup(world, player);
  share(world, groupLeft, { member: named(world, player), wasKicked: false });
}

export function kickFromGroup(world: World, leader: Entity, member: Named): void {
  requireFollower(world, leader, member);
  share(world, groupLeft, { member, wasKicked: true });
}

export function makeLeader(world: World, leader: Entity, member: Named): void {
  requireFollower(world, leader, member);
  share(world, groupLed, { member });
}

export function disband(world: World, leader: Entity): void {
  share(world, groupDisbanded, { id: groupLedBy(world, leader).id });
}
