import { z } from "zod";
import { id, listOf, ref, rewards, whole } from "./fields.ts";
import { defineKind } from "./kind.ts";

const day = z.string().regex(/^(\d{4}-)?(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/, "must be YYYY-MM-DD or MM-DD");

const season = z.strictObject({
  start: day.describe("The first day: YYYY-MM-DD, or MM-DD for every year."),
  end: day.describe("The last day, in the same form."),
});

export const collections = defineKind({
  noun: "collection",
  description: "A set of items that a collector rewards.",
  schema: z.strictObject({
    id,
    name: z.string().max(512).describe("Shown in the journal."),
    category: z.string().max(512).default("General").describe("Its heading in the journal."),
    level: whole("The level that it is meant for.", 1),
    pieces: listOf(ref("items"), "In the journal's order. Unknown and repeated items do not count."),
    rewards: rewards.prefault({}).describe("What handing it in gives."),
    season: season.optional().describe("It is open only on these days."),
    event: ref("events").optional().describe("It is open only while this event runs."),
  }),
  indexes: { piece: (collection) => collection.pieces, category: (collection) => collection.category },
});
export type Collection = z.output<typeof collections.schema>;
