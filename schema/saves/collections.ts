import { z } from "zod";
import { definePart } from "./part.ts";

const entry = z.object({
  id: z.int(),
  /** Item ids, so that progress survives a change in the order of pieces. */
  found: z.array(z.int()),
  completed: z.boolean().default(false),
});

export const collectionsPart = definePart("collections", z.array(entry));

export type CollectionEntry = z.infer<typeof entry>;

/** A world record, by character id, so that totals and the leaderboard need not load any character. */
export const COLLECTOR_RECORD = "collector";
export const collectorStanding = z.object({ name: z.string(), active: z.int(), completed: z.int(), found: z.int() });
export type CollectorStanding = z.infer<typeof collectorStanding>;
