import { z } from "zod";
import { id, name, scriptRef } from "./fields.ts";
import { defineKind } from "./kind.ts";

const value = z.union([z.number(), z.boolean(), z.string()]);
export const tunableValues = z.record(z.string(), value);

export const tunables = defineKind({
  noun: "tunable",
  description: "A tunable's value for the whole world. It wins over the world's rule set.",
  key: "name",
  shorthand: "value",
  schema: z.strictObject({
    name: z.string().min(1).describe("`Category.Name`."),
    value: value.describe("Its value."),
  }),
});

export const ruleSets = defineKind({
  noun: "rule set",
  description: "Values of tunables for a zone, or for the world if the variable `default_ruleset_id` names it.",
  schema: z.strictObject({
    id,
    name: name.optional(),
    values: tunableValues.default({}).describe("By `Category.Name`."),
    script: scriptRef,
    hooks: z.record(z.string(), z.string()).default({}).describe("By hook, the function of `script` that replaces it."),
  }),
});

export const variables = defineKind({
  noun: "variable",
  description: "A named text that the world and its scripts read, such as `motd`.",
  key: "name",
  shorthand: "value",
  schema: z.strictObject({ name, value: z.string().describe("Its text.") }),
});

export const commands = defineKind({
  noun: "command",
  description: "The admin status that a command needs, in place of its own.",
  key: "name",
  shorthand: "status",
  schema: z.strictObject({
    name: z.string().min(1).describe("Without the slash; a subcommand follows after a space."),
    status: z.int().min(0).optional().describe("0 players, 100 designers, 200 admins."),
    importedStatus: z
      .int()
      .min(0)
      .optional()
      .describe("EQ2Emu's status for its command of this name. It only moves a designers' command among the staff."),
  }),
});

export const clientVersions = defineKind({
  noun: "client version",
  description: "Packet layouts and opcodes for a further client version. The import writes these.",
  key: "version",
  schema: z.strictObject({
    version: z.int().min(1).describe("The version that the client reports."),
    data: z.unknown().describe("Its layouts and opcodes."),
  }),
});
