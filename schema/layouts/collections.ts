import type { Layout } from "@shardwright/codec";

export const collectionUpdate = {
  name: "collectionUpdate", struct: "WS_CollectionUpdate", opcode: "OP_EqCollectionUpdateCmd", command: true,
  versions: {
    1: {
      numCollections: "u16",
      collectionList: { count: "numCollections", list: {
        unknown: "u8", collectionName: "str16", collectionCategory: "str16", completed: "u8", readyToTurnIn: "u8",
        collectionId: "u32", level: "u8", unknown3: "u8", numItems: "u16",
        itemList: { count: "numItems", list: { itemIcon: "u16", itemName: "str16", itemFlag: "u8" } },
      } },
      newCollectionFlag: "u8",
    },
    955: {
      numCollections: "u16",
      collectionList: { count: "numCollections", list: {
        unknown: "u8", collectionName: "str16", collectionCategory: "str16", completed: "u8", readyToTurnIn: "u8",
        collectionId: "u32", level: "u8", unknown3: "u8", numItems: "u16",
        itemList: { count: "numItems", list: { itemFlag: "u8", itemIcon: "u16", itemId: "i32", itemCrc: "i32" } },
      } },
      newCollectionFlag: "u8",
    },
  },
} as const satisfies Layout;

export const collectionItem = {
  name: "collectionItem", struct: "WS_CollectionItem", opcode: "OP_EqCollectionItemCmd", command: true,
  versions: {
    1: { collectionId: "u32", collectionItemNum: "u8", add: "u8" },
  },
} as const satisfies Layout;

export const collectionFilter = {
  name: "collectionFilter", struct: "WS_CollectionFilter", opcode: "OP_EqCollectionFilterCmd", command: true,
  versions: {
    1: {
      numFilters: "u16", filterList: { count: "numFilters", list: { collectionId: "u32", collectionItemNum: "u8" } },
      unknown: "u8", unknown2: "u8", itemIcon: "u16", itemName: "str16", itemId: "i32", discovered: "u32",
      unknown4: "u8",
    },
  },
} as const satisfies Layout;
