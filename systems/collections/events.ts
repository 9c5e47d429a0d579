import { defineTopic } from "@shardwright/engine";
import type { Rewards } from "@shardwright/schema/pack/fields";
import type { Entity } from "../core/world.ts";

interface CollectionEvent {
  player: Entity;
  collectionId: number;
}

export const collectionStarted = defineTopic<CollectionEvent>("collectionStarted");
export const pieceFound = defineTopic<CollectionEvent & { itemId: number }>("pieceFound");
/** It has been handed in. */
export const collectionCompleted = defineTopic<CollectionEvent>("collectionCompleted");
export const rewardClaimed = defineTopic<CollectionEvent & { given: Rewards }>("rewardClaimed");
