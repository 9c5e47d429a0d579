import type { Fields, Layout } from "@shardwright/codec";

const info546 = {
  creator: "str8", uniqueId: "u32", brokerItemId: "u64", icon: "u16", tier: "u8", flags: "u32", _1: 15, statCount: "u8",
  statList: { count: "statCount", list: {
    statType: "u8", statSubtype: { type: "i16", grow: 127 }, value: { type: "i16", grow: 127 }, statName: "str8",
  } },
  statStringCount: "u8", statStringList: { count: "statStringCount", list: { statString: "str8" } }, condition: "u8",
  weight: { type: "u16", grow: 127 }, skillReq1: "u32", skillReq2: "u32", skillMin: { type: "u16", grow: 127 },
  classCount: "u8",
  classList: { count: "classCount", list: { adventureClass: "u8", tradeskillClass: "u8", level: "u16" } },
  slotCount: "u8", slotList: { count: "slotCount", list: { slot: "u8" } }, footerType: "u32",
} as const satisfies Fields;

const header546 = {
  infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
  info: { struct: info546 }, itemType: "u8",
} as const satisfies Fields;

const footer546 = {
  loot: "flag", numEffects: { type: "u8", unless: ["loot"] },
  effectList: { count: "numEffects", unless: ["loot"], list: {
    subbulletflag: "u8", effect: "str16", percentage: "u8",
  } },
  name: "str8", description: "str16",
} as const satisfies Fields;

const info60055 = {
  creatorFlag: "u8", creator: "str8", uniqueId: "u32", brokerItemId: "u64", itemId: "i32", itemCrc: "i32", icon: "u16",
  tier: "u8", flags: "u16", flags2: "u16", _1: 17, statCount: "u8",
  statList: { count: "statCount", list: {
    statType: { type: "u16", grow: 127 }, statSubtype: { type: "i16", isNot: ["statType", 1], grow: 127 },
    value: { type: "f32", is: ["statType", 6, 7], else: "i32" }, statName: "str8", statLevel: "u16",
  } },
  _2: 1, statStringCount: "u8",
  statStringList: { count: "statStringCount", list: { statString: "str8", _1: 1, statDescription: "str16" } }, _3: 4,
  condition: "u8", weight: "u32", skillReq1: "u32", skillReq2: "u32", skillMin: { type: "u16", grow: 127 },
  classCount: "u8",
  classList: { count: "classCount", list: { adventureClass: "u8", tradeskillClass: "u8", level: "u16" } },
  slotCount: "u8", slotList: { count: "slotCount", list: { slot: "u8" } }, footerType: "u32",
} as const satisfies Fields;

const header60055 = {
  infoHeader: { struct: {
    showName: "u8", unknown: "u8[3]", showPopup: "u8", unknown1: "u8", packettype: "u16", packetsubtype: "u8",
  } },
  info: { struct: info60055 }, itemType: "u8",
} as const satisfies Fields;

