import type { Drop } from "@shardwright/components/combat";
import { defineTopic } from "@shardwright/engine";
import type { LootTable } from "@shardwright/schema/pack/loot";
import { emit } from "../core/emit.ts";
import { infoOf, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf } from "../spawning/template.ts";

/** For a drop that is only for those who have not finished a quest. A listener sets `isDone`. */
export const checkingQuest = defineTopic<{ player: Entity; questId: number; isDone: boolean }>("checkingQuest");

/** Its template's tables, and the global ones whose scope it is in. */
export function tablesFor(world: World, npc: Entity): LootTable[] {
  const { lootTables, raceTypes } = world.content;
  const { level = 0, look } = infoOf(world, npc);
  const template = templateOf(world, npc);
  const zoneId = world.components.Zone[zoneOf(world, npc)]?.id;
  const raceTypeId = raceTypes.get(look.model ?? 0)?.raceType;
  const covers = ({ zone, raceType, minLevel, maxLevel, minTier }: LootTable["global"][number]) =>
    (zone ?? zoneId) === zoneId &&
    (raceType ?? raceTypeId) === raceTypeId &&
    (template?.lootTier ?? 0) >= minTier &&
    level >= minLevel &&
    level <= (maxLevel || level);
  const own = (template?.lootTables ?? []).flatMap((id) => lootTables.get(id) ?? []);
  return [...new Set([...own, ...lootTables.by("scope", "global").filter((table) => table.global.some(covers))])];
}

export function rollCoin({ random }: World, { coinChance, minCoin, maxCoin }: LootTable): number {
  return random.chance(coinChance) ? random.integer(minCoin, Math.max(minCoin, maxCoin)) : 0;
}

/** Each drop has its own chance. Where more come up than the table gives, chance picks among them. */
export function rollDrops(world: World, table: LootTable, players: readonly Entity[]): Drop[] {
  const { random, content } = world;
  if (!random.chance(table.dropChance)) return [];
  const isWanted = (questId?: number) =>
    questId === undefined ||
    players.some((player) => !emit(world, checkingQuest, { player, questId, isDone: false }).isDone);
  const won = table.drops.filter(
    (drop) => random.chance(drop.chance) && content.items.has(drop.item) && isWanted(drop.unlessQuestDone),
  );
  while (table.maxItems > 0 && won.length > table.maxItems) won.splice(random.integer(0, won.length - 1), 1);
  return won.map(({ item, count }) => ({ itemId: item, count: Math.max(1, count) }));
}
