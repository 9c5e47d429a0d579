import { defineTopic } from "@shardwright/engine";
import { COLLECTOR_RECORD, type CollectorStanding, collectorStanding } from "@shardwright/schema/saves/collections";
import { loadRecords } from "@shardwright/schema/services/storage";
import { ask } from "../core/ask.ts";
import { read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { commitRecord } from "../core/saving.ts";
import { share } from "../core/sharing.ts";
import { nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { journalOf, statisticsOf } from "./progress.ts";

const standingChanged = defineTopic<{ characterId: number; standing?: CollectorStanding | undefined }>(
  "collectorChanged",
);

export const followStandings = on(standingChanged, ({ resources: { collectors } }, { characterId, standing }) => {
  if (standing) collectors.set(characterId, standing);
  else collectors.delete(characterId);
});

export function loadStandings(world: World): void {
  ask(world, loadRecords, { kind: COLLECTOR_RECORD }, (records) => {
    for (const { key, data } of records) {
      const standing = collectorStanding.safeParse(data).data;
      if (standing) world.resources.collectors.set(Number(key), standing);
    }
  });
}

/** With no standing, takes the character off the leaderboard. */
export function setStanding(world: World, characterId: number, standing?: CollectorStanding): void {
  if (JSON.stringify(standing) === JSON.stringify(world.resources.collectors.get(characterId))) return;
  share(world, standingChanged, { characterId, standing });
  commitRecord(world, { kind: COLLECTOR_RECORD, key: String(characterId), data: standing ?? null });
}

export function recordStanding(world: World, player: Entity): void {
  const { started, active, completed, found } = statisticsOf(journalOf(world, player));
  const standing = started > 0 ? { name: nameOf(world, player), active, completed, found } : undefined;
  setStanding(world, read(world.components.Player, player).characterId, standing);
}

/** Most completed first, then most pieces. */
export const rankedCollectors = (world: World): CollectorStanding[] =>
  [...world.resources.collectors.values()].sort(
    (a, b) => b.completed - a.completed || b.found - a.found || (a.name < b.name ? -1 : 1),
  );