const footer60055 = {
  numEffects: "u8",
  effectList: { count: "numEffects", list: { subbulletflag: "u8", effect: "str16", percentage: "u8" } },
  requiredClasses: "key64", requiredClasses2: "key64", recommendedLevel: "u8", requiredLevel: "u8", stackSize: "u16",
  adornSlots: "u8[11]", setName: "str8", setBonusListCount: { type: "u8", if: ["setName"] },
  setBonusList: { count: "setBonusListCount", list: {
    setBonusItemsNeeded: "u8", setBonusStatsCount: "u8",
    setBonusStatsList: { count: "setBonusStatsCount", list: {
      setStatType: { type: "u16", grow: 127 }, setStatSubtype: { type: "u16", isNot: ["setStatType", 1], grow: 127 },
      setValue: { type: "f32", is: ["setStatType", 6, 7], else: "i16", grow: 127 }, setStatName: "str8", _1: 1,
    } },
    setBonusEffectsCount: "u8",
    setBonusEffectsList: { count: "setBonusEffectsCount", list: {
      setBonusEffectSubbulletflag: "u8", setBonusEffectText: "str16", setBonusEffectPercentage: "u8",
    } },
  } },
  numItemsInSet: { type: "u8", if: ["setName"] },
  setItemsList: { count: "numItemsInSet", list: { _1: 2, setItemName: "str16" } },
  totalSetItemsEquipped: { type: "u8", if: ["setName"] }, totalSetItemsInSet: { type: "u8", if: ["setName"] },
  adornFlag: "u8", adornStatsActive: { type: "u8", if: ["adornFlag"] },
  adornStatsTotal: { type: "u8", if: ["adornFlag"] }, adornName: { type: "str16", if: ["adornFlag"] },
  numAdornLevels: { type: "u32", if: ["adornFlag"] }, adornStatsUnknown1: { type: "u32", if: ["adornFlag"] },
  adornLevelList: { count: "numAdornLevels", list: {
    numAdornStats: "u32",
    adornStatsList: { count: "numAdornStats", list: {
      adornStatType: { type: "u16", grow: 127 },
      adornStatSubtype: { type: "i16", isNot: ["adornStatType", 1], grow: 127 },
      adornValue: { type: "f32", is: ["adornStatType", 6, 7], else: "i16", grow: 127 }, adornStatName: "str8",
      adornStatLevel: "u8",
    } },
  } },
  _1: 2, collectable: "u8", collectionNeeded: { type: "u8", if: ["collectable"] }, _2: 1, offersQuest: "str8",
  partOfQuest: "str8", offersQuestColor: { type: "u8", if: ["offersQuest"] },
  partOfQuestColor: { type: "u8", if: ["partOfQuest"] }, unknownSetData1: { type: "u8[2]", if: ["setName"] },
  charges: "u8", totalCharges: { type: "u16", if: ["charges"] }, chargesLeft: { type: "u16", if: ["charges"] },
  unknownSetInfo2: { type: "u8", if: ["setName"] }, unknownSetInfo3: { type: "u8", if: ["setName"] },
  unknownSetInfo3a: { type: "u32", if: ["unknownSetInfo3"] }, unknownSetInfo4: { type: "u8", if: ["setName"] }, _3: 4,
  statusItem: "u32", craftingFlag: "u8", transmutedFlag: "u8", adornCount: "u8",
  adornList: { count: "adornCount", list: {
    _1: 1, adornSlot: "u8", _2: 2, adornItemId: "u32", adornName: "str16", adornTimeLeft: "f32", _3: 4,
  } },
  lockedFlag: "u8", accountRetricted: "u8", _4: 17, name: "str8", description: "str16", _5: 1,
} as const satisfies Fields;

export const itemGeneric = {
  name: "itemGeneric", struct: "WS_ItemGeneric", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: { header: { struct: header546 }, footer: { struct: footer546 } },
    60055: { header: { struct: header60055 }, footer: { struct: footer60055 } },
  },
} as const satisfies Layout;

