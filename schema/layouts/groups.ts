import type { Layout } from "@shardwright/codec";

export const receiveOffer = {
  name: "receiveOffer", struct: "WS_ReceiveOffer", opcode: "OP_EqReceiveOfferCmd", command: true,
  versions: {
    1: { type: "u8", name: "str16", _1: 1, guildName: "str16" },
    562: { type: "u8", name: "str16", _1: 1, unknown2: "u8", guildName: "str16" },
  },
} as const satisfies Layout;

export const choiceWindow = {
  name: "choiceWindow", struct: "WS_ChoiceWindow", opcode: "OP_EqChoiceWinCmd", command: true,
  versions: {
    1: {
      text: "str16", acceptText: "str16", acceptCommand: "str16", cancelText: "str16", cancelCommand: "str16",
      time: "u32", textBox: "u8", textRequired: "u8", maxLength: "u32",
    },
    562: {
      text: "str16", acceptText: "str16", acceptCommand: "str16", cancelText: "str16", cancelCommand: "str16",
      unknownString1: "str16", unknownString2: "str16", time: "u32", textBox: "u8", _1: 1, maxLength: "u8", _2: 6,
      unknown4: "u8", unknown5: "u8", stationCash: "u16",
    },
  },
} as const satisfies Layout;

export const defaultGroupOptions = {
  name: "defaultGroupOptions", struct: "WS_DefaultGroupOptions", opcode: "OP_DefaultGroupOptionsMsg",
  versions: {
    546: {
      lootMethod: "u8", lootItemsRarity: "u8", autoSplitCoin: "u8", defaultYellMethod: "u8",
      defaultGroupLockMethod: "u8", groupAutolock: "u8",
    },
    562: {
      lootMethod: "u8", lootItemsRarity: "u8", autoSplitCoin: "u8", unknown3: "u8", defaultYellMethod: "u8",
      defaultGroupLockMethod: "u8", groupAutolock: "u8", soloAutolock: "u8", autoLootMethod: "u8",
    },
  },
} as const satisfies Layout;

export const petOptions = {
  name: "petOptions", struct: "WS_PetOptions", opcode: "OP_PetOptions",
  versions: {
    1: {
      _1: 2, petName: "str16", _2: 1, protectSelf: "u8", protectMaster: "u8", stayFollowToggle: "u8", petType: "u8",
      disableNameField: "u8", meleeRangeToggle: "u8", _3: 4,
    },
  },
} as const satisfies Layout;

export const characterPet = {
  name: "characterPet", struct: "WS_CharacterPet", opcode: "OP_CharacterPet",
  versions: {
    1: {
      class1: "u32", class2: "u32", class3: "u32", _1: 5, currentHp2: "u32", maxHp2: "u32", baseHp2: "u32",
      currentHp: "u32", maxHp: "u32", baseHp: "u32", currentPower2: "u32", maxPower2: "u32", basePower2: "u32",
      currentPower: "u32", maxPower: "u32", basePower: "u32", _2: 1424, spawnId: "u32", spawnId2: "u32",
      name: "char[32]", _3: 9, noPet: "char[32]", _4: 9, healthPctTooltip: "f32", healthPctBar: "f32",
      powerPctTooltip: "f32", powerPctBar: "f32", unknown5: "u8", movement: "u8", behavior: "u8", _5: 1,
    },
    60085: {
      class1: "u32", class2: "u32", class3: "u32", _1: 5, currentPower: "u32", currentPower2: "u32", maxPower: "u32",
      maxPower2: "u32", basePower: "u32", basePower2: "u32", currentHp: "u32", currentHp2: "u32", maxHp: "u32",
      maxHp2: "u32", baseHp: "u32", baseHp2: "u32", _2: 12, currentPower3: "u32", maxPower3: "u32", _3: 1428,
      spawnId: "u32", spawnId2: "u32", name: "char[32]", _4: 9, noPet: "char[32]", _5: 9, healthPctTooltip: "f64",
      healthPctBar: "f64", powerPctTooltip: "f32", powerPctBar: "f32", unknown5: "u8", movement: "u8", behavior: "u8",
      _6: 1,
    },
  },
} as const satisfies Layout;
