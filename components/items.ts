import type { RewardWindow } from "@shardwright/schema/messages/items";
import type { Rewards } from "@shardwright/schema/pack/fields";
import type { HeldItem, Sale } from "@shardwright/schema/saves/items";
import type { SpawnId } from "@shardwright/schema/spawn";
import { table } from "./table.ts";

export interface Inventory {
  /** Replaced whole by each change. */
  items: readonly Readonly<HeldItem>[];
  /** Items that no pack defines at present. They are stored with the rest. */
  hidden: readonly Readonly<HeldItem>[];
  /** Unique ids in the order of the client's list; 0 is a gap. */
  listing: number[];
}

export interface RewardOffer extends Pick<RewardWindow, "title" | "name" | "description" | "text" | "level"> {
  /** Names what is rewarded, such as `collection 12`. An offer replaces one with the same key. */
  readonly key: string;
  readonly rewards: Rewards;
  /** An offer that is no longer due is dropped. */
  isDue(): boolean;
  /** Runs with the giving, so what it commits is in the same transaction. `given.choices` is the one chosen. */
  claimed(given: Rewards): void;
}

export const createItemComponents = () => ({
  Inventory: table<Inventory>(),
  /** The first is on show. */
  RewardOffers: table<readonly RewardOffer[]>(),
  Sales: table<readonly Sale[]>(),
  /** The merchant whose window is open. */
  Shopping: table<SpawnId>(),
  /** How often a ground spawn has been harvested. */
  Harvested: table<number>(),
});

export const createItemResources = () => ({
  /** Reserved unique ids, to be taken from the end. */
  itemIds: { free: [] as number[], isReserving: false },
  /** By merchant list and item id. */
  limitedWares: new Map<string, { sold: number; restockAtMs: number }>(),
});
