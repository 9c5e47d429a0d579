import { z } from "zod";
import { definePart } from "./part.ts";

const languages = z.object({
  known: z.array(z.int()),
  spoken: z.int(),
  /** How much of a language that is not yet known gets through, from 0 to 1, by the language's id. */
  comprehension: z.record(z.string(), z.number()).default({}),
});

export const languagesPart = definePart("languages", languages);
