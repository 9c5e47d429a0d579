import { characterDeleted } from "@shardwright/schema/services/access";
import { contentChanged } from "@shardwright/schema/services/content";
import { lineFromDiscord } from "@shardwright/schema/services/discord";
import { worldStarted } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { isPlaying, onlinePlayers } from "../core/players.ts";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";
import { amend, changeListeners, sendSystemLine } from "./changes.ts";
import { followDefinitions, loadStoredChannels, sendAvailableChannels } from "./definitions.ts";
import { memberCommands } from "./member-commands.ts";
import { ownerCommands } from "./owner-commands.ts";
import { recapListeners } from "./recap.ts";
import { allChannels, channelNamed } from "./roster.ts";
import { staffCommands } from "./staff-commands.ts";

/** A deleted character leaves no name behind. Its channels stay, for their members, without an owner. */
function forgetCharacter(world: World, characterId: number): void {
  const isOther = ({ id }: { id: number }) => id !== characterId;
  for (const { settings } of allChannels(world)) {
    const { owner, banned, muted } = settings;
    if ([...(owner ? [owner] : []), ...banned, ...muted].every(isOther)) continue;
    const stays = owner && isOther(owner) ? owner : undefined;
    amend(world, settings, { owner: stays, banned: banned.filter(isOther), muted: muted.filter(isOther) });
  }
}

export const channels: Feature = {
  name: "channels",
  commands: [...memberCommands, ...ownerCommands, ...staffCommands],
  loading: { channels: sendAvailableChannels },
  listeners: [
    ...changeListeners,
    ...recapListeners,
    on(worldStarted, (world) => {
      followDefinitions(world);
      loadStoredChannels(world);
    }),
    on(contentChanged, (world, changes) => {
      if (!changes.channels) return;
      followDefinitions(world);
      for (const player of onlinePlayers(world)) if (isPlaying(world, player)) sendAvailableChannels(world, player);
    }),
    on(characterDeleted, (world, { characterId }) => forgetCharacter(world, characterId)),
    on(lineFromDiscord, (world, { user, text }) => {
      const channel = channelNamed(world, tunables(world)["Discord.DiscordChannel"]);
      if (channel) sendSystemLine(world, channel, `[${user}] from discord`, text);
    }),
  ],
};
