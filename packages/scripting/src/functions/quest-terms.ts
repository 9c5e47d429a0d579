import type { Quest } from "@shardwright/components/quests";
import { commitLog, holderOf, queueChange } from "@shardwright/systems/quests/log";
import { handOver } from "@shardwright/systems/quests/rewards";
import { questEdited } from "@shardwright/systems/quests/steps";
import { define, type Library } from "../define.ts";
import { boolean, integer, nothing, player, several, text } from "../types.ts";
import { quest } from "./quest-handle.ts";

/** A script that adds to a list each time it runs must not grow it without end. */
const MAX_LISTED = 100;

function append<Entry>(list: Entry[], entry: Entry): void {
  if (list.length < MAX_LISTED) list.push(entry);
}

const setting = (summary: string, set: (quest: Quest, value: number) => unknown) =>
  define(summary, { quest, value: integer }, nothing, ({ world }, { quest, value }) => {
    set(quest, Math.max(0, value));
    questEdited(world, quest);
  });

const wording = (field: "description" | "category" | "completedText", summary: string) =>
  define(summary, { quest, text }, nothing, ({ world }, { quest, text }) => {
    if (text) quest[field] = text;
    questEdited(world, quest);
  });

const rewardItem = (list: "items" | "choices", summary: string) =>
  define(summary, { quest, item: integer, count: integer }, nothing, ({ world }, { quest, item, count }) => {
    append(quest.rewards[list], { item, count: Math.max(1, count) });
    questEdited(world, quest);
  });

const requirement = (list: "quests" | "races" | "classes" | "items", summary: string) =>
  setting(summary, ({ requires }, id) => append(requires[list], id));

export const questTerms: Library = {
  title: "Quest texts, requirements and rewards",
  functions: {
    UpdateQuestDescription: wording("description", "Changes the quest's text in the journal."),
    UpdateQuestZone: wording("category", "Changes the heading that the quest is listed under."),
    SetCompletedDescription: wording("completedText", "Changes the text that is shown when it is finished."),
    SetQuestRepeatable: define("Lets the quest be done again.", { quest }, nothing, (_, { quest }) => {
      quest.repeatable = true;
    }),
    SetCompleteFlag: define(
      "Flags the quest's line in the journal until no step is left.",
      { quest },
      nothing,
      ({ world }, { quest }) => {
        quest.flagged = true;
        questEdited(world, quest);
      },
    ),
    SetQuestFeatherColor: setting("Colours its marker: 1 purple, 2 green, 3 blue.", (quest, feather) =>
      Object.assign(quest, { feather }),
    ),
    QuestReturnNPC: setting("Gives the id of the spawn to mark once no step is left.", (quest, giver) =>
      Object.assign(quest, { giver }),
    ),
    GetQuestFlags: define(
      "The number that `SetQuestFlags` stored.",
      { quest },
      integer,
      (_, { quest }) => quest.record.flags,
    ),
    SetQuestFlags: define(
      "Stores a number with a character's quest.",
      { quest, flags: integer },
      nothing,
      ({ world }, { quest, flags }) => {
        const holder = holderOf(world, quest);
        if (!holder) return;
        quest.record.flags = flags >>> 0;
        commitLog(world, holder);
      },
    ),

    SetQuestPrereqLevel: setting("Sets the lowest level admitted.", ({ requires }, minLevel) =>
      Object.assign(requires, { minLevel }),
    ),
    AddQuestPrereqQuest: requirement("quests", "Adds a quest that must be completed first."),
    AddQuestPrereqRace: requirement("races", "Adds a race to those admitted."),
    AddQuestPrereqClass: requirement("classes", "Adds a class to those admitted."),
    AddQuestPrereqItem: requirement("items", "Adds an item that must be held."),

    AddQuestRewardItem: rewardItem("items", "Adds an item to the reward."),
    AddQuestSelectableRewardItem: rewardItem("choices", "Adds an item to those that the player picks one of."),
    AddQuestRewardCoin: define(
      "Sets the reward's coin.",
      { quest, copper: integer, silver: integer, gold: integer, platinum: integer },
      nothing,
      ({ world }, { quest, copper, silver, gold, platinum }) => {
        const coin = copper + 100 * (silver + 100 * (gold + 100 * platinum));
        quest.rewards.coin = Math.max(0, Math.min(Number.MAX_SAFE_INTEGER, coin));
        questEdited(world, quest);
      },
    ),
    AddQuestRewardFaction: define(
      "Adds a change of standing to the reward.",
      { quest, faction: integer, amount: integer },
      nothing,
      (_, { quest, faction, amount }) => append(quest.rewards.factions, { faction, amount }),
    ),
    SetQuestRewardExp: setting("Sets the reward's experience.", ({ rewards }, xp) => Object.assign(rewards, { xp })),
    SetQuestRewardStatus: setting("Sets the reward's status points.", ({ rewards }, status) =>
      Object.assign(rewards, { status }),
    ),
    GiveQuestReward: define(
      "Completes the quest and gives its reward, once, after the running script has returned.",
      { quest, player },
      nothing,
      ({ world }, { quest, player }) => queueChange(world, player, { kind: "finish", questId: quest.id }),
    ),
    GiveQuestItem: define(
      "Hands over items in the reward window without ending the quest. Says whether all of them exist.",
      { quest, player, text, items: several(integer) },
      boolean,
      ({ world }, { quest, player, text, items }) => {
        const known = items.filter((item) => world.content.items.has(item));
        if (known.length > 0) handOver(world, player, quest, text, known);
        return known.length > 0 && known.length === items.length;
      },
    ),
  },
};
