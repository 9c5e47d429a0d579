import { z } from "zod";
import { count, flag, id, levelLimits, listOf, name, ref, rewards, scriptRef, whole, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

const standing = z.strictObject({ faction: ref("factions").describe("The faction."), amount: whole("The standing.") });

const requirements = z.strictObject({
  ...levelLimits,
  minTradeskillLevel: count("The lowest tradeskill level admitted."),
  quests: listOf(ref("quests"), "All must be finished."),
  races: listOf(ref("races"), "The races admitted; empty admits all."),
  classes: listOf(ref("classes"), "The classes admitted; empty admits all."),
  items: listOf(ref("items"), "All must be held."),
  factions: listOf(standing, "The least standings."),
});

const questRewards = rewards.extend({
  maxCoin: count("If above `coin`, the coin is drawn up to this."),
  tradeskillXp: count("Tradeskill experience."),
  status: count("Status points."),
  factions: listOf(standing, "Changes of standing."),
});

export const quests = defineKind({
  noun: "quest",
  description: "A quest. Its script gives the steps.",
  schema: z.strictObject({
    id,
    name,
    type: words("Its kind in the journal, such as Hallmark."),
    category: words("Its heading in the journal, usually a zone's name."),
    level: count("The level that it is meant for.", 1),
    difficulty: count("Its encounter level."),
    description: words("Shown when it is offered."),
    completedText: words("Shown when it is finished."),
    giver: ref("spawns").optional().describe("Who offers it."),
    repeatable: flag("Can be done again."),
    deletable: flag("Can be dropped.", true),
    shareable: count("The client's sharing flags."),
    hideReward: flag("Keeps the reward secret until the end."),
    requires: requirements.prefault({}).describe("Who may take it."),
    rewards: questRewards.prefault({}).describe("What finishing it gives."),
    script: scriptRef,
  }),
  indexes: { giver: (quest) => quest.giver },
});
export type Quest = z.output<typeof quests.schema>;
