import type { Codec } from "@shardwright/codec";
import { updateMerchant } from "@shardwright/schema/layouts/merchants";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { MerchantRow, MerchantTab } from "@shardwright/schema/messages/merchants";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { iconOf } from "./item-description.ts";

const TABS = { sell: 1, buy: 2, buyBack: 512 };
const OPENS_ON_SELL = 128;
const ENDLESS = 255;
const COLORS = { white: 3, red: 0 };
const FINAL_SALE = { classic: 1, later: 16 };

function listType(codec: Codec, { tab, opensOnSell }: MessageOf<"merchantList">): number {
  if (!isClassic(codec)) return TABS[tab] + (opensOnSell ? OPENS_ON_SELL : 0);
  return tab === "buy" && codec.version < 561 ? 0 : TABS[tab];
}

function rowFields(codec: Codec, tab: MerchantTab, row: MerchantRow) {
  const { itemId, price, level, tier, count } = row;
  return {
    ...{ itemId, price, level, tier, itemId2: itemId, stackSize: count, stackSize2: count },
    itemName: row.name,
    uniqueItemId: row.uniqueId,
    icon: iconOf(codec, row),
    itemDifficulty: row.isTooHigh ? COLORS.red : COLORS.white,
    quantity: row.stock ?? (tab !== "buy" && count > 1 ? count : ENDLESS),
    unknown5: tab === "buy" ? ENDLESS : 0,
    displayFlags: row.isFinalSale ? FINAL_SALE[isClassic(codec) ? "classic" : "later"] : 0,
    status2: row.priceStatus ?? 0,
    tokenList: (row.priceItems ?? []).map((token) => ({
      tokenId: token.itemId,
      tokenName: token.name,
      tokenIcon: iconOf(codec, token),
      tokenQty: token.count,
    })),
  };
}

export const merchantsWire = defineWire({
  encode: {
    merchantList(list, codec) {
      if (list.tab === "buyBack" && isClassic(codec)) return undefined;
      const itemList = list.rows.map((row) => rowFields(codec, list.tab, row));
      return codec.encode(updateMerchant, { spawnId: list.merchant, type: listType(codec, list), itemList });
    },
  },
});