export const itemWeapon = {
  name: "itemWeapon", struct: "WS_ItemWeapon", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, wieldType: "u8", damageLow1: { type: "u16", grow: 127 },
      damageHigh1: { type: "u16", grow: 127 }, damageLow2: { type: "u16", grow: 127 },
      damageHigh2: { type: "u16", grow: 127 }, damageLow3: { type: "u16", grow: 127 },
      damageHigh3: { type: "u16", grow: 127 }, delay: { type: "u16", grow: 127 }, damageType: "u8", rating: "f32",
      footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, wieldType: "u8", damageLow1: { type: "u16", grow: 127 },
      damageHigh1: { type: "u16", grow: 127 }, damageLow2: { type: "u16", grow: 127 },
      damageHigh2: { type: "u16", grow: 127 }, damageLow3: { type: "u16", grow: 127 },
      damageHigh3: { type: "u16", grow: 127 }, delay: { type: "u16", grow: 127 }, damageType: "u8", rating: "f32",
      itemScore: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemRange = {
  name: "itemRange", struct: "WS_ItemRange", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, damageLow1: { type: "u16", grow: 127 }, damageHigh1: { type: "u16", grow: 127 },
      damageLow2: { type: "u16", grow: 127 }, damageHigh2: { type: "u16", grow: 127 },
      damageLow3: { type: "u16", grow: 127 }, damageHigh3: { type: "u16", grow: 127 },
      delay: { type: "u16", grow: 127 }, rangeLow: { type: "u16", grow: 127 }, rangeHigh: { type: "u16", grow: 127 },
      rating: "f32", footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, damageLow1: { type: "u16", grow: 127 }, damageHigh1: { type: "u16", grow: 127 },
      damageLow2: { type: "u16", grow: 127 }, damageHigh2: { type: "u16", grow: 127 },
      damageLow3: { type: "u16", grow: 127 }, damageHigh3: { type: "u16", grow: 127 },
      delay: { type: "u16", grow: 127 }, rangeLow: { type: "u16", grow: 127 }, rangeHigh: { type: "u16", grow: 127 },
      damageType: "u8", rating: "f32", itemScore: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemArmor = {
  name: "itemArmor", struct: "WS_ItemArmor", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, mitigationLow: { type: "u16", grow: 127 },
      mitigationHigh: { type: "u16", grow: 127 }, footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, mitigationLow: { type: "u16", grow: 127 },
      mitigationHigh: { type: "u16", grow: 127 }, absorb: { type: "u16", grow: 127 }, unknown2: "u8[4]",
      itemScore: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemShield = {
  name: "itemShield", struct: "WS_ItemShield", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, mitigationLow: { type: "u16", grow: 127 },
      mitigationHigh: { type: "u16", grow: 127 }, footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, mitigationLow: { type: "u16", grow: 127 },
      mitigationHigh: { type: "u16", grow: 127 }, itemScore: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemBag = {
  name: "itemBag", struct: "WS_ItemBag", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, numSlots: "u8", numEmpty: "u8", weightReduction: "u16", numNames: "u8",
      nameList: { count: "numNames", list: { itemName: "str8" } }, footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, numSlots: "u8", numEmpty: "u8", weightReduction: "u8", customName: "str8",
      numNames: "u8", nameList: { count: "numNames", list: { itemName: "str8" } }, itemScore: "u16", _1: 1,
      unknown: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemFood = {
  name: "itemFood", struct: "WS_ItemFood", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, foodType: "u8", level: "u8", duration: "f32", footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, foodType: "u8", level: "u8", duration: "f32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const itemBauble = {
  name: "itemBauble", struct: "WS_ItemBauble", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, cast: { type: "u16", grow: 127 }, recovery: { type: "u16", grow: 127 },
      duration: "u32", recast: "f32", displayCastTime: "u8", displayBaubleType: "u8", effectRadius: "f32",
      maxAoeTargets: "u32", displayUntilCancelled: "u8", footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, cast: { type: "u16", grow: 127 }, recovery: { type: "u16", grow: 127 },
      duration: "u32", recast: "f32", displaySlotOptional: "u8", displayCastTime: "u8", displayBaubleType: "u8",
      effectRadius: "f32", maxAoeTargets: "u32", displayUntilCancelled: "u8", itemScore: "u32",
      footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

export const lootItemGeneric = {
  name: "lootItemGeneric", struct: "WS_LootItemGeneric", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: {
        infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
        info: { struct: info546 },
      } },
      footer: { struct: footer546 },
    },
    60114: {
      header: { struct: {
        infoHeader: { struct: {
          showName: "u8", unknown: "u8[3]", showPopup: "u8", unknown1: "u8", packettype: "u16", packetsubtype: "u8",
        } },
        info: { struct: info60055 },
      } },
      footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemThrown = {
  name: "itemThrown", struct: "WS_ItemThrown", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, range: "i32", damageModifier: "i32", hitBonus: "f32", damageType: "u32",
      footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, range: "i32", damageModifier: "i32", hitBonus: "f32", damageType: "u32",
      footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemRecipeBook = {
  name: "itemRecipeBook", struct: "WS_ItemRecipeBook", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, numRecipes: { type: "u16", grow: 127, marker: 255 },
      recipeList: { count: "numRecipes", list: { recipeName: "str8" } }, scribed: "u8",
      footer: { struct: { name: "str8", description: "str16" } },
    },
    60055: {
      header: { struct: header60055 }, numRecipes: { type: "u16", grow: 127, marker: 255 },
      recipeList: { count: "numRecipes", list: { recipeId: "u32", recipeIcon: "u16", recipeName: "str8" } },
      uses: "u16", scribed: "u8", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemHouse = {
  name: "itemHouse", struct: "WS_ItemHouse", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: { header: { struct: header546 }, statusRentReduction: "i32", footer: { struct: footer546 } },
    60055: {
      header: { struct: header60055 }, statusRentReduction: "i32", coinRentReduction: "f32", houseOnly: "u8",
      footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemHouseContainer = {
  name: "itemHouseContainer", struct: "WS_ItemHouseContainer", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 }, allowedTypes: "u32", _1: 4, numSlots: "u16", unknown13: "u8",
      brokerCommission: "u16", fenceCommission: "u16", footer: { struct: footer546 },
    },
    60055: {
      header: { struct: header60055 }, allowedTypes: "u32", _1: 4, numSlots: "u16", unknown13: "u8",
      brokerCommission: "u16", fenceCommission: "u16", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemBook = {
  name: "itemBook", struct: "WS_ItemBook", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    60055: {
      header: { struct: header60055 }, language: "u8", author: "str16", title: "str16", unknown: "u8[9]",
      footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemAdornment = {
  name: "itemAdornment", struct: "WS_ItemAdornment", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    60055: {
      header: { struct: header60055 }, description: "str16", duration: "f32", slotType: "u8", itemTypes: "u64",
      description2: "str16", spiritLevel: "u8", unknown: "u32", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;
export const itemSkill = {
  name: "itemSkill", struct: "WS_ItemSkill", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      header: { struct: header546 },
      spellInfo: { struct: {
        id: "u32", icon: "u16", icon2: "u16", icontype: "u16", version: "u16", subVersion: "u16", type: "u8",
        classSkill: "u32", masterySkill: "u32", minClassSkillReq: { type: "u16", grow: 127 }, spellTextColor: "u32",
        numLevels: "u8",
        levelList: { count: "numLevels", list: { adventureClass: "u8", tradeskillClass: "u8", spellLevel: "u16" } },
        tier: "u8", healthReq: { type: "u16", grow: 127 }, healthUpkeep: { type: "u16", grow: 127 },
        powerReq: { type: "u16", grow: 127 }, powerUpkeep: { type: "u16", grow: 127 },
        reqConcentration: { type: "u16", grow: 127 }, castTime: { type: "u16", grow: 127 },
        recovery: { type: "u16", grow: 127 }, recast: "f32", radius: "f32", maxAoeTargets: "u16", friendlySpell: "u8",
        numReagents: "u8",
        reagentList: { count: "numReagents", list: { reagent: "str8", consumed: "u8", qtyRequired: "u32" } },
        numEffects: "u8",
        effectList: { count: "numEffects", list: { subbulletflag: "u8", effect: "str16", percentage: "u8" } },
        displaySpellTier: "u8", minimumRange: "f32", range: "f32", duration1: "u32", duration2: "u32", unknown9: "u8",
        durationFlag: "u8", target: "u8", canEffectRaid: "u8", affectOnlyGroupMembers: "u8", groupSpell: "u8",
        resistibility: "f32", name: "str8", description: "str16",
      } },
      scribed: "u8", footer: { struct: { name: "str8", description: "str16" } },
    },
    60055: {
      header: { struct: header60055 },
      spellInfo: { struct: {
        id: "u32", icon: "u16", icon2: "u16", icontype: "u16", version: "u16", subVersion: "u16", type: "u8",
        classSkill: "u32", masterySkill: "u32", minClassSkillReq: { type: "u16", grow: 127 }, spellTextColor: "u32",
        numLevels: "u8",
        levelList: { count: "numLevels", list: { adventureClass: "u8", tradeskillClass: "u8", spellLevel: "u16" } },
        tier: "u8", healthReq: { type: "u16", grow: 127 }, healthUpkeep: { type: "u16", grow: 127 },
        powerReq: { type: "u16", grow: 127 }, powerUpkeep: { type: "u16", grow: 127 },
        savageryReq: { type: "u16", grow: 127 }, savageryUpkeep: { type: "u16", grow: 127 },
        dissonanceReq: { type: "u16", grow: 127 }, dissonanceUpkeep: { type: "u16", grow: 127 },
        reqConcentration: "u16", castTime: { type: "u16", grow: 127 }, recovery: { type: "u16", grow: 127 },
        recast: "f32", radius: "f32", maxAoeTargets: "u16", friendlySpell: "u8", numReagents: "u8",
        reagentList: { count: "numReagents", list: { reagent: "str8", consumed: "u8", qtyRequired: "u32" } },
        numEffects: "u8",
        effectList: { count: "numEffects", list: { subbulletflag: "u8", effect: "str16", percentage: "u8" } },
        displaySpellTier: "u8", unknown1: "u8", minimumRange: "f32", range: "f32", duration1: "u32", duration2: "u32",
        unknown9: "u8", durationFlag: "u8", target: "u8", canEffectRaid: "u8", affectOnlyGroupMembers: "u8",
        groupSpell: "u8", resistibility: "f32", unknown11: "u8[7]", hitBonus: "f32", _1: 5, name: "str8",
        description: "str16", unknown13: "u8",
      } },
      scribed: "u8", scribedBetterVersion: { type: "u8", if: ["scribed"] }, _1: 1, requirePrevious: "u8",
      requireMembership: "u8", footer: { struct: footer60055 },
    },
  },
} as const satisfies Layout;

/** The start of every item, which says by what layout to read the rest. */
export const itemHeader = {
  name: "itemHeader",
  versions: {
    546: { header: { struct: header546 } },
    60055: { header: { struct: header60055 } },
  },
} as const satisfies Layout;
