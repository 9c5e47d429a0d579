import { z } from "zod";
import { id, measure, name, scriptRef, words } from "./fields.ts";
import { defineKind } from "./kind.ts";
import { tunableValues } from "./settings.ts";

export const events = defineKind({
  noun: "event",
  description: "A scheduled event. Placements, collections and transporters can depend on it.",
  uniqueNames: true,
  schema: z.strictObject({
    id,
    name,
    schedule: z
      .string()
      .optional()
      .describe("When it starts: a cron pattern, or one date and time. Else staff start it."),
    timeZone: z.string().default("UTC").describe("The schedule's time zone, such as `Europe/Berlin`."),
    durationMinutes: measure("How long it runs.", 60),
    startMessage: words("Announced when it starts."),
    endMessage: words("Announced when it ends."),
    tunables: tunableValues.default({}).describe("Values that hold while it runs."),
    script: scriptRef,
  }),
});
export type ScheduledEvent = z.output<typeof events.schema>;
