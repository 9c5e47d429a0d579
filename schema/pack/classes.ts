import { z } from "zod";
import { count, id, listOf, name, oneOf, ref, stats, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

export const classes = defineKind({
  noun: "class",
  description: "An adventure or tradeskill class.",
  uniqueNames: true,
  schema: z.strictObject({
    id: id.max(57),
    name,
    type: oneOf(["adventure", "tradeskill"], "Which tree it belongs to."),
    under: ref("classes").optional().describe("The class above it in the tree. Only Commoner has none."),
    aliases: listOf(z.string(), "Other names that find it."),
    description: words("One line."),
    modifiers: stats.default({}).describe("Added to the stat profile of it and the classes under it."),
  }),
  indexes: { under: (entry) => entry.under, alias: (entry) => entry.aliases },
});
export type CharacterClass = z.output<typeof classes.schema>;

export const races = defineKind({
  noun: "race",
  description: "A playable race.",
  uniqueNames: true,
  schema: z.strictObject({
    id: id.max(254),
    name,
    alignment: oneOf(["neutral", "good", "evil"], "Its side."),
    classes: listOf(ref("classes"), "The classes that it may take; empty admits all."),
  }),
});
export type Race = z.output<typeof races.schema>;

export const levels = defineKind({
  noun: "level",
  description: "What each level costs.",
  key: "level",
  shorthand: "xp",
  schema: z.strictObject({
    level: z.int().min(1).describe("The level reached."),
    xp: z.int().min(0).describe("The experience that it takes, from the level before."),
  }),
});

export const skills = defineKind({
  noun: "skill",
  description: "A skill, under the id that the client knows it by.",
  schema: z.strictObject({
    id,
    name,
    shortName: words("The name that scripts use."),
    description: words("Shown in the skills window."),
    type: count("The client's group for it."),
    display: count("The client's way of showing it.", 1),
  }),
  indexes: { shortName: (skill) => skill.shortName },
});
export type Skill = z.output<typeof skills.schema>;

export const titles = defineKind({
  noun: "title",
  description: "A title that a character can earn.",
  schema: z.strictObject({ id, name, position: oneOf(["suffix", "prefix"], "After or before the name.") }),
});
