import { z } from "zod";
import { count, name, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

const modelId = z.int().min(0).describe("The client's id of the model.");

export const models = defineKind({
  noun: "model",
  description: "The id behind a model's name, which is what a client sends when it creates a character.",
  schema: z.strictObject({ id: modelId, name, minClient: count("The first client version that has it.") }),
});

export const raceTypes = defineKind({
  noun: "race type",
  description: "What kind of creature a model shows.",
  key: "model",
  schema: z.strictObject({
    model: modelId,
    raceType: z.int().min(1).describe("The race type id."),
    category: words("Such as Natural or Undead."),
    subcategory: words("A finer class."),
    name: words("The model's name."),
  }),
  indexes: {
    category: (entry) => entry.category,
    subcategory: (entry) => entry.subcategory,
    raceType: (entry) => entry.raceType,
  },
});
export type RaceType = z.output<typeof raceTypes.schema>;
