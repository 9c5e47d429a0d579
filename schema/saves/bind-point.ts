import { z } from "zod";
import { definePart } from "./part.ts";

/** Where a character is recalled to. */
export const bindPointPart = definePart(
  "bindPoint",
  z.object({ zoneId: z.int(), x: z.number(), y: z.number(), z: z.number(), heading: z.number() }).nullable(),
);
