import { z } from "zod";
import { definePart } from "./part.ts";

/** A character's last destinations, newest first. */
export const tripsPart = definePart("trips", z.array(z.object({ transporter: z.int(), name: z.string() })));
