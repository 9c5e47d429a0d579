import type { z } from "zod";

/** One feature's share of a stored character. Its shape is a stored format: add fields with defaults, change none. */
export interface Part<Data> {
  readonly name: string;
  readonly shape: z.ZodType<Data>;
}

export const definePart = <Data>(name: string, shape: z.ZodType<Data>): Part<Data> => ({ name, shape });
