import type { CatalogName, CatalogSheet } from "@shardwright/console";
import { hasPassword } from "@shardwright/systems/channels/definitions";
import { channelStatistics, sortedChannels } from "@shardwright/systems/channels/queries";
import { categoriesOf, collectionCatalog } from "@shardwright/systems/collections/catalog";
import { piecesOf } from "@shardwright/systems/collections/progress";
import { isOpen } from "@shardwright/systems/collections/season";
import { rankedCollectors } from "@shardwright/systems/collections/standings";
import { onlinePlayers } from "@shardwright/systems/core/players";
import type { World } from "@shardwright/systems/core/world";
import { COMMON } from "@shardwright/systems/languages/knowledge";

const LEADERS = 100;
const RECENT_LINES = 100;

function channels(world: World): CatalogSheet {
  const all = sortedChannels(world);
  const rows = all.map(({ settings, members }) => {
    const limits = [
      hasPassword(world, settings) && "password",
      settings.minLevel > 0 && `level ${settings.minLevel}`,
      settings.races.length > 0 && "race",
      settings.classes.length > 0 && "class",
    ];
    return {
      Name: settings.name,
      Kind: (settings.worldId === undefined ? "custom" : "world") + (settings.discord ? ", on Discord" : ""),
      Members: members.size,
      Needs: limits.filter(Boolean).join(", "),
      Owner: settings.owner?.name ?? "",
    };
  });
  // What is said in players' own channels is theirs.
  const lines = all
    .filter(({ settings }) => settings.worldId !== undefined)
    .flatMap(({ settings, history }) =>
      history.toReversed().map(({ from, text }) => ({ Channel: settings.name, From: from, Line: text })),
    );
  return {
    figures: channelStatistics(world),
    tables: { Channels: rows, "Lately in world channels": lines.slice(0, RECENT_LINES) },
  };
}

function languages(world: World): CatalogSheet {
  const { Tongues, Language } = world.components;
  const { byId, lookups } = world.resources.languages;
  const tongues = onlinePlayers(world).flatMap((player) => Tongues[player] ?? []);
  const rows = world.content.languages.list().map(({ id, name }) => ({
    Name: name,
    Id: id,
    "Known by": tongues.filter(({ known }) => id === COMMON || known.has(id)).length,
    "Spoken by": tongues.filter(({ spoken }) => spoken === id).length,
    Lines: Language[byId.get(id) ?? 0]?.uses ?? 0,
  }));
  const figures = {
    Languages: rows.length,
    "Online with more than Common": tongues.filter(({ known }) => known.size > 0).length,
    "Lines spoken": rows.reduce((sum, { Lines }) => sum + Lines, 0),
    Lookups: lookups,
  };
  return { figures, tables: { Languages: rows } };
}

function collections(world: World): CatalogSheet {
  const rows = world.content.collections.list().map((collection) => ({
    Name: collection.name + (isOpen(world, collection) ? "" : " (out of season)"),
    Category: collection.category,
    Level: collection.level,
    Pieces: piecesOf(world.content, collection).length,
  }));
  const leaders = rankedCollectors(world)
    .slice(0, LEADERS)
    .map(({ name, completed, active, found }, place) => ({
      Place: `${place + 1}.`,
      Name: name,
      Completed: completed,
      Active: active,
      Pieces: found,
    }));
  return {
    figures: { ...collectionCatalog.stats?.(world), Categories: categoriesOf(world).length },
    tables: { Collections: rows, Leaderboard: leaders },
  };
}

export const SHEETS: Record<CatalogName, (world: World) => CatalogSheet> = { channels, languages, collections };
