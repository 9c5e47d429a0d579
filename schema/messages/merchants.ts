import type { SpawnId } from "../spawn.ts";
import type { ItemFace } from "./items.ts";

export interface MerchantRow extends ItemFace {
  itemId: number;
  /** 0 for the merchant's own wares. */
  uniqueId: number;
  /** Of one, in copper. */
  price: number;
  /** How many one deal can take. */
  count: number;
  /** How many the merchant has left, if they can run out. */
  stock?: number | undefined;
  level: number;
  isTooHigh: boolean;
  tier: number;
  isFinalSale?: boolean;
  priceStatus?: number;
  priceItems?: readonly (ItemFace & { itemId: number; count: number })[];
}

export type MerchantTab = "buy" | "sell" | "buyBack";

export type MerchantsRequest = never;

export type MerchantsMessage = {
  type: "merchantList";
  merchant: SpawnId;
  tab: MerchantTab;
  opensOnSell: boolean;
  rows: readonly MerchantRow[];
};
