import type { Quest } from "@shardwright/components/quests";
import { handleType } from "../types.ts";

/** A quest's plan while `Init` runs, and after that one character's copy, for as long as it is held or on offer. */
export const quest = handleType<Quest>(
  "Quest",
  (_, { id, characterId }) => [id, characterId],
  (world, id, characterId) => {
    if (characterId === 0) return world.resources.quests.plans.get(id);
    const log = world.components.QuestLog[world.resources.players.byCharacter.get(characterId) ?? 0];
    return log?.active.get(id) ?? log?.offered.get(id);
  },
);
