import { z } from "zod";
import { definePart } from "./part.ts";

/** Where in its zone a character stands. The zone itself is a column. */
export const placePart = definePart(
  "place",
  z.object({
    x: z.number(),
    y: z.number(),
    z: z.number(),
    heading: z.number().default(0),
    gridId: z.number().default(0),
    instance: z.string().default(""),
  }),
);
