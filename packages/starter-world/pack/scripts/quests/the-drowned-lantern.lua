-- A step that another script completes: see spawns/drowned-lantern.lua.
local KEEPER = 300

function Init(quest)
  AddQuestStep(quest, 1, "Search the shore south of the landing.", 1, 100, "I should find the lantern.")
  AddQuestStepCompleteAction(quest, 1, "FoundLantern")
end

function FoundLantern(quest)
  UpdateQuestTaskGroupDescription(quest, 1, "The lantern was in the shallows, dented but whole.")
  AddQuestStepChat(quest, 2, "Return to Keeper Marlin.", 1, "The harbour needs its light.", 0, KEEPER)
  AddQuestStepCompleteAction(quest, 2, "Finish")
end

function Finish(quest, giver, player)
  GiveQuestReward(quest, player)
end

function Reload(quest, giver, player, step)
  if step == 1 then FoundLantern(quest) end
end
