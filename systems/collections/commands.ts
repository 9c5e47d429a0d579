import type { Collection } from "@shardwright/schema/pack/collections";
import { type CollectionEntry, collectionsPart } from "@shardwright/schema/saves/collections";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { integer, optional, phrase, word } from "../core/arguments.ts";
import { catalogCommands, replyLines } from "../core/catalog.ts";
import { type Caller, playerCommand, staffCommand } from "../core/command.ts";
import { askAs, callerOf } from "../core/dispatch.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { playerNamed } from "../core/players.ts";
import { levelOf, nameOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";
import { listIndex } from "../items/examining.ts";
import { listedItem } from "../items/holdings.ts";
import { presenceNamed } from "../social/directory.ts";
import { byName, categoriesOf, collectionCatalog, itemName } from "./catalog.ts";
import { addPiece, showMatches, storeEntry } from "./journal.ts";
import { journalFrom, percentFound, progressOf, statisticsOf } from "./progress.ts";
import { isOpen } from "./season.ts";
import { rankedCollectors } from "./standings.ts";

const STATES = { notStarted: "not started", inProgress: "in progress", ready: "ready", completed: "completed" };

function replyCollections(world: World, caller: Caller, collections: readonly Collection[]): void {
  const lines = collections.map((collection) => collectionCatalog.line(world, collection));
  replyLines(caller, lines, "No collection found.");
}

/** A filter is a range of levels such as `10-20`, `item` and an item, or a category. */
function filtered({ content: { collections, items } }: World, filter: string): Collection[] {
  const [, low, high] = /^(\d+)-(\d+)$/.exec(filter) ?? [];
  if (low && high) return collections.filter(({ level }) => level >= Number(low) && level <= Number(high));
  const [, item] = /^item\s+(.+)$/i.exec(filter) ?? [];
  return item ? collections.by("piece", items.lookup(item)?.id ?? -1) : collections.by("category", filter);
}

function replyProgress(
  world: World,
  caller: Caller,
  name: string,
  entries: Iterable<CollectionEntry>,
  category?: string,
) {
  const journal = journalFrom(world.content, entries).filter(
    ({ collection }) => !category || collection.category.toLowerCase() === category.toLowerCase(),
  );
  const { started, active, ready, completed, found, missing, percent } = statisticsOf(journal);
  replyLines(caller, [
    `${name}: ${started} started, ${active} active, ${ready} ready, ${completed} completed; ` +
      `${found} pieces found, ${missing} missing (${Math.floor(percent)}%).`,
    ...journal.map(({ collection, state, pieces, found, missing }) => {
      const lacking = missing.map((itemId) => itemName(world, itemId)).join(", ");
      const share = Math.floor(percentFound(found.length, pieces.length));
      return `${collection.id}: ${collection.name}, ${STATES[state]}, ${share}%${lacking && `, missing ${lacking}`}`;
    }),
  ]);
}

/** Only the process that has loaded a character may write to it. */
const whyNotHere = (world: World, name: string): string =>
  presenceNamed(world, name)
    ? `${name} is in another process of the cluster. Run this from the same zone, or at that process's console.`
    : `${name} is not online. A collection can be reset only while its character is in the game.`;

export const collectionCommands = [
  playerCommand({
    name: "collection_additem",
    summary: "Adds an item from your bags to a collection, and uses it up.",
    args: { collection: integer(1), index: listIndex },
    commits: true,
    run(world, player, { collection: id, index }) {
      const collection = world.content.collections.get(id) ?? refuse(`There is no collection ${id}.`);
      addPiece(world, player, collection, listedItem(world, player, index));
    },
  }),
  playerCommand({
    name: "collection_filter_matchitem",
    summary: "Shows the collections that need an item from your bags.",
    args: { index: listIndex },
    run(world, player, { index }) {
      const { itemId } = listedItem(world, player, index);
      if (!showMatches(world, player, itemId)) refuse(`No collection needs ${itemName(world, itemId)}.`);
    },
  }),
  playerCommand({
    name: "collection available",
    summary: "Lists the collections at or below your level that you have not completed.",
    run(world, player) {
      const available = world.content.collections.filter(
        (collection) =>
          collection.level <= levelOf(world, player) &&
          isOpen(world, collection) &&
          progressOf(world, player, collection).state !== "completed",
      );
      replyCollections(world, callerOf(world, player), byName(available));
    },
  }),
  staffCommand({
    name: "collection top",
    summary: "Shows who has completed the most collections.",
    status: 0,
    run(world, caller) {
      const size = tunables(world)["Collection.LeaderboardSize"];
      const lines = rankedCollectors(world).flatMap(({ name, completed, found }, place) =>
        place < size || name === caller.name ? `${place + 1}. ${name}: ${completed} completed, ${found} pieces` : [],
      );
      replyLines(caller, lines, "Nobody has collected anything yet.");
    },
  }),
  ...catalogCommands(collectionCatalog),
  staffCommand({
    name: "collection list",
    summary: "Lists the collections, or those of a category, of levels such as `10-20`, or with `item <item>`.",
    args: { filter: optional(phrase(512)) },
    run: (world, caller, { filter }) =>
      replyCollections(world, caller, filter ? filtered(world, filter) : world.content.collections.list()),
  }),
  staffCommand({
    name: "collection categories",
    summary: "Lists the categories of collections.",
    run(world, caller) {
      const lines = categoriesOf(world).map(([category, count]) => `${category}: ${count}`);
      replyLines(caller, lines);
    },
  }),
  staffCommand({
    name: "collection progress",
    summary: "Shows a character's collections, online or not; with a category, only those.",
    args: { character: word(), category: optional(phrase(512)) },
    run(world, caller, { character, category }) {
      const player = playerNamed(world, character);
      if (player) {
        const entries = read(world.components.Collections, player).values();
        return replyProgress(world, caller, nameOf(world, player), entries, category);
      }
      askAs(world, caller, peekCharacter, { name: character }, (stored) => {
        const { name, parts } = stored ?? refuse(`There is no character "${character}".`);
        replyProgress(world, caller, name, collectionsPart.shape.parse(parts[collectionsPart.name] ?? []), category);
      });
    },
  }),
  staffCommand({
    name: "collection reset",
    summary: "Forgets an online character's progress in a collection, so that it can be done again.",
    args: { character: word(), id: integer(1) },
    commits: true,
    run(world, caller, { character, id }) {
      const player = playerNamed(world, character) ?? refuse(whyNotHere(world, character));
      const name = nameOf(world, player);
      if (!read(world.components.Collections, player).has(id)) refuse(`${name} has not started collection ${id}.`);
      storeEntry(world, player, id);
      caller.reply(`Collection ${id} is reset for ${name}.`);
    },
  }),
];
