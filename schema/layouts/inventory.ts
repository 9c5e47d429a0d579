import type { Layout } from "@shardwright/codec";

export const updateInventory = {
  name: "updateInventory", struct: "WS_UpdateInventory", opcode: "OP_UpdateInventoryMsg",
  versions: {
    546: {
      itemCount: "u16", packedSize: "u32",
      itemList: { count: "itemCount", list: {
        uniqueId: "u32", bagId: "u32", invSlotId: "u32", menuType: "u32", slotId: "u8", index: "u16", icon: "u16",
        count: "u8", level: "u8", tier: "u8", numSlots: "u8", itemId: "i32", name: "char[64]", _1: 17,
      } },
      equipFlag: "u8",
    },
    60085: {
      itemCount: "u16", packedSize: "u32",
      itemList: { count: "itemCount", list: {
        uniqueId: "u32", bagId: "u32", invSlotId: "u32", menuType: "u32", _1: 4, index: "u16", icon: "u16",
        slotId: "u8", count: "u16", _2: 2, itemLevel: "u8", tier: "u8", numSlots: "u8", _3: 2, itemId: "i32",
        brokerId: "u64", name: "char[64]", _4: 17,
      } },
      equipFlag: "u8",
    },
  },
} as const satisfies Layout;

export const inventoryItem = {
  name: "inventoryItem", struct: "Substruct_Item",
  versions: {
    546: {
      uniqueId: "u32", bagId: "u32", invSlotId: "u32", menuType: "u32", slotId: "u8", index: "u16", icon: "u16",
      count: "u8", level: "u8", tier: "u8", numSlots: "u8", itemId: "i32", name: "char[64]", unknown6: "u8[17]",
    },
    60085: {
      uniqueId: "u32", bagId: "u32", invSlotId: "u32", menuType: "u32", unknown3: "u32", index: "u16", icon: "u16",
      slotId: "u8", count: "u16", _1: 2, itemLevel: "u8", tier: "u8", numSlots: "u8", _2: 2, itemId: "i32",
      brokerId: "u64", name: "char[64]", unknown6: "u8[17]",
    },
  },
} as const satisfies Layout;

export const examineInfoItemRequest = {
  name: "examineInfoItemRequest", struct: "WS_ExamineInfoItemRequest",
  versions: {
    546: { type: "u8", id: "u32", uniqueId: "u32", _1: 2 },
  },
} as const satisfies Layout;

export const examineInfoItemLinkRequest = {
  name: "examineInfoItemLinkRequest", struct: "WS_ExamineInfoItemLinkRequest",
  versions: {
    1: { type: "u8", uniqueId: "u32", itemId: "u32", _1: 1, showPopup: "u8" },
    60024: {
      type: "u8", unknown: "u32[2]", unknown2: "u8[13]", itemCrc: "u32", uniqueId: "u32", itemId: "u32", _1: 1,
      showPopup: "u8",
    },
  },
} as const satisfies Layout;

export const examineInfoRequestMsg = {
  name: "examineInfoRequestMsg", struct: "WS_ExamineInfoRequestMsg", opcode: "OP_ExamineInfoRequestMsg",
  versions: {
    546: { type: "u8", uniqueId: "u32", id: "u32", _1: 1, display: "u8" },
    60114: { type: "u8", _1: 4, unknown2: "u32", tier: "u32", unknown1: "u32", id: "u32", unknown6: "u16" },
  },
} as const satisfies Layout;
