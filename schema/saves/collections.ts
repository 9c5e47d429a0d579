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
