import { z } from "zod";
import { count, flag, id, oneOf, position, ref, stats, whole, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

const who = {
  id,
  race: ref("races").optional().describe("Only for this race."),
  class: ref("classes").optional().describe("Only for this class."),
};
const city = z.int().optional().describe("Only for this choice of starting city.");

export const startingDetails = defineKind({
  noun: "starting details",
  description: "A new character's stats and coin. With no match, its class's profile holds.",
  schema: z.strictObject({
    ...who,
    stats: stats.default({}).describe("Attributes, resistances, health and power."),
    concentration: count("Its concentration.", 5),
    coin: count("In copper."),
  }),
});

export const startingItems = defineKind({
  noun: "starting item",
  description: "An item that new characters get.",
  schema: z.strictObject({
    ...who,
    item: ref("items").describe("The item."),
    count: count("How many.", 1),
    equipped: flag("Starts worn."),
  }),
});

export const startingLanguages = defineKind({
  noun: "starting language",
  description: "A language that new characters know, besides Common.",
  schema: z.strictObject({ id, race: who.race, city, language: ref("languages").describe("The language.") }),
});

export const startingSkills = defineKind({
  noun: "starting skill",
  description: "A skill that new characters have.",
  schema: z.strictObject({
    ...who,
    skill: ref("skills").describe("The skill."),
    value: count("Its value.", 1),
    max: count("Its maximum.", 5),
  }),
});

export const startingAbilities = defineKind({
  noun: "starting ability",
  description: "An ability that new characters know.",
  schema: z.strictObject({ ...who, ability: ref("abilities").describe("The ability."), tier: count("Its tier.", 1) }),
});

export const startingQuickbar = defineKind({
  noun: "starting button",
  description: "A button on new characters' quickbars.",
  schema: z.strictObject({
    ...who,
    bar: count("Which bar."),
    slot: count("Which slot."),
    type: count("The client's kind of button: 1 an ability, 4 a command.", 1),
    ability: ref("abilities").optional().describe("The ability."),
    text: words("The command."),
  }),
});

export const startingZones = defineKind({
  noun: "starting zone",
  description: "Where new characters begin.",
  schema: z.strictObject({
    ...who,
    city,
    zone: ref("zones").describe("The zone."),
    at: position.optional().describe("Where in it; if left out, the safe point."),
    alignment: oneOf(["any", "good", "evil"], "Only for characters of this side."),
    deity: whole("The deity that the client sends with this choice."),
    ruleFlag: count("Bits matched against the world's starting zone rule."),
    minClient: count("The lowest client version; 0 is no limit."),
    maxClient: count("The highest client version; 0 is no limit."),
  }),
});

export const nameFilters = defineKind({
  noun: "name filter",
  description: "Names that characters may not take.",
  key: "pattern",
  schema: z.strictObject({
    pattern: z.string().min(1).describe("Matched in any letter case; `%` stands for any letters and `_` for one."),
  }),
});
