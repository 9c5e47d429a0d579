import { amount } from "./tunable.ts";

export const questTunables = {
  "Quest.MaxActive": amount(75, "How many quests a journal holds at once.", 1, 255),
};
