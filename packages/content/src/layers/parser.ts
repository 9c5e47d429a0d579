import { KINDS, type KindName } from "@shardwright/schema/pack/index";
import { z } from "zod";

/** Compiling a schema takes some milliseconds, and makes it several times faster. */
const WORTH_COMPILING = 1000;

export function parserFor(kind: KindName, entries: number): z.ZodObject {
  const schema: z.ZodObject = KINDS[kind].schema;
  return entries < WORTH_COMPILING ? schema : z.compile(schema);
}
