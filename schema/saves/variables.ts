import { z } from "zod";
import { definePart } from "./part.ts";

export const storedValue = z.union([z.string(), z.number(), z.boolean()]);

/** Pairs of name and value. Those of accounts and of the world are records of this kind, one for each variable. */
export const variablesPart = definePart("variables", z.array(z.tuple([z.string(), storedValue])));

/** Two numbers for each event id. */
export const historyPart = definePart("history", z.array(z.tuple([z.int(), z.tuple([z.int(), z.int()])])));
