import { amount } from "./tunable.ts";

export const loadingTunables = {
  "World.SecondsPerGameMinute": amount(3, "Real seconds in a minute of the game's day.", 0.1, 3600),
};
