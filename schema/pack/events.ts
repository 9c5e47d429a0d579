import { Cron } from "croner";
import { z } from "zod";
import { id, measure, name, scriptRef, words } from "./fields.ts";
import { defineKind } from "./kind.ts";
import { tunableValues } from "./settings.ts";

const isReadable = (schedule: string, timezone: string) => {
  try {
    new Cron(schedule, { timezone }).nextRun(new Date(0));
    return true;
  } catch {
    return false;
  }
};

export const events = defineKind({
  noun: "event",
  description: "A scheduled event. Placements, collections and transporters can depend on it.",
  uniqueNames: true,
  schema: z.strictObject({
    id,
    name,
    schedule: z
      .string()
      .refine(
        (text) => isReadable(text, "UTC"),
        "must be a cron pattern such as `0 20 * * FRI`, or `2027-05-01T12:00:00`",
      )
      .optional()
      .describe("When it starts: a cron pattern, or one date and time. Else staff start it."),
    timeZone: z
      .string()
      .refine((zone) => isReadable("0 0 * * *", zone), "must be a time zone such as `Europe/Berlin`")
      .default("UTC")
      .describe("The schedule's time zone, such as `Europe/Berlin`."),
    durationMinutes: measure("How long it runs.", 60),
    startMessage: words("Announced when it starts."),
    endMessage: words("Announced when it ends."),
    tunables: tunableValues.default({}).describe("Values that hold while it runs."),
    script: scriptRef,
  }),
});
export type ScheduledEvent = z.output<typeof events.schema>;
