import type { ItemFace } from "./items.ts";

export type CollectionState = "notStarted" | "inProgress" | "ready" | "completed";

export interface JournalCollection {
  id: number;
  name: string;
  category: string;
  level: number;
  state: CollectionState;
  pieces: readonly (ItemFace & { itemId: number; found: boolean })[];
}

export type CollectionsRequest = never;

export type CollectionsMessage =
  /** Replaces the journal's list. */
  | { type: "collections"; collections: readonly JournalCollection[] }
  /** Shows the collections that need an item. `unstarted` describes those that the journal lacks. */
  | {
      type: "collectionMatches";
      item: ItemFace & { itemId: number };
      matches: readonly { collectionId: number; piece: number }[];
      unstarted: readonly JournalCollection[];
    }
  | { type: "pieceAdded"; collectionId: number; piece: number };
