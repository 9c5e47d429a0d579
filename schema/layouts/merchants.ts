import type { Layout } from "@shardwright/codec";

export const updateMerchant = {
  name: "updateMerchant", struct: "WS_UpdateMerchant", opcode: "OP_EqUpdateMerchantCmd", command: true,
  versions: {
    546: {
      spawnId: "u32", numItems: "u16",
      itemList: { count: "numItems", list: {
        itemName: "str8", price: "u64", itemId: "i32", uniqueItemId: "i32", stackSize: "u16", icon: "u16", level: "u8",
        displayFlags: "u8", itemDifficulty: "u8", quantity: "u8", unknown5: "u8", tier: "u8", status: "u32",
        itemId2: "i32", stackSize2: "u16", status2: "u32",
      } },
      type: "u8", unknown: "u8[2]",
    },
    561: {
      spawnId: "u32", numItems: "u16",
      itemList: { count: "numItems", list: {
        itemName: "str8", price: "u64", itemId: "i32", uniqueItemId: "i32", stackSize: "u16", icon: "u16", level: "u8",
        displayFlags: "u8", itemDifficulty: "u8", quantity: "u8", unknown5: "u8", tier: "u8", status: "u32",
        itemId2: "i32", stackSize2: "u16", status2: "u32", description: "str16",
      } },
      type: "u16", unknown: "u8[2]",
    },
    60085: {
      spawnId: "u32", numItems: "u16",
      itemList: { count: "numItems", list: {
        itemName: "str8", price: "u64", itemId: "i32", uniqueItemId: "i32", stackSize: "u32", icon: "u16",
        itemDifficulty: "u8", level: "u8", displayFlags: "u8", unknown4: "u8", quantity: "u8", unknown5: "u8",
        tier: "u8", status2: "u32", itemId2: "i32", stackSize2: "u16", status: "u32", stationCash: "u32",
        unknown7: "u8[4]", numTokens: "u8",
        tokenList: { count: "numTokens", list: {
          tokenIcon: "u16", tokenQty: "u16", tokenId: "i32", tokenId2: "i32", tokenName: "str16",
        } },
        description: "str16",
      } },
      type: "u32", unknown8: "u8[43]",
    },
  },
} as const satisfies Layout;

export const updateLoot = {
  name: "updateLoot", struct: "WS_UpdateLoot", opcode: "OP_EqUpdateLootCmd", command: true,
  versions: {
    546: {
      lootCount: "u16", lootList: { count: "lootCount", list: { lootId: "u32", item: "embedded" } }, display: "u8",
      lootType: "u32", lottoTimeout: "u32", spawnId: "u32",
    },
    60114: { lootCount: "u16", display: "u8", _1: 1, lootType: "u32", lottoTimeout: "u32", lootId: "u32" },
  },
} as const satisfies Layout;

export const lootItem = {
  name: "lootItem", struct: "WS_LootItem", opcode: "OP_LootItemsRequestMsg",
  versions: {
    546: {
      lootId: "u32", lootAll: "u8", itemCount: { type: "u8", unless: ["lootAll"] },
      itemList: { count: "itemCount", unless: ["lootAll"], list: { itemId: { type: "u32", unless: ["lootAll"] } } },
      targetId: "u32",
    },
    882: {
      lootId: "u32", unknown: "u8", lootAll: "u8", itemCount: { type: "u8", unless: ["lootAll"] },
      itemList: { count: "itemCount", unless: ["lootAll"], list: { itemId: { type: "u32", unless: ["lootAll"] } } },
      buttonClicked: "u8", targetId: "u32",
    },
  },
} as const satisfies Layout;

export const stoppedLooting = {
  name: "stoppedLooting", struct: "WS_StoppedLooting", opcode: "OP_StoppedLootingMsg",
  versions: {
    1: { spawnId: "u32" },
  },
} as const satisfies Layout;

export const closeWindow = {
  name: "closeWindow", struct: "WS_CloseWindow", opcode: "OP_EqCloseWindowCmd", command: true,
  versions: {
    562: { windowId: "u16", index: "u8" },
  },
} as const satisfies Layout;
