import { defineTopic } from "@shardwright/engine";

/** A player's line in a bridged channel, as one who knows only Common would hear it. Announced where it was typed. */
export const lineForDiscord = defineTopic<{ channel: string; character: string; text: string }>("lineForDiscord");

/** Enters the channel `Discord.DiscordChannel`, in every process. The bridge has made both texts safe. */
export const lineFromDiscord = defineTopic<{ user: string; text: string }>("lineFromDiscord");
