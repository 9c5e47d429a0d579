import type { Collection } from "@shardwright/schema/pack/collections";
import { emit } from "../core/emit.ts";
import { tell } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import { openDialogue } from "../dialogue/dialogue.ts";
import { spokenBy } from "../languages/knowledge.ts";
import { offerReward } from "../rewards/offers.ts";
import { collectionCompleted, rewardClaimed } from "./events.ts";
import { storeEntry } from "./journal.ts";
import { piecesOf, readyCollections } from "./progress.ts";

export const hasReadyCollection = (world: World, player: Entity): boolean => readyCollections(world, player).length > 0;

function offerFor(world: World, player: Entity, collection: Collection): void {
  const { id, name, category, level, rewards } = collection;
  offerReward(world, player, {
    ...{ key: `collection ${id}`, title: "Quest Reward!", name, description: category, level, rewards },
    isDue: () => readyCollections(world, player).some((ready) => ready.id === id),
    claimed(given) {
      storeEntry(world, player, id, { id, found: piecesOf(world.content, collection), completed: true });
      tell(world, player, `You have completed ${name}.`, "reward");
      emit(world, collectionCompleted, { player, collectionId: id });
      emit(world, rewardClaimed, { player, collectionId: id, given });
      handInCollections(world, player);
    },
  });
}

/** Offers the rewards of the ready collections one at a time, lowest id first (CO-10, CO-12). */
export function handInCollections(world: World, player: Entity): void {
  const [first] = readyCollections(world, player);
  if (first) offerFor(world, player, first);
}

const FAREWELL = { text: "Goodbye." };

/** What a collector says when no script speaks for it. */
export function talkAsCollector(world: World, player: Entity, partner: Entity): void {
  const handIn = { text: "I have a collection for you.", chosen: () => handInCollections(world, player) };
  const explanation =
    "Watch the ground for a glint, and pick up what you find. Examine it to add it to a collection, " +
    "and come back to me when you have every piece.";
  const language = spokenBy(world, partner);
  const explain = () => openDialogue(world, player, { partner, language, text: explanation, choices: [FAREWELL] });
  openDialogue(world, player, {
    partner,
    language,
    text: "I pay well for a finished collection. Have you brought me one?",
    choices: [
      ...(hasReadyCollection(world, player) ? [handIn] : []),
      { text: "How does collecting work?", chosen: explain },
      FAREWELL,
    ],
  });
}
