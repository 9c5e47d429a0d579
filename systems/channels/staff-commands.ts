import type { Channel } from "@shardwright/components/chat";
import type { ChannelSettings } from "@shardwright/schema/saves/social";
import { hashSecret } from "@shardwright/schema/services/access";
import { type Argument, integer, oneOf, optional, phrase, rest, word } from "../core/arguments.ts";
import { catalogCommands, editAs, replyLines } from "../core/catalog.ts";
import { type Caller, staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { refuse } from "../core/faults.ts";
import type { World } from "../core/world.ts";
import { amend, deleteCustom, sendSystemLine } from "./changes.ts";
import { CHANNEL_FILTERS, channelStatistics, describeChannel, describeMembers, sortedChannels } from "./queries.ts";
import { channelNamed, requireChannel, requireGoodName, unmetLimit } from "./roster.ts";

/** The ids whose bits are set in a 64-bit mask (CH-3). */
const mask: Argument<number[]> = {
  expects: "a mask from 0 to 2^64 - 1, in which bit `id` admits that id",
  parse: (text) =>
    /^\d{1,20}$/.test(text) && BigInt(text) < 2n ** 64n
      ? Array.from({ length: 64 }, (_, id) => id).filter((id) => (BigInt(text) >> BigInt(id)) & 1n)
      : undefined,
};

const timeText = (ms: number) => new Date(ms).toISOString();

/** A world channel changes in the local pack, and a custom one in the database. */
function edit(world: World, caller: Caller, name: string, changes: Partial<ChannelSettings>): void {
  const { settings } = requireChannel(world, name);
  const done = `${settings.name} was changed.`;
  if (settings.worldId === undefined) {
    amend(world, settings, changes, caller.player);
    return caller.reply(done);
  }
  const password = "passwordHash" in changes && { password: "", passwordHash: changes.passwordHash ?? "" };
  const entry = { id: settings.worldId, ...changes, ...password, updatedAt: timeText(world.clock.nowMs) };
  editAs(world, caller, [{ action: "update", kind: "channels", entry }], done);
}

function requireFreeName(world: World, name: string, renamed?: Channel): void {
  requireGoodName(name);
  if ((channelNamed(world, name) ?? renamed) !== renamed) refuse(`There is a channel "${name}" already.`);
}

function details(world: World, { settings }: Channel): string[] {
  const definition = settings.worldId === undefined ? undefined : world.content.channels.get(settings.worldId);
  const created = definition ? definition.createdAt : timeText(settings.createdAtMs);
  const updated = definition ? definition.updatedAt : timeText(settings.updatedAtMs);
  const lines = [
    settings.owner && `Owner: ${settings.owner.name}`,
    settings.banned.length > 0 && `Banned: ${settings.banned.map(({ name }) => name).join(", ")}`,
    created && `Created: ${created}`,
    updated && `Updated: ${updated}`,
  ];
  return lines.filter((line) => typeof line === "string");
}

function show(world: World, caller: Caller, test: (channel: Channel) => boolean): void {
  const lines = sortedChannels(world)
    .filter(test)
    .map((channel) => describeChannel(world, channel));
  replyLines(caller, lines, "No channel found.");
}

export const staffCommands = [
  ...catalogCommands<Channel>({
    command: "channel",
    noun: "channel",
    kind: "channels",
    line: describeChannel,
    details,
    lookup: (world, typed) =>
      channelNamed(world, typed) ?? channelNamed(world, world.content.channels.lookup(typed)?.name ?? ""),
    search: (world, text) =>
      sortedChannels(world).filter(({ settings }) => settings.name.toLowerCase().includes(text.toLowerCase())),
    stats: channelStatistics,
  }),
  staffCommand({
    name: "channel list",
    summary: "Lists the channels.",
    args: { filter: optional(oneOf("all", "world", "custom", "active", "empty")) },
    run: (world, caller, { filter = "all" }) => show(world, caller, CHANNEL_FILTERS[filter]),
  }),
  staffCommand({
    name: "channel open",
    summary: "Lists the channels that admit a level, a race id and a class id.",
    args: { level: integer(0, 255), race: integer(0, 254), classId: integer(0, 254) },
    run: (world, caller, character) => show(world, caller, ({ settings }) => !unmetLimit(settings, character)),
  }),
  staffCommand({
    name: "channel who",
    summary: "Lists a channel's members, without joining it.",
    args: { name: phrase() },
    run: (world, caller, { name }) =>
      replyLines(caller, describeMembers(world, requireChannel(world, name)), "It is empty."),
  }),
  staffCommand({
    name: "channel create",
    summary: "Adds a world channel to the local pack.",
    args: { name: phrase() },
    run(world, caller, { name }) {
      requireFreeName(world, name);
      // Far above the ids that an import uses, and never one that a removed channel's bans still name.
      const used = [world.content.channels.summary().highestId ?? 0, ...world.resources.channels.moderation.keys()];
      const now = timeText(world.clock.nowMs);
      const entry = { id: Math.max(100_000, ...used) + 1, name, createdAt: now, updatedAt: now };
      editAs(world, caller, [{ action: "add", kind: "channels", entry }], `${name} was created.`);
    },
  }),
  staffCommand({
    name: "channel delete",
    summary: "Deletes a channel, and tells its members.",
    args: { name: phrase() },
    commits: true,
    run(world, caller, { name }) {
      const channel = requireChannel(world, name);
      const [id, done] = [channel.settings.worldId, `${channel.settings.name} was deleted.`];
      if (id !== undefined) return editAs(world, caller, [{ action: "remove", kind: "channels", id }], done);
      deleteCustom(world, channel, caller.player);
      caller.reply(done);
    },
  }),
  staffCommand({
    name: "channel rename",
    summary: "Renames a channel. Its members stay.",
    args: { name: word(), newName: phrase() },
    commits: true,
    run(world, caller, { name, newName }) {
      requireFreeName(world, newName, requireChannel(world, name));
      edit(world, caller, name, { name: newName });
    },
  }),
  staffCommand({
    name: "channel password",
    summary: "Sets a channel's password, or with none given removes it.",
    args: { name: word(), password: optional(phrase()) },
    commits: true,
    secret: true,
    run(world, caller, { name, password }) {
      requireChannel(world, name);
      if (password === undefined) return edit(world, caller, name, { passwordHash: undefined });
      askAs(world, caller, hashSecret, { secret: password }, (passwordHash) =>
        edit(world, caller, name, { passwordHash }),
      );
    },
  }),
  staffCommand({
    name: "channel restrict",
    summary: "Sets a channel's lowest level, and its race and class masks; 0 admits all.",
    args: { name: word(), minLevel: integer(0, 255), races: optional(mask), classes: optional(mask) },
    commits: true,
    run: (world, caller, { name, minLevel, races = [], classes = [] }) =>
      edit(world, caller, name, { minLevel, races, classes }),
  }),
  staffCommand({
    name: "channel discord",
    summary: "Has a channel's lines posted to Discord, or not.",
    args: { name: word(), state: oneOf("on", "off") },
    commits: true,
    run: (world, caller, { name, state }) => edit(world, caller, name, { discord: state === "on" }),
  }),
  staffCommand({
    name: "channel broadcast",
    summary: "Speaks in a channel, in Common, under any name.",
    args: { name: word(), sender: word(), text: rest() },
    run(world, caller, { name, sender, text }) {
      sendSystemLine(world, requireChannel(world, name), sender, text);
      caller.reply("Sent.");
    },
  }),
];
