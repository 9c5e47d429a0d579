import type { Channel, Presence } from "@shardwright/components/chat";
import type { ChannelSettings } from "@shardwright/schema/saves/social";
import { attach, createEntity, destroy, each, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { broadcast, sendLive } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";

export const findChannel = (world: World, name: string): Entity | undefined =>
  world.resources.channels.byName.get(name.toLowerCase());

export const channelNamed = (world: World, name: string): Channel | undefined =>
  world.components.Channel[findChannel(world, name) ?? 0];

export const requireChannel = (world: World, name: string): Channel =>
  channelNamed(world, name) ?? refuse(`There is no channel "${name}".`);

/** CH-8. */
export function requireMembership(world: World, player: Entity, name: string): Channel {
  const channel = requireChannel(world, name);
  const isMember = channel.members.has(read(world.components.Player, player).characterId);
  return isMember ? channel : refuse(`You are not in ${channel.settings.name}.`);
}

export const allChannels = (world: World): Channel[] =>
  each(world, world.components.Channel).map((eid) => read(world.components.Channel, eid));

export const isWorldChannel = ({ settings }: Channel): boolean => settings.worldId !== undefined;

/** CH-2. */
export function requireGoodName(name: string): void {
  if (/[\p{Cc}"]/u.test(name) || name.trim() !== name) {
    refuse("A channel's name holds no control character or quotation mark, and no space at either end.");
  }
}

/** Why a character of this level, race and class is not admitted, if it is not (CH-3, CH-5). */
export function unmetLimit(
  { name, minLevel, races, classes }: ChannelSettings,
  { level, race, classId }: Pick<Presence, "level" | "race" | "classId">,
): string | undefined {
  if (level < minLevel) return `You must be level ${minLevel} to join ${name}.`;
  if (races.length > 0 && !races.includes(race)) return `Your race may not join ${name}.`;
  if (classes.length > 0 && !classes.includes(classId)) return `Your class may not join ${name}.`;
  return undefined;
}

/** The members who are in this process. */
export function listenersOf(world: World, { members }: Channel): Entity[] {
  const { byCharacter } = world.resources.players;
  const listeners: Entity[] = [];
  for (const id of members.keys()) {
    const player = byCharacter.get(id);
    if (player) listeners.push(player);
  }
  return listeners;
}

export function openChannel(world: World, settings: ChannelSettings): Entity {
  const eid = createEntity(world);
  attach(world, eid, world.components.Channel, { settings, members: new Map(), history: [] });
  world.resources.channels.byName.set(settings.name.toLowerCase(), eid);
  return eid;
}

export function closeChannel(world: World, eid: Entity): void {
  const channel = read(world.components.Channel, eid);
  const { name } = channel.settings;
  const listeners = listenersOf(world, channel);
  broadcast(world, listeners, { type: "channelMove", channel: name, move: "left" });
  broadcast(world, listeners, { type: "text", tone: "info", text: `The channel ${name} has been closed.` });
  for (const id of channel.members.keys()) forgetMembership(world, id, eid);
  world.resources.channels.byName.delete(name.toLowerCase());
  destroy(world, eid);
}

/** Members stay through a change of name, which their clients see as leaving one channel and joining another. */
export function resettle(world: World, eid: Entity, settings: ChannelSettings): void {
  const channel = read(world.components.Channel, eid);
  const former = channel.settings.name;
  channel.settings = settings;
  if (former === settings.name) return;
  const { byName } = world.resources.channels;
  if (byName.get(former.toLowerCase()) === eid) byName.delete(former.toLowerCase());
  byName.set(settings.name.toLowerCase(), eid);
  broadcast(world, listenersOf(world, channel), { type: "channelMove", channel: former, move: "left" });
  broadcast(world, listenersOf(world, channel), { type: "channelMove", channel: settings.name, move: "joined" });
}

export function addMember(world: World, eid: Entity, member: { id: number; name: string }, joinedAtMs: number): void {
  const channel = read(world.components.Channel, eid);
  if (channel.members.has(member.id)) return;
  tellOfMove(world, channel, member, "joined");
  channel.members.set(member.id, joinedAtMs);
  const { joined } = world.resources.channels;
  joined.set(member.id, (joined.get(member.id) ?? new Set<Entity>()).add(eid));
}

export function removeMember(world: World, eid: Entity, member: { id: number; name: string }): void {
  const channel = read(world.components.Channel, eid);
  if (!channel.members.delete(member.id)) return;
  forgetMembership(world, member.id, eid);
  tellOfMove(world, channel, member, "left");
  closeIfAbandoned(world, eid);
}

/** CH-11. */
export function closeIfAbandoned(world: World, eid: Entity): void {
  const channel = read(world.components.Channel, eid);
  if (channel.members.size === 0 && !isWorldChannel(channel) && !channel.settings.persistent) closeChannel(world, eid);
}

function forgetMembership({ resources: { channels } }: World, characterId: number, eid: Entity): void {
  const joined = channels.joined.get(characterId);
  if (joined?.delete(eid) && joined.size === 0) channels.joined.delete(characterId);
}

/** CH-7. The mover is not among the members when this runs. */
function tellOfMove(
  world: World,
  channel: Channel,
  mover: { id: number; name: string },
  move: "joined" | "left",
): void {
  const news = { type: "channelMove", channel: channel.settings.name, move } as const;
  broadcast(world, listenersOf(world, channel), { ...news, who: mover.name });
  const player = world.resources.players.byCharacter.get(mover.id);
  if (player) sendLive(world, player, news);
}
