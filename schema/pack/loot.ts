import { z } from "zod";
import { count, flag, id, levelLimits, listOf, measure, name, ref } from "./fields.ts";
import { defineKind } from "./kind.ts";

const drop = z.strictObject({
  item: ref("items").describe("The item."),
  chance: measure("In percent.", 100),
  count: count("How many.", 1),
  unlessQuestDone: ref("quests").optional().describe("Not for those who have finished this quest."),
});

const scope = z.strictObject({
  zone: ref("zones").optional().describe("Only NPCs in this zone."),
  raceType: z.int().optional().describe("Only NPCs of this race type."),
  minTier: count("Only NPCs whose `lootTier` is at least this."),
  ...levelLimits,
});

export const lootTables = defineKind({
  noun: "loot table",
  description: "What a corpse may hold.",
  schema: z.strictObject({
    id,
    name: name.optional(),
    minCoin: count("In copper."),
    maxCoin: count("In copper."),
    coinChance: measure("The chance of coin, in percent.", 100),
    dropChance: measure("The chance, in percent, that the drops are rolled at all.", 100),
    maxItems: count("The most items that it gives; 0 is no limit."),
    drops: listOf(drop, "The items."),
    global: listOf(scope, "NPCs that use it without naming it."),
  }),
  indexes: { scope: (table) => (table.global.length > 0 ? "global" : undefined) },
});
export type LootTable = z.output<typeof lootTables.schema>;

const harvest = z.strictObject({
  item: ref("items").describe("The item."),
  weight: measure("Its share of the draw.", 1),
  rare: flag("Comes only from a rare harvest."),
  gridId: count("Only in this part of the terrain; 0 is anywhere."),
});

export const groundTables = defineKind({
  noun: "ground table",
  description: "What a ground spawn yields.",
  schema: z.strictObject({
    id,
    name: name.optional(),
    minSkill: count("The skill needed."),
    minLevel: count("The adventure level needed."),
    chanceOfThree: measure("The chance of three items, in percent."),
    chanceOfFive: measure("The chance of five."),
    chanceOfTen: measure("The chance of ten."),
    rareChance: measure("The chance of a rare item."),
    items: listOf(harvest, "One is drawn."),
  }),
});
export type GroundTable = z.output<typeof groundTables.schema>;
