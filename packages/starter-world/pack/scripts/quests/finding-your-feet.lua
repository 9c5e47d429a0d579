-- One step after another: a place, then a talk.
local KEEPER, TRAINING_ISLE = 300, 1

function Init(quest)
  AddQuestStepZoneLoc(quest, 1, "Walk north to the gate.", 6, "I should get my bearings.", 0, -10, -4.2, 178, TRAINING_ISLE)
  AddQuestStepCompleteAction(quest, 1, "FoundGate")
end

function FoundGate(quest)
  UpdateQuestTaskGroupDescription(quest, 1, "I have seen the gate.")
  AddQuestStepChat(quest, 2, "Return to Keeper Marlin.", 1, "The keeper is waiting.", 0, KEEPER)
  AddQuestStepCompleteAction(quest, 2, "Finish")
end

function Finish(quest, giver, player)
  GiveQuestReward(quest, player)
end

function Reload(quest, giver, player, step)
  if step == 1 then FoundGate(quest) end
end
