local PRIZE_IN_COPPER = 10

local function hasSolved(player)
  return GetVariableFlag("character", player, "solvedRiddle")
end

function spawn(npc)
  SetPlayerProximityFunction(npc, 4, "beckon")
end

function beckon(npc, player)
  if not hasSolved(player) then
    Say(npc, "You there, " .. GetName(player) .. ". Are you any good at riddles?", player)
  end
end

function hailed(npc, player)
  FaceTarget(npc, player)
  if hasSolved(player) then
    Say(npc, "I only ever had the one riddle, and you have had it.", player)
    return
  end
  local choices = CreateConversation()
  AddConversationOption(choices, "Try me.", "ask")
  AddConversationOption(choices, "Another day.")
  StartConversation(choices, npc, player, "Ten coppers say you cannot answer my riddle.")
end

function ask(npc, player)
  AskForText(npc, player, "Twice a day I come up the beach, and never once have I stayed. What am I?", "judge", 40)
end

function judge(npc, player, answer)
  if not answer:lower():find("tide", 1, true) then
    Say(npc, "No, no. Think on it.", player)
    AddTimer(npc, 5000, "hint", 1, player)
    return
  end
  SetVariable("character", player, "solvedRiddle", true)
  AddCoin(player, PRIZE_IN_COPPER)
  SendMessage(player, "Old Nessa counts " .. GetCoinMessage(PRIZE_IN_COPPER) .. " into your hand.")
end

function hint(npc, player)
  -- The player may have left while the timer ran.
  if player and not hasSolved(player) then
    Say(npc, "Stand by the water long enough, and it will wet your boots.", player)
  end
end
