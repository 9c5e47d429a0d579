import { defineTopic } from "@shardwright/engine";
import type { Entity } from "../core/world.ts";

export interface ItemEvent {
  player: Entity;
  itemId: number;
  uniqueId: number;
}

/** After any change to what a character holds or wears. */
export const inventoryChanged = defineTopic<{ player: Entity }>("inventoryChanged");
export const itemGained = defineTopic<ItemEvent & { count: number }>("itemGained");
/** Used up, sold, destroyed or taken. */
export const itemLost = defineTopic<ItemEvent & { count: number }>("itemLost");
/** By its owner. `itemLost` has come before. */
export const itemDestroyed = defineTopic<ItemEvent>("itemDestroyed");
export const itemEquipped = defineTopic<ItemEvent>("itemEquipped");
export const itemUnequipped = defineTopic<ItemEvent>("itemUnequipped");
/** A listener that shows something in place of the examine window sets `answered`. */
export const itemExamined = defineTopic<ItemEvent & { answered: boolean }>("itemExamined");
/** A listener that gives the use an effect sets `handled`. */
export const itemUsed = defineTopic<ItemEvent & { handled: boolean }>("itemUsed");
