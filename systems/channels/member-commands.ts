import { lineForDiscord } from "@shardwright/schema/services/discord";
import { deliver } from "../chat/delivery.ts";
import { spendLines } from "../chat/flood.ts";
import { typedLine } from "../chat/speech.ts";
import { integer, oneOf, optional, phrase, rest, word } from "../core/arguments.ts";
import { replyLines } from "../core/catalog.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { callerOf } from "../core/dispatch.ts";
import { announce } from "../core/emit.ts";
import { refuse } from "../core/faults.ts";
import { sendLive, tell } from "../core/outbox.ts";
import { statusOf } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import { tunables } from "../core/tunables.ts";
import { COMMON, garble } from "../languages/knowledge.ts";
import { presenceOf } from "../social/directory.ts";
import { channelHeard, channelLeft } from "./changes.ts";
import { join } from "./joining.ts";
import { CHANNEL_FILTERS, describeChannel, describeMembers, sortedChannels } from "./queries.ts";
import { requireMembership, unmetLimit } from "./roster.ts";

const LINES_PER_HISTORY = 5;

export const memberCommands = [
  playerCommand({
    name: "joinchannel",
    aliases: ["joinchannelfromload"],
    summary: "Joins a channel, or starts one of your own with that name and password.",
    args: { name: word(), password: optional(phrase()) },
    secret: true,
    run: (world, player, { name, password }) => join(world, player, name, password),
  }),
  playerCommand({
    name: "chatleave",
    aliases: ["leavechannel"],
    summary: "Leaves a channel.",
    args: { name: phrase() },
    run(world, player, { name: typed }) {
      const { id, name } = presenceOf(world, player);
      share(world, channelLeft, {
        channel: requireMembership(world, player, typed).settings.name,
        member: { id, name },
      });
    },
  }),
  playerCommand({
    name: "tellchannel",
    summary: "Speaks in a channel.",
    args: { name: word(), text: rest() },
    run(world, player, { name, text }) {
      const { name: channel, banned, muted, discord } = requireMembership(world, player, name).settings;
      const { id } = presenceOf(world, player);
      if (banned.some((ban) => ban.id === id)) refuse(`You are banned from ${channel}.`);
      const mutedMs = (muted.find((mute) => mute.id === id)?.untilMs ?? 0) - world.clock.nowMs;
      if (mutedMs > 0) refuse(`You are muted in ${channel} for ${Math.ceil(mutedMs / 60_000)} more minutes.`);
      const line = typedLine(world, player, "channel", text);
      share(world, channelHeard, { channel, ...line });
      const { "Discord.DiscordEnabled": isBridged, "Discord.DiscordChannel": bridged } = tunables(world);
      if (!isBridged || !(discord || channel.toLowerCase() === bridged.toLowerCase())) return;
      const heard = garble(world, line.text, line.language, line.language === COMMON ? 1 : 0);
      announce(world, lineForDiscord, { channel, character: line.from, text: heard });
    },
  }),
  playerCommand({
    name: "chatwho",
    summary: "Lists who is in a channel.",
    args: { name: phrase() },
    run(world, player, { name }) {
      const channel = requireMembership(world, player, name);
      const names = [...channel.members.keys()].flatMap((id) => world.resources.directory.byId.get(id)?.name ?? []);
      sendLive(world, player, { type: "channelMembers", channel: channel.settings.name, names });
      if (statusOf(world, player) >= STAFF) replyLines(callerOf(world, player), describeMembers(world, channel));
    },
  }),
  playerCommand({
    name: "channel history",
    summary: "Repeats the last lines of a channel that you are in.",
    args: { name: word(), lines: optional(integer(1, 1000)) },
    run(world, player, { name, lines = 1000 }) {
      const { history, settings } = requireMembership(world, player, name);
      spendLines(world, player, LINES_PER_HISTORY);
      if (history.length === 0) tell(world, player, `Nothing has been said in ${settings.name} yet.`);
      for (const line of history.slice(-lines)) deliver(world, [player], { ...line, channel: settings.name }, false);
    },
  }),
  playerCommand({
    name: "channels",
    summary:
      "Lists the channels that you may join; with more arguments, only if you are in that level range, race and class.",
    args: {
      type: optional(oneOf("all", "world", "custom")),
      minLevel: optional(integer(0, 255)),
      maxLevel: optional(integer(0, 255)),
      race: optional(integer(0, 254)),
      class: optional(integer(0, 254)),
    },
    run(world, player, { type = "all", minLevel = 0, maxLevel = 255, ...wanted }) {
      const presence = presenceOf(world, player);
      const { id, level, race, classId } = presence;
      const fits =
        level >= minLevel &&
        level <= maxLevel &&
        (wanted.race ?? race) === race &&
        (wanted.class ?? classId) === classId;
      const open = (fits ? sortedChannels(world) : [])
        .filter(CHANNEL_FILTERS[type])
        .filter(({ settings }) => !unmetLimit(settings, presence) && !settings.banned.some((ban) => ban.id === id));
      const lines = open.map((channel) => describeChannel(world, channel));
      replyLines(callerOf(world, player), lines, "No channel found.");
    },
  }),
];
