import { amount, text } from "./tunable.ts";

export const loadingTunables = {
  "World.Name": text("Shardwright", "The world's name, as clients show it in play."),
  "World.SecondsPerGameMinute": amount(3, "Real seconds in a minute of the game's day.", 0.1, 3600),
};
