import { collectionsPart } from "@shardwright/schema/saves/collections";
import { characterDeleted } from "@shardwright/schema/services/access";
import { contentChanged } from "@shardwright/schema/services/content";
import { attach, read } from "../core/entities.ts";
import { characterLoaded, hailed, regarding, worldStarted } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { onlinePlayers } from "../core/players.ts";
import { itemExamined } from "../items/events.ts";
import { templateOf } from "../spawning/template.ts";
import { collectionCommands } from "./commands.ts";
import { hasReadyCollection, talkAsCollector } from "./hand-in.ts";
import { sendJournal, showMatches, showProgress } from "./journal.ts";
import { followStandings, loadStandings, recordStanding, setStanding } from "./standings.ts";

export const collections: Feature = {
  name: "collections",
  commands: collectionCommands,
  parts: [
    storedPart(collectionsPart, {
      load(world, player, entries = []) {
        attach(world, player, world.components.Collections, new Map(entries.map((entry) => [entry.id, entry])));
      },
      save: (world, player) => [...read(world.components.Collections, player).values()],
    }),
  ],
  listeners: [
    on(worldStarted, loadStandings),
    followStandings,
    on(characterLoaded, (world, { player }) => recordStanding(world, player)),
    on(characterDeleted, (world, { characterId }) => setStanding(world, characterId)),
    on(itemExamined, (world, examined) => {
      if (showMatches(world, examined.player, examined.itemId)) examined.answered = true;
    }),
    on(regarding, (world, { viewer, spawn, regard }) => {
      if (!world.components.Collections[viewer]?.size || !templateOf(world, spawn)?.collector) return;
      if (hasReadyCollection(world, viewer)) regard.marker = "handIn";
    }),
    on(hailed, (world, hail) => {
      if (hail.answered || !templateOf(world, hail.spawn)?.collector) return;
      hail.answered = true;
      talkAsCollector(world, hail.player, hail.spawn);
    }),
    on(contentChanged, (world, changes) => {
      const byPiece = (changes.items ?? []).flatMap((itemId) => world.content.collections.idsBy("piece", itemId));
      const changed = new Set([...(changes.collections ?? []), ...byPiece]);
      for (const player of onlinePlayers(world)) {
        const started = [...read(world.components.Collections, player).keys()];
        if (started.some((id) => changed.has(id))) showProgress(world, player);
      }
    }),
  ],
  loading: { collections: sendJournal },
};
