import type { Content } from "@shardwright/schema/content";
import type { CollectionState } from "@shardwright/schema/messages/collections";
import type { Collection } from "@shardwright/schema/pack/collections";
import type { CollectionEntry } from "@shardwright/schema/saves/collections";
import { read } from "../core/entities.ts";
import type { Entity, World } from "../core/world.ts";
import { isOpen } from "./season.ts";

/** How far one character has come with one collection. Pieces are item ids. */
export interface CollectionProgress {
  collection: Collection;
  state: CollectionState;
  pieces: number[];
  found: number[];
  missing: number[];
}

/** Without unknown and repeated items (CO-19). */
export const piecesOf = (content: Content, { pieces }: Collection): number[] =>
  [...new Set(pieces)].filter((itemId) => content.items.has(itemId));

function progressFrom(content: Content, collection: Collection, entry?: CollectionEntry): CollectionProgress {
  const pieces = piecesOf(content, collection);
  const found = pieces.filter((itemId) => entry?.completed || entry?.found.includes(itemId));
  const missing = pieces.filter((itemId) => !found.includes(itemId));
  const underWay = pieces.length > 0 && missing.length === 0 ? "ready" : "inProgress";
  const state = entry ? (entry.completed ? "completed" : underWay) : "notStarted";
  return { collection, state, pieces, found, missing };
}

/** The started collections, lowest id first. One that no pack defines is left out (CO-13). */
export function journalFrom(content: Content, entries: Iterable<CollectionEntry>): CollectionProgress[] {
  return [...entries]
    .sort((a, b) => a.id - b.id)
    .flatMap((entry) => {
      const collection = content.collections.get(entry.id);
      return collection ? progressFrom(content, collection, entry) : [];
    });
}

export const progressOf = (world: World, player: Entity, collection: Collection): CollectionProgress =>
  progressFrom(world.content, collection, read(world.components.Collections, player).get(collection.id));

export const journalOf = (world: World, player: Entity): CollectionProgress[] =>
  journalFrom(world.content, read(world.components.Collections, player).values());

export function readyCollections(world: World, player: Entity): Collection[] {
  const unfinished = [...(world.components.Collections[player]?.values() ?? [])].filter((entry) => !entry.completed);
  return journalFrom(world.content, unfinished).flatMap(({ state, collection }) =>
    state === "ready" ? collection : [],
  );
}

/** The open collections, started or not, that lack this item (CO-5). */
export const collectionsNeeding = (world: World, player: Entity, itemId: number): CollectionProgress[] =>
  [...new Set(world.content.collections.by("piece", itemId))]
    .filter((collection) => isOpen(world, collection))
    .map((collection) => progressOf(world, player, collection))
    .filter(({ missing }) => missing.includes(itemId));

/** CO-4. */
export const percentFound = (found: number, pieces: number): number => (pieces > 0 ? (100 * found) / pieces : 0);

/** CO-17. */
export function statisticsOf(journal: readonly CollectionProgress[]) {
  const counted = (wanted: CollectionState) => journal.filter(({ state }) => state === wanted).length;
  const found = journal.reduce((sum, progress) => sum + progress.found.length, 0);
  const missing = journal.reduce((sum, progress) => sum + progress.missing.length, 0);
  const completed = counted("completed");
  return {
    ...{ started: journal.length, active: journal.length - completed, ready: counted("ready"), completed },
    ...{ found, missing, percent: percentFound(found, found + missing) },
  };
}
