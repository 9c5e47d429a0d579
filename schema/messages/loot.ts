import type { SpawnId } from "../spawn.ts";
import type { ItemDescription } from "./items.ts";

/** With no `itemIds`, the player takes everything. */
export type LootRequest = { type: "takeLoot"; corpse: SpawnId; itemIds?: readonly number[] };

export type LootMessage =
  { type: "lootWindow"; corpse: SpawnId; items: readonly ItemDescription[] } | { type: "lootClosed"; corpse: SpawnId };
