import type { Channel } from "@shardwright/components/chat";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { integer, oneOf, word } from "../core/arguments.ts";
import { type Caller, STAFF, staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { refuse } from "../core/faults.ts";
import { share } from "../core/sharing.ts";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";
import { presenceNamed } from "../social/directory.ts";
import { amend, channelLeft, onceChannelStored, sendSystemLine } from "./changes.ts";
import { allChannels, isWorldChannel, requireChannel } from "./roster.ts";

const MAX_BANS = 1000;
const MAX_MUTE_MINUTES = 60 * 24 * 365;

/** The channel, if the caller is its owner or staff. */
function moderated(world: World, caller: Caller, name: string): Channel {
  const channel = requireChannel(world, name);
  const isOwner = caller.player && channel.settings.owner?.id === world.components.Player[caller.player]?.characterId;
  return isOwner || caller.status >= STAFF
    ? channel
    : refuse(`Only its owner and staff manage ${channel.settings.name}.`);
}

function memberNamed(world: World, { members, settings }: Channel, name: string) {
  const presence = presenceNamed(world, name);
  return presence && members.has(presence.id) ? presence : refuse(`${name} is not in ${settings.name}.`);
}

function requireOutranked(caller: Caller, { name, status }: { name: string; status: number }): void {
  if (name === caller.name) refuse("You cannot do that to yourself.");
  if (status >= STAFF && status > caller.status) refuse(`${name} is staff.`);
}

function requireRoomToOwn(world: World, { settings }: Channel, ownerId: number | undefined): void {
  const owned = allChannels(world).filter(({ settings: other }) => other.persistent && other.owner?.id === ownerId);
  const limit = tunables(world)["Chat.MaxPersistentChannels"];
  const isFull = owned.filter((other) => other.settings !== settings).length >= limit;
  if (ownerId !== undefined && isFull) refuse(`A character may own ${limit} persistent channels.`);
}

/** The channel hears of a change once it is stored. */
function report(world: World, caller: Caller, channel: Channel, news: string): void {
  onceChannelStored(world, channel, () => sendSystemLine(world, channel, channel.settings.name, news));
  caller.reply(news);
}

const forOwners = { status: 0, args: { name: word(), character: word() } };

export const ownerCommands = [
  staffCommand({
    name: "channel persist",
    status: 0,
    summary: "Keeps your custom channel while it is empty, and across restarts.",
    args: { name: word(), state: oneOf("on", "off") },
    commits: true,
    run(world, caller, { name, state }) {
      const channel = moderated(world, caller, name);
      const { settings } = channel;
      if (isWorldChannel(channel)) refuse(`${settings.name} is a world channel, and always stays.`);
      if (state === "on") requireRoomToOwn(world, channel, settings.owner?.id);
      amend(world, settings, { persistent: state === "on" }, caller.player);
      caller.reply(`${settings.name} is ${state === "on" ? "now" : "no longer"} persistent.`);
    },
  }),
  staffCommand({
    ...forOwners,
    name: "channel kick",
    summary: "Puts a member out of your channel.",
    run(world, caller, { name, character }) {
      const channel = moderated(world, caller, name);
      const member = memberNamed(world, channel, character);
      requireOutranked(caller, member);
      const news = `${member.name} was kicked.`;
      sendSystemLine(world, channel, channel.settings.name, news);
      caller.reply(news);
      share(world, channelLeft, { channel: channel.settings.name, member: { id: member.id, name: member.name } });
    },
  }),
  staffCommand({
    ...forOwners,
    name: "channel ban",
    summary: "Keeps a character, online or not, out of your channel.",
    commits: true,
    run(world, caller, { name, character }) {
      moderated(world, caller, name);
      askAs(world, caller, peekCharacter, { name: character }, (stored) => {
        const channel = moderated(world, caller, name);
        const { settings } = channel;
        if (!stored) refuse(`There is no character called ${character}.`);
        requireOutranked(caller, stored);
        if (settings.banned.some(({ id }) => id === stored.id)) refuse(`${stored.name} is banned already.`);
        if (settings.banned.length >= MAX_BANS) refuse(`${settings.name} has ${MAX_BANS} bans already.`);
        const member = { id: stored.id, name: stored.name };
        amend(world, settings, { banned: [...settings.banned, member] }, caller.player);
        report(world, caller, channel, `${stored.name} was banned.`);
        // Until then it may only listen, and so it hears why it is out.
        onceChannelStored(world, channel, () => share(world, channelLeft, { channel: channel.settings.name, member }));
      });
    },
  }),
  staffCommand({
    ...forOwners,
    name: "channel unban",
    summary: "Lifts a ban from your channel.",
    commits: true,
    run(world, caller, { name, character }) {
      const { settings } = moderated(world, caller, name);
      const banned = settings.banned.filter((ban) => ban.name.toLowerCase() !== character.toLowerCase());
      if (banned.length === settings.banned.length) refuse(`${character} is not banned from ${settings.name}.`);
      amend(world, settings, { banned }, caller.player);
      caller.reply(`${character} may join ${settings.name} again.`);
    },
  }),
  staffCommand({
    name: "channel mute",
    status: 0,
    summary: "Silences a member of your channel for some minutes; 0 lifts it.",
    args: { ...forOwners.args, minutes: integer(0, MAX_MUTE_MINUTES) },
    commits: true,
    run(world, caller, { name, character, minutes }) {
      const channel = moderated(world, caller, name);
      const member = memberNamed(world, channel, character);
      requireOutranked(caller, member);
      const { nowMs } = world.clock;
      const others = channel.settings.muted.filter(({ id }) => id !== member.id);
      const muted = [...others, { id: member.id, untilMs: nowMs + minutes * 60_000 }].filter(
        (mute) => mute.untilMs > nowMs,
      );
      amend(world, channel.settings, { muted }, caller.player);
      report(
        world,
        caller,
        channel,
        `${member.name} ${minutes > 0 ? `is muted for ${minutes} minutes` : "may speak again"}.`,
      );
    },
  }),
  staffCommand({
    ...forOwners,
    name: "channel owner",
    summary: "Hands your custom channel over to one of its members.",
    commits: true,
    run(world, caller, { name, character }) {
      const channel = moderated(world, caller, name);
      if (isWorldChannel(channel)) refuse(`${channel.settings.name} is a world channel, and has no owner.`);
      const member = memberNamed(world, channel, character);
      if (channel.settings.persistent) requireRoomToOwn(world, channel, member.id);
      amend(world, channel.settings, { owner: { id: member.id, name: member.name } }, caller.player);
      report(world, caller, channel, `${member.name} now owns the channel.`);
    },
  }),
];
