local QUESTS = {
  {
    id = 300, lastStep = 2,
    pitch = "Fresh off the ferry? Walk up to the gate and back, so I know you can find your way home.",
    report = "I found the gate.",
  },
  {
    id = 301, lastStep = 3,
    pitch = "Rock crabs are at my sea kale again. See off two of them, and bring me what is left of it.",
    report = "Here is your kale.",
  },
  {
    id = 302, lastStep = 2,
    pitch = "The last gale blew my lantern off its post. It will have washed up along the shore.",
    report = "I have your lantern.",
  },
}

function spawn(keeper)
  for _, quest in ipairs(QUESTS) do ProvidesQuest(keeper, quest.id) end
end

respawn = spawn

local function nextQuest(player)
  for _, quest in ipairs(QUESTS) do
    if not HasCompletedQuest(player, quest.id) then return quest end
  end
end

local function talk(keeper, player, text, answer, action)
  local conversation = CreateConversation()
  if answer then AddConversationOption(conversation, answer, action) end
  AddConversationOption(conversation, "Good day.")
  StartConversation(conversation, keeper, player, text)
end

function hailed(keeper, player)
  FaceTarget(keeper, player)
  local quest = nextQuest(player)
  if not quest then
    talk(keeper, player, "The light burns, thanks to you, " .. GetName(player) .. ".")
  elseif not HasQuest(player, quest.id) then
    talk(keeper, player, quest.pitch, "I will do it.", "Offer")
  elseif GetQuestStep(player, quest.id) == quest.lastStep then
    talk(keeper, player, "Well?", quest.report, "Report")
  else
    talk(keeper, player, "Your journal will tell you what is left to do.")
  end
end

function Offer(keeper, player)
  local quest = nextQuest(player)
  if quest then OfferQuest(keeper, player, quest.id) end
end

function Report(keeper, player)
  local quest = nextQuest(player)
  if quest then SetStepComplete(player, quest.id, quest.lastStep) end
end
