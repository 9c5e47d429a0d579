import { reserveItemIds } from "@shardwright/schema/services/storage";
import { ask } from "../core/ask.ts";
import { after, worldEntity } from "../core/timers.ts";
import type { World } from "../core/world.ts";

/** Ids that a restart leaves unused are lost, and the client has room for 2^31. */
const BLOCK = 20_000;
const RETRY_MS = 1000;

/** Reserves the next block of unique ids well before the last runs out, so that giving an item never waits. */
export function topUpItemIds(world: World): void {
  const { itemIds } = world.resources;
  if (itemIds.isReserving || itemIds.free.length > BLOCK / 2) return;
  itemIds.isReserving = true;
  const reserved = (first: number) => {
    itemIds.isReserving = false;
    itemIds.free = Array.from({ length: BLOCK }, (_, index) => first + BLOCK - 1 - index).concat(itemIds.free);
  };
  ask(world, reserveItemIds, { count: BLOCK }, reserved, (cause) => {
    world.logs("ITEM").error(`No item ids could be reserved: ${cause}`);
    itemIds.isReserving = false;
    after(world, worldEntity, "reserveItemIds", RETRY_MS, () => topUpItemIds(world));
  });
}
