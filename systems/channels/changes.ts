import type { Channel } from "@shardwright/components/chat";
import { defineTopic } from "@shardwright/engine";
import type { ChatLine } from "@shardwright/schema/messages/chat";
import { CHANNEL_RECORD, type ChannelSettings } from "@shardwright/schema/saves/social";
import { deliver } from "../chat/delivery.ts";
import { read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { commitRecord, onceStored } from "../core/saving.ts";
import { share } from "../core/sharing.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { COMMON } from "../languages/knowledge.ts";
import { wentOffline } from "../social/directory.ts";
import {
  addMember,
  channelNamed,
  closeChannel,
  closeIfAbandoned,
  findChannel,
  listenersOf,
  openChannel,
  removeMember,
  resettle,
} from "./roster.ts";

// Every change to a channel is one of these shared events, so each process of a cluster holds the same channels.

interface Member {
  id: number;
  name: string;
}
/** It carries the settings, since a custom channel begins with its first member. */
export const channelJoined = defineTopic<{ settings: ChannelSettings; member: Member; atMs: number }>("channelJoined");
export const channelLeft = defineTopic<{ channel: string; member: Member }>("channelLeft");
const channelSettled = defineTopic<{ channel: string; settings: ChannelSettings }>("channelSettled");
const channelDeleted = defineTopic<{ channel: string }>("channelDeleted");
export const channelHeard = defineTopic<ChatLine & { channel: string }>("channelHeard");

/** CH-14. */
export function sendSystemLine(world: World, { settings }: Channel, from: string, text: string): void {
  share(world, channelHeard, { kind: "channel", channel: settings.name, from, text, language: COMMON });
}

/** Changes a custom channel, or the bans and mutes of any, and stores what outlasts a restart. */
export function amend(world: World, before: ChannelSettings, changes: Partial<ChannelSettings>, actor?: Entity): void {
  const settings = { ...before, ...changes, updatedAtMs: Math.max(world.clock.nowMs, before.updatedAtMs + 1) };
  store(world, before, null, actor);
  store(world, settings, settings, actor);
  share(world, channelSettled, { channel: before.name, settings });
}

/** Runs `act` once the changes made so far are stored, unless the channel has closed by then. */
export function onceChannelStored(world: World, channel: Channel, act: () => void): void {
  onceStored(world, () => channelNamed(world, channel.settings.name) === channel && act());
}

export function deleteCustom(world: World, channel: Channel, actor?: Entity): void {
  const { settings } = channel;
  store(world, settings, null, actor);
  onceChannelStored(world, channel, () => {
    // A change made meanwhile has stored it anew.
    if (channel.settings !== settings) deleteCustom(world, channel);
    else share(world, channelDeleted, { channel: settings.name });
  });
}

function store(world: World, of: ChannelSettings, data: ChannelSettings | null, actor: Entity | undefined): void {
  if (!of.persistent && of.worldId === undefined) return;
  const key = of.worldId === undefined ? `custom ${of.name.toLowerCase()}` : `world ${of.worldId}`;
  commitRecord(world, { kind: CHANNEL_RECORD, key, data }, actor);
}

/** Of two settings made at once in two processes, every process keeps the same one. */
const supersedes = (a: ChannelSettings, b: ChannelSettings) =>
  a.updatedAtMs > b.updatedAtMs || (a.updatedAtMs === b.updatedAtMs && (a.owner?.id ?? 0) < (b.owner?.id ?? 0));

/** Takes in settings from the database or from any process. Returns the channel, unless it cannot exist here. */
export function adopt(world: World, name: string, settings: ChannelSettings): Entity | undefined {
  const eid = findChannel(world, name);
  const current = eid && read(world.components.Channel, eid).settings;
  if (settings.worldId === undefined) {
    if (!eid || !current) return openChannel(world, settings);
    if (current.worldId === undefined && supersedes(settings, current)) resettle(world, eid, settings);
    return eid;
  }
  const { moderation } = world.resources.channels;
  const { banned, muted, updatedAtMs } = settings;
  if (updatedAtMs > (moderation.get(settings.worldId)?.updatedAtMs ?? 0)) {
    moderation.set(settings.worldId, { banned, muted, updatedAtMs });
    if (eid && current && current.worldId === settings.worldId)
      resettle(world, eid, { ...current, banned, muted, updatedAtMs });
  }
  return eid;
}

export const changeListeners = [
  on(channelJoined, (world, { settings, member, atMs }) => {
    const eid = adopt(world, settings.name, settings);
    if (eid) addMember(world, eid, member, atMs);
  }),
  on(channelLeft, (world, { channel, member }) => {
    const eid = findChannel(world, channel);
    if (eid) removeMember(world, eid, member);
  }),
  on(wentOffline, (world, member) => {
    for (const eid of [...(world.resources.channels.joined.get(member.id) ?? [])]) removeMember(world, eid, member);
  }),
  on(channelSettled, (world, { channel, settings }) => {
    const eid = adopt(world, channel, settings);
    if (eid) closeIfAbandoned(world, eid);
  }),
  on(channelDeleted, (world, { channel }) => {
    const eid = findChannel(world, channel);
    if (eid) closeChannel(world, eid);
  }),
  on(channelHeard, (world, line) => {
    const channel = channelNamed(world, line.channel);
    if (!channel) return;
    channel.history.push(line);
    channel.history.splice(0, channel.history.length - tunables(world)["Chat.HistoryLines"]);
    deliver(world, listenersOf(world, channel), line);
  }),
];
