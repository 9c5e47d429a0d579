import type { Fields, Layout } from "@shardwright/codec";

export const updateSpellBook = {
  name: "updateSpellBook", struct: "WS_UpdateSpellBook", opcode: "OP_UpdateSpellBookMsg",
  versions: {
    546: {
      spellCount: "u16", packedSize: "u32",
      spellList: { count: "spellCount", list: {
        spellId: "u32", uniqueId: "u32", recastAvailable: "u32", type: "u8", recastTime: "u16", _1: 3, icon: "i16",
        iconType: "u16", icon2: "u16", charges: "u8", _2: 1, status: "u8",
      } },
    },
    58647: {
      spellCount: "u16", packedSize: "u32",
      spellList: { count: "spellCount", list: {
        spellId: "u32", uniqueId: "u32", recastAvailable: "u32", type: "u8", targetType: "u8", recastTime: "u16", _1: 6,
        icon: "u16", iconType: "u16", icon2: "u16", charges: "u8", _2: 20, distance: "u16", _3: 2, status: "u8",
        unknown6: "u8[3]",
      } },
    },
  },
} as const satisfies Layout;

export const spellSlotMapping = {
  name: "spellSlotMapping", struct: "WS_SpellSlotMapping", opcode: "OP_KnowledgeWindowSlotMappingMsg",
  versions: {
    1: { spellCount: "u16", spellList: { count: "spellCount", list: { spellId: "u32", slotId: "u16" } } },
  },
} as const satisfies Layout;

export const spellGained = {
  name: "spellGained", struct: "WS_SpellGainedMsg", opcode: "OP_SpellGainedMsg",
  versions: {
    546: {
      spellType: "u8", spellId: "u32", uniqueId: "u32", spellName: "str16", addSilently: "u8", addToHotbar: "u8",
      tier: "u8", icon: "u16", iconType: "u16", unknown5: "u32",
    },
    1011: {
      spellType: "u8", spellId: "u32", uniqueId: "u32", spellName: "str16", unknown: "u8", displaySpellTier: "u8",
      unknown2: "u8", unknown3: "u8", tier: "u8", icon: "u16", iconType: "u16", unknown5: "u32",
    },
  },
} as const satisfies Layout;

const ability546 = {
  hotbar: "u32", _1: 4, slot: "u32", type: "u32", icon: "u16", iconType: "u16", _2: 4, id: "u32", uniqueId: "u32",
  text: "str16", _3: 2,
} as const satisfies Fields;

export const quickBarInit = {
  name: "quickBarInit", struct: "WS_QuickBarInit", opcode: "OP_QuickbarInitMsg",
  versions: {
    546: { numAbilities: "u32", abilityList: { count: "numAbilities", list: ability546 } },
    1144: { _1: 1, numAbilities: "u32", abilityList: { count: "numAbilities", list: ability546 } },
  },
} as const satisfies Layout;

export const quickBarUpdateRequest = {
  name: "quickBarUpdateRequest", struct: "WS_QuickBarUpdateRequest",
  versions: {
    546: {
      hotbarNumber: "u32", _1: 4, hotkeySlot: "u32", type: "u32", icon: "u16", icontype: "u16", _2: 4, id: "u32",
      uniqueId: "u32", text: "str16", _3: 2,
    },
  },
} as const satisfies Layout;

export const examineSpellInfo = {
  name: "examineSpellInfo", struct: "WS_ExamineSpellInfo", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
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
    },
    561: {
      infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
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
        resistibility: "f32", unknown1: "u8[4]", name: "str8", description: "str16",
      } },
    },
    60114: {
      infoHeader: { struct: {
        showName: "u8", unknown: "u8[3]", showPopup: "u8", unknown1: "u8", packettype: "u16", packetsubtype: "u8",
      } },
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
    },
  },
} as const satisfies Layout;

export const examineEffectInfo = {
  name: "examineEffectInfo", struct: "WS_ExamineEffectInfo", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    546: {
      infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
      spellInfo: { struct: {
        id: "u32", icon: "u16", icontype: "u16", type: "u16", name: "str8", description: "str16",
      } },
    },
    561: {
      infoHeader: { struct: { showName: "u8", simplename: "str8", partialPacket: "u8", packettype: "u32" } },
      spellInfo: { struct: {
        id: "u32", icon: "u16", icontype: "u16", type: "u16", unknown: "u8[2]", name: "str8", description: "str16",
      } },
    },
  },
} as const satisfies Layout;

export const examineSpellEffectRequest = {
  name: "examineSpellEffectRequest", struct: "WS_ExamineSpellEffectRequest",
  versions: {
    1: { type: "u8", id: "u32", partialInfo: "u8" },
    562: { type: "u8", id: "u32", _1: 2 },
  },
} as const satisfies Layout;

export const examineSpecialSpellInfo = {
  name: "examineSpecialSpellInfo", struct: "WS_ExamineSpecialSpellInfo", opcode: "OP_EqExamineInfoCmd", command: true,
  versions: {
    57048: {
      infoHeader: { struct: {
        showName: "u8", unknown: "u8[3]", showPopup: "u8", unknown1: "u8", packettype: "u16", packetsubtype: "u8",
      } },
      spellInfo: { struct: {
        id: "u32", icon: "u16", icontype: "u16", tier: "u8", numEffects: "u8",
        effectList: { count: "numEffects", list: { subbulletflag: "u8", effect: "str16", percentage: "u8" } },
        displaySpellTier: "u8", usesRemaining: "u16", _1: 1, damageRemaining: "u16", _2: 11, name: "str8",
        description: "str16", _3: 1,
      } },
    },
  },
} as const satisfies Layout;
