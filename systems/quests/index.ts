import type { Feature } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { nameOf } from "../core/spawns.ts";

export const quests: Feature = {
  name: "quests",
  loading: {
    journal: (world, player) => send(world, player, { type: "journal", characterName: nameOf(world, player) }),
  },
};
