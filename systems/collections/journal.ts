import type { JournalCollection } from "@shardwright/schema/messages/collections";
import type { Collection } from "@shardwright/schema/pack/collections";
import { type CollectionEntry, collectionsPart } from "@shardwright/schema/saves/collections";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { send, tell } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { refreshRegard } from "../core/sight.ts";
import type { Entity, World } from "../core/world.ts";
import { draftOf, removeFrom } from "../items/draft.ts";
import { definitionOf, type Held, isInBags } from "../items/holdings.ts";
import { applyDraft } from "../items/inventory.ts";
import { faceOf } from "../items/showing.ts";
import { templateOf } from "../spawning/template.ts";
import { collectionStarted, pieceFound } from "./events.ts";
import { type CollectionProgress, collectionsNeeding, journalOf, progressOf } from "./progress.ts";
import { isOpen } from "./season.ts";
import { recordStanding } from "./standings.ts";

function pageOf(world: World, { collection, state, pieces, found }: CollectionProgress): JournalCollection {
  const { id, name, category, level } = collection;
  const shown = pieces.map((itemId) => ({ ...faceOf(definitionOf(world, { itemId })), found: found.includes(itemId) }));
  return { id, name, category, level, state, pieces: shown };
}

export function sendJournal(world: World, player: Entity): void {
  const collections = journalOf(world, player).map((progress) => pageOf(world, progress));
  send(world, player, { type: "collections", collections });
}

/** Brings the journal, the collectors' markers and the leaderboard up to date. */
export function showProgress(world: World, player: Entity): void {
  recordStanding(world, player);
  if (!isPlaying(world, player)) return;
  sendJournal(world, player);
  const collectors = [...read(world.components.Player, player).sees].filter((eid) => templateOf(world, eid)?.collector);
  refreshRegard(world, player, collectors);
}

/** With no entry, forgets the collection. */
export function storeEntry(world: World, player: Entity, collectionId: number, entry?: CollectionEntry): void {
  const entries = read(world.components.Collections, player);
  if (entry) entries.set(collectionId, entry);
  else entries.delete(collectionId);
  commit(world, player, collectionsPart);
  showProgress(world, player);
}

/** Shows the collections that need the item, and says whether there are any (CO-5). */
export function showMatches(world: World, player: Entity, itemId: number): boolean {
  const needing = collectionsNeeding(world, player, itemId);
  if (needing.length === 0) return false;
  send(world, player, {
    type: "collectionMatches",
    item: faceOf(definitionOf(world, { itemId })),
    matches: needing.map(({ collection, pieces }) => ({ collectionId: collection.id, piece: pieces.indexOf(itemId) })),
    unstarted: needing.filter(({ state }) => state === "notStarted").map((progress) => pageOf(world, progress)),
  });
  return true;
}

function markPiece(world: World, player: Entity, { collection, pieces, missing }: CollectionProgress, itemId: number) {
  const collectionId = collection.id;
  const before = read(world.components.Collections, player).get(collectionId);
  if (isPlaying(world, player)) {
    send(world, player, { type: "pieceAdded", collectionId, piece: pieces.indexOf(itemId) });
    tell(world, player, `You add ${definitionOf(world, { itemId }).name} to ${collection.name}.`, "reward");
    const text = missing.length === 1 ? `${collection.name} is ready for a collector.` : "Collection updated.";
    send(world, player, { type: "popup", text });
  }
  storeEntry(world, player, collectionId, {
    id: collectionId,
    found: [...(before?.found ?? []), itemId],
    completed: false,
  });
  if (!before) emit(world, collectionStarted, { player, collectionId });
  emit(world, pieceFound, { player, collectionId, itemId });
}

/** Uses up one of the item, for that collection alone (CO-6, CO-7). */
export function addPiece(world: World, player: Entity, collection: Collection, held: Held): void {
  const progress = progressOf(world, player, collection);
  const { name } = definitionOf(world, held);
  const draft = draftOf(world, player);
  if (!progress.pieces.includes(held.itemId)) refuse(`${name} is no piece of ${collection.name}.`);
  if (progress.found.includes(held.itemId)) refuse(`${collection.name} has ${name} already.`);
  if (!isOpen(world, collection)) refuse(`${collection.name} is out of season.`);
  if (!isInBags(draft.items, held)) refuse(`You are not carrying ${name}.`);
  removeFrom(draft, held, 1);
  applyDraft(draft);
  markPiece(world, player, progress, held.itemId);
}

/** Marks the item as found in every collection that needs it, and answers with how many did (CO-8). */
export function grantPiece(world: World, player: Entity, itemId: number): number {
  const needing = collectionsNeeding(world, player, itemId);
  for (const progress of needing) markPiece(world, player, progress, itemId);
  return needing.length;
}
