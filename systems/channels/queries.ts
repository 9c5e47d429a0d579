import type { Channel } from "@shardwright/components/chat";
import type { World } from "../core/world.ts";
import { hasPassword } from "./definitions.ts";
import { allChannels, isWorldChannel } from "./roster.ts";

export const CHANNEL_FILTERS = {
  all: () => true,
  world: isWorldChannel,
  custom: (channel: Channel) => !isWorldChannel(channel),
  active: ({ members }: Channel) => members.size > 0,
  empty: ({ members }: Channel) => members.size === 0,
};

export const sortedChannels = (world: World): Channel[] =>
  allChannels(world).sort((a, b) => (a.settings.name.toLowerCase() < b.settings.name.toLowerCase() ? -1 : 1));

/** CH-16. */
export function describeChannel(world: World, channel: Channel): string {
  const { name, worldId, minLevel, races, classes, persistent, discord } = channel.settings;
  const named = (kind: "races" | "classes", ids: number[]) =>
    ids.length > 0 && `for ${ids.map((id) => world.content[kind].get(id)?.name ?? id).join("/")}`;
  const facts = [
    worldId === undefined ? "custom" : `world ${worldId}`,
    `${channel.members.size} members`,
    minLevel > 0 && `from level ${minLevel}`,
    named("races", races),
    named("classes", classes),
    hasPassword(world, channel.settings) && "has a password",
    persistent && "persistent",
    discord && "on Discord",
  ];
  return `${name}: ${facts.filter(Boolean).join(", ")}`;
}

/** CH-9: what only staff see. */
export function describeMembers(world: World, { members }: Channel): string[] {
  const { races, classes } = world.content;
  return [...members].flatMap(([id, joinedAtMs]) => {
    const member = world.resources.directory.byId.get(id);
    if (!member) return [];
    const who = `level ${member.level} ${races.get(member.race)?.name} ${classes.get(member.classId)?.name}`;
    return `${member.name}, ${who}, joined ${new Date(joinedAtMs).toISOString()}`;
  });
}

/** CH-18. */
export function channelStatistics(world: World): Record<string, number> {
  const channels = allChannels(world);
  return {
    Channels: channels.length,
    World: channels.filter(CHANNEL_FILTERS.world).length,
    Custom: channels.filter(CHANNEL_FILTERS.custom).length,
    Active: channels.filter(CHANNEL_FILTERS.active).length,
    Memberships: channels.reduce((sum, { members }) => sum + members.size, 0),
  };
}
