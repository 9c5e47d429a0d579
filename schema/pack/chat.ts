import { z } from "zod";
import { count, flag, id, listOf, name, ref } from "./fields.ts";
import { defineKind } from "./kind.ts";

export const channels = defineKind({
  noun: "channel",
  description: "A world chat channel.",
  uniqueNames: true,
  schema: z.strictObject({
    id,
    name: name.max(100).regex(/^\P{Cc}*$/u, "must hold no control character"),
    password: z.string().max(100).optional().describe("Needed to join."),
    passwordHash: z.string().optional().describe("In place of `password`; staff commands write it."),
    minLevel: count("The lowest level admitted."),
    races: listOf(ref("races"), "The races admitted; empty admits all."),
    classes: listOf(ref("classes"), "The classes admitted; empty admits all."),
    discord: flag("Is bridged to Discord."),
    createdAt: z.string().optional().describe("When staff created it."),
    updatedAt: z.string().optional().describe("When staff last changed it."),
  }),
});
export type Channel = z.output<typeof channels.schema>;

export const languages = defineKind({
  noun: "language",
  description: "A language. Common is 0, and only ids up to 255 can be spoken.",
  uniqueNames: true,
  maxEntries: 1000,
  schema: z.strictObject({ id, name: name.max(50) }),
});
export type Language = z.output<typeof languages.schema>;
