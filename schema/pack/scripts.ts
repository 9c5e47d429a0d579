import { z } from "zod";
import { defineKind } from "./kind.ts";

export const scripts = defineKind({
  noun: "script",
  description: "A Lua script. Every `.lua` file under a pack's `scripts/` folder is one.",
  key: "path",
  shorthand: "source",
  schema: z.strictObject({
    path: z.string().min(1).describe("Its path under `scripts/`, matched in any letter case and with either slash."),
    source: z.string().describe("Its text."),
  }),
});
export type Script = z.output<typeof scripts.schema>;
