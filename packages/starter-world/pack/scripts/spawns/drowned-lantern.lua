local THE_DROWNED_LANTERN = 302

-- Only those who are looking for it see it.
function spawn(lantern)
  SetRequiredQuest(lantern, THE_DROWNED_LANTERN, 1, 1)
end

respawn = spawn

function casted_on(lantern, player, verb)
  if verb == "pick up" then SetStepComplete(player, THE_DROWNED_LANTERN, 1) end
end
