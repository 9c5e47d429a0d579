-- Two steps in either order, then a third once both are done.
local KEEPER, ROCK_CRAB, SEA_KALE, THIS_QUEST = 300, 200, 105, 301
local HEADING = "I should save the keeper's supper."

function Init(quest)
  AddQuestStepKill(quest, 1, "Defeat rock crabs.", 2, 100, HEADING, 0, ROCK_CRAB)
  AddQuestStepObtainItem(quest, 2, "Gather sea kale, or buy some from Maddy Tallow.", 1, 100, HEADING, 0, SEA_KALE)
  AddQuestStepCompleteAction(quest, 1, "CheckBoth")
  AddQuestStepCompleteAction(quest, 2, "CheckBoth")
end

function CheckBoth(quest, giver, player)
  if not (QuestStepIsComplete(player, THIS_QUEST, 1) and QuestStepIsComplete(player, THIS_QUEST, 2)) then return end
  UpdateQuestTaskGroupDescription(quest, 1, "The crabs are fewer, and I have some kale.")
  AddQuestStepChat(quest, 3, "Return to Keeper Marlin.", 1, "The keeper is hungry.", 0, KEEPER)
  AddQuestStepCompleteAction(quest, 3, "Finish")
end

function Finish(quest, giver, player)
  RemoveItem(player, SEA_KALE)
  GiveQuestReward(quest, player)
end

function Reload(quest, giver, player, step)
  if step == 1 or step == 2 then CheckBoth(quest, giver, player) end
end
