import type { Item } from "../pack/items.ts";
import type { HeldItem } from "../saves/items.ts";

/** What a list shows of an item's definition. */
export type ItemFace = Pick<Item, "name" | "icon" | "classicIcon">;

export interface ListedItem
  extends HeldItem,
    ItemFace,
    Pick<Item, "type" | "tier" | "recommendedLevel" | "stackSize" | "bagSlots" | "usable" | "flags"> {
  isWearable: boolean;
  hasContents: boolean;
}

/** All that an examine window, a loot window or a reward shows of an item. */
export interface ItemDescription {
  item: Item;
  count: number;
  uniqueId?: number | undefined;
  attuned?: boolean | undefined;
  creator?: string | undefined;
  /** The names of what a bag holds. */
  contents?: readonly string[];
  teaches?: { id: number; name: string; description: string; icon: number; backdrop: number } | undefined;
}

export interface RewardWindow {
  title: string;
  name: string;
  description: string;
  /** Classic clients show this, and neither the name nor the description. */
  text?: string | undefined;
  level: number;
  coin: number;
  experience: number;
  items: readonly ItemDescription[];
  choices: readonly ItemDescription[];
}

/** The client wants an item's details: one that the character holds if there is one with `uniqueId`, else `itemId`. */
export type ItemsRequest = { type: "describeItem"; uniqueId: number; itemId: number; opensWindow: boolean };

export type ItemsMessage =
  /** Commands name an item by its place in `items`, so one that goes leaves a gap. */
  | { type: "inventory"; items: readonly (ListedItem | null)[]; firstOverflow?: ListedItem | undefined }
  | { type: "equipment"; worn: readonly ListedItem[]; appearance: readonly ListedItem[] }
  | { type: "itemDescription"; description: ItemDescription; opensWindow: boolean }
  | ({ type: "rewardOffer" } & RewardWindow);
