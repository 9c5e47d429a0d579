import { amount } from "./tunable.ts";

export const lobbyTunables = {
  "World.DefaultStartingZoneID": amount(0, "Where a new character begins if no starting zone fits it."),
  "World.StartingZoneRuleFlag": amount(0, "Only starting zones with one of these bits in ruleFlag count; 0 is all."),
  "Player.MinNameLength": amount(4, "The fewest letters in a new character's name.", 1, 64),
  "Player.MaxNameLength": amount(15, "The most letters in a new character's name.", 1, 64),
};
