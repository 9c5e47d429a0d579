import { z } from "zod";
import { definePart } from "./part.ts";

const names = z.array(z.string()).default([]);
export const contactsPart = definePart("contacts", z.object({ friends: names, ignored: names }));

export const CHANNEL_RECORD = "channel";

/** A channel's settings. For a world channel only `banned` and `muted` count, since its pack has the rest. */
export const channelSettings = z.object({
  name: z.string(),
  /** Its definition's id, for a world channel. */
  worldId: z.int().optional(),
  owner: z.object({ id: z.int(), name: z.string() }).optional(),
  persistent: z.boolean().default(false),
  passwordHash: z.string().optional(),
  minLevel: z.int().default(0),
  races: z.array(z.int()).default([]),
  classes: z.array(z.int()).default([]),
  discord: z.boolean().default(false),
  banned: z.array(z.object({ id: z.int(), name: z.string() })).default([]),
  muted: z.array(z.object({ id: z.int(), untilMs: z.number() })).default([]),
  createdAtMs: z.number().default(0),
  updatedAtMs: z.number().default(0),
});
export type ChannelSettings = z.infer<typeof channelSettings>;
