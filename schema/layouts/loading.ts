import type { Fields, Layout } from "@shardwright/codec";

export const setRemoteCmds = {
  name: "setRemoteCmds", struct: "WS_SetRemoteCmdsMsg", opcode: "OP_SetRemoteCmdsMsg",
  versions: {
    1: { numCommands: "u16", commandsList: { count: "numCommands", list: { name: "str8" } }, _1: 1 },
  },
} as const satisfies Layout;

export const remoteCmd = {
  name: "remoteCmd", struct: "WS_RemoteCmdMsg", opcode: "OP_RemoteCmdMsg",
  versions: {
    1: { commandHandler: "u16", arguments: "str16" },
  },
} as const satisfies Layout;

export const signal = {
  name: "signal", struct: "WS_Signal", opcode: "OP_SignalMsg",
  versions: {
    1: { signal: "str16" },
  },
} as const satisfies Layout;

export const sysClient = {
  name: "sysClient", struct: "WS_SysClient", opcode: "OP_SysClient",
  versions: {
    1: { sysClient: "str16" },
  },
} as const satisfies Layout;

export const titleUpdate = {
  name: "titleUpdate", struct: "WS_TitleUpdate", opcode: "OP_TitleUpdateMsg",
  versions: {
    1: {
      numTitles: "u16", titlesList: { count: "numTitles", list: { title: "str16", prefix: "u8" } },
      currentPrefix: "i16", currentSuffix: "i16",
    },
  },
} as const satisfies Layout;

export const updateTitle = {
  name: "updateTitle", struct: "WS_UpdateTitle", opcode: "OP_UpdateTitleCmd",
  versions: {
    1: {
      playerId: "u32", playerName: "str16", unknown1: "u8[2]", _1: 2, suffixTitle: "str16", _2: 2, prefixTitle: "str16",
      _3: 2, subTitle: "str16",
    },
    1153: {
      playerId: "u32", playerName: "str16", unknown1: "u8[2]", lastName: "str16", suffixTitle: "str16", _1: 2,
      prefixTitle: "str16", subTitle: "str16",
    },
  },
} as const satisfies Layout;

export const setPovGhost = {
  name: "setPovGhost", struct: "WS_SetPOVGhostCmd", opcode: "OP_EqSetPOVGhostCmd", command: true,
  versions: {
    1: { spawnId: "u32" },
  },
} as const satisfies Layout;

export const setControlGhost = {
  name: "setControlGhost", struct: "WS_SetControlGhost", opcode: "OP_EqSetControlGhostCmd", command: true,
  versions: {
    373: { spawnId: "u32", speed: "f32", size: "f32", unknown2: "u8" },
    1193: { spawnId: "u32", speed: "f32", airSpeed: "f32", size: "f32", unknown2: "u8", unknown: "u8[13]" },
  },
} as const satisfies Layout;

export const traitsList = {
  name: "traitsList", struct: "WS_TraitsList", opcode: "OP_TraitsList", command: true,
  versions: {
    58617: {
      numTraits: "u8",
      traitsList: { count: "numTraits", list: {
        traitLevel: "u8", traitLine: "u8", trait0Icon: "u16", trait0Icon2: "u16", trait0Id: "u32", _1: 4,
        trait0Name: "str16", _2: 1, trait1Icon: "u16", trait1Icon2: "u16", trait1Id: "u32", _3: 4, trait1Name: "str16",
        _4: 1, trait2Icon: "u16", trait2Icon2: "u16", trait2Id: "u32", _5: 4, trait2Name: "str16", _6: 1,
        trait3Icon: "u16", trait3Icon2: "u16", trait3Id: "u32", _7: 4, trait3Name: "str16", _8: 1, trait4Icon: "u16",
        trait4Icon2: "u16", trait4Id: "u32", _9: 4, trait4Name: "str16", _10: 1,
      } },
      numTrainings: "u8",
      trainingList: { count: "numTrainings", list: {
        trainingLevel: "u8", trainingLine: "u8", training0Icon: "u16", training0Icon2: "u16", training0Id: "u32", _1: 4,
        training0Name: "str16", _2: 1, training1Icon: "u16", training1Icon2: "u16", training1Id: "u32", _3: 4,
        training1Name: "str16", _4: 1, training2Icon: "u16", training2Icon2: "u16", training2Id: "u32", _5: 4,
        training2Name: "str16", _6: 1, training3Icon: "u16", training3Icon2: "u16", training3Id: "u32", _7: 4,
        training3Name: "str16", _8: 1, training4Icon: "u16", training4Icon2: "u16", training4Id: "u32", _9: 4,
        training4Name: "str16", _10: 1,
      } },
      numSections: "u8",
      sectionsList: { count: "numSections", list: {
        sectionName: "str16", numTraditions: "u8",
        traditionList: { count: "numTraditions", list: {
          traditionSelected: "u8", traditionIcon: "u16", traditionIcon2: "u16", traditionId: "u32", _1: 4,
          traditionName: "str16", traditionUnknown58617MJ1: "u8",
        } },
      } },
      allowSelect: "u8", numAbilities: "u8",
      abilityList: { count: "numAbilities", list: {
        abilityIcon: "u16", abilityIcon2: "u16", abilityId: "u32", _1: 4, abilityName: "str16", _2: 1,
      } },
      numFocuseffects: "u8",
      focusList: { count: "numFocuseffects", list: {
        focusSelected: "u8", focusUnknown2: "u8", focusIcon: "u16", focusIcon2: "u16", focusSpellCrc: "u32", _1: 4,
        focusName: "str16", focusUnknown58617MJ1: "u8",
      } },
      focusAllowSelect: "u8",
    },
  },
} as const satisfies Layout;

export const adventureList = {
  name: "adventureList", struct: "WS_AdventureList", opcode: "OP_AdventureList",
  versions: {
    1: {
      _1: 5, classTab: "str16", _2: 2, maxClassAa: "u16", _3: 2, classId: "u32", _4: 1, numClassItems: "u32",
      classList: { count: "numClassItems", list: {
        _1: 10, classSpellId: "u32", _2: 1, classSpellName: "str16", classSpellDescription: "str16", classIcon: "u16",
        classIcon2: "u16", classCurrentRank: "u8", classMaxRank: "u8", classRankCost: "u8", _3: 1,
        unknown12NumItems: "u8", unknown12List: { count: "unknown12NumItems", list: { _1: 4 } }, _4: 10,
        classClassName: "str16", classPointsReq: "u8", _5: 1, classSubclassName: "str16", classCol: "u8",
        classRow: "u8", classLineTitle: "str16", _6: 4,
      } },
      _5: 4, classPointsSpent: "u32", _6: 5, subclassTabTitle: "str16", _7: 2, subclassTotal: "u16", _8: 2,
      subclassId: "u32", _9: 1, numSubclassItems: "u32",
      subclassList: { count: "numSubclassItems", list: {
        subclassUnknown6: "u32", subclassUnknown7: "u8", _1: 4, subclassUnknown9: "u8", subclassSpellId: "u32",
        subclassUnknown10: "u8", subclassSpellName: "str16", subclassSpellDescription: "str16", subclassIcon: "u16",
        subclassIcon2: "u16", subclassCurrentRank: "u8", subclassMaxRank: "u8", subclassRankCost: "u8",
        subclassUnknown11: "u8", subclassUnknown12NumItems: "u8",
        subclassUnknown12List: { count: "subclassUnknown12NumItems", list: { _1: 4 } }, subclassUnknown13: "u32",
        subclassUnknown14: "u8", subclassUnknown15: "u32", subclassUnknown16: "u8", subclassClassName: "str16",
        subclassPointsReq: "u8", _2: 1, subclassSubclassName: "str16", subclassCol: "u8", subclassRow: "u8",
        subclassLineTitle: "str16", _3: 4,
      } },
      _10: 4, subclassPointsSpent: "u32", _11: 5, shadowsTabTitle: "str16", _12: 2, shadowsTotal: "u16", _13: 2,
      shadowsId: "u32", _14: 1, numShadowsItems: "u32",
      shadowsList: { count: "numShadowsItems", list: {
        _1: 10, tsoSpellId: "u32", _2: 1, tsoSpellName: "str16", tsoSpellDescription: "str16", tsoIcon: "u16",
        tsoIcon2: "u16", tsoCurrentRank: "u8", tsoMaxRank: "u8", tsoRankCost: "u8", _3: 1, tsoUnknown12NumItems: "u8",
        tsoUnknown12List: { count: "tsoUnknown12NumItems", list: { _1: 4 } }, _4: 10, tsoClassName: "str16",
        tsoPointsReq: "u8", _5: 1, tsoSubclassName: "str16", tsoCol: "u8", tsoRow: "u8", tsoLineTitle: "str16", _6: 2,
        globalReq: "u16",
      } },
      _15: 4, shadowsSpent: "u32", _16: 6,
    },
    60114: {
      _1: 1, numAaTrees: "u32", classTabTitle: "str16", classTreeNodeId: "u16", classMaxAa: "u16", _2: 2,
      classId: "u32", classKosReq: "u8", classNumItems: "u32",
      classList: { count: "classNumItems", list: {
        classParentId: "u32", classReqTier: "u8", classSpellId: "u32", classActive: "u8", classSpellName: "str16",
        classSpellDescription: "str16", classIcon: "u16", classIcon2: "u16", classCurrentRank: "u8", classMaxRank: "u8",
        classRankCost: "u8", classMinLev: "u8", classUnknown5NumItems: "u8",
        classUnknown5List: { count: "classUnknown5NumItems", list: { _1: 4 } }, classUnknown6: "u32",
        classUnknown7: "u8", classClassification1: "str16", classPointsReq: "u8", _1: 1, classClassification2: "str16",
        classCol: "u8", classRow: "u8", classLineTitle: "str16", classUnknown9: "u32", classPointsToUnlock: "u16",
        classUnknown9b: "u8",
      } },
      classUnknown10: "u32", classPointsSpent: "u32", _3: 4, classUnknown11c: "u16", _4: 3, classUnknown13: "str16",
      _5: 4, classUnknown15: "str16", _6: 6, subclassTabTitle: "str16", subclassTreeNodeId: "u16", subclassMaxAa: "u16",
      _7: 2, subclassId: "u32", subclassEofReq: "u8", subclassNumItems: "u32",
      subclassList: { count: "subclassNumItems", list: {
        subclassParentId: "u32", subclassReqTier: "u8", subclassSpellId: "u32", subclassActive: "u8",
        subclassSpellName: "str16", subclassSpellDescription: "str16", subclassIcon: "u16", subclassIcon2: "u16",
        subclassCurrentRank: "u8", subclassMaxRank: "u8", subclassRankCost: "u8", subclassMinLev: "u8",
        subclassUnknown5Numitems: "u8", subclassUnknown5List: { count: "subclassUnknown5Numitems", list: { _1: 4 } },
        subclassUnknown6: "u32", subclassUnknown7: "u8", subclassClassification1: "str16", subclassPointsReq: "u8",
        _1: 1, subclassClassification2: "str16", subclassCol: "u8", subclassRow: "u8", subclassLineTitle: "str16",
        subclassUnknown9: "u32", subclassPointsToUnlock: "u16", _2: 1,
      } },
      subclassUnknown10: "u32", subclassPointsSpent: "u32", _8: 2, subclassUnknown11b: "u16", subclassUnknown11c: "u16",
      _9: 3, subclassUnknown13: "str16", subclassUnknown14: "u32", subclassUnknown15: "str16",
      subclassUnknown16: "u8[6]", shadowsTabTitle: "str16", shadowsTreeNodeId: "u16", shadowsMaxAa: "u16", _10: 2,
      shadowsId: "u32", shadowsEofReq: "u8", shadowsNumItems: "u32",
      shadowsList: { count: "shadowsNumItems", list: {
        shadowsParentId: "u32", shadowsReqTier: "u8", shadowsSpellId: "u32", shadowsActive: "u8",
        shadowsSpellName: "str16", shadowsSpellDescription: "str16", shadowsIcon: "u16", shadowsIcon2: "u16",
        shadowsCurrentRank: "u8", shadowsMaxRank: "u8", shadowsRankCost: "u8", shadowsMinLev: "u8",
        shadowsUnknown5NumItems: "u8", shadowsUnknown5List: { count: "shadowsUnknown5NumItems", list: { _1: 4 } },
        shadowsUnknown6: "u32", shadowsUnknown7: "u8", shadowsClassification1: "str16", shadowsPointsReq: "u8", _1: 1,
        shadowsClassification2: "str16", shadowsCol: "u8", shadowsRow: "u8", shadowsLineTitle: "str16",
        shadowsUnknown9: "u32", shadowsPointsToUnlock: "u16", _2: 1,
      } },
      shadowsUnknown10: "u32", shadowsPointsSpent: "u32", _11: 2, shadowsUnknown11b: "u16", shadowsUnknown11c: "u16",
      shadowsUnknown12: "u8[3]", shadowsUnknown13: "str16", shadowsUnknown14: "u32", shadowsUnknown15: "str16",
      shadowsUnknown16: "u8[6]", heroicTabTitle: "str16", heroicTreeNodeId: "u16", heroicMaxAa: "u16", _12: 2,
      heroicId: "u32", heroicEofReq: "u8", heroicNumItems: "u32",
      heroicList: { count: "heroicNumItems", list: {
        heroicParentId: "u32", heroicReqTier: "u8", heroicSpellId: "u32", heroicActive: "u8", heroicSpellName: "str16",
        heroicSpellDescription: "str16", heroicIcon: "u16", heroicIcon2: "u16", heroicCurrentRank: "u8",
        heroicMaxRank: "u8", heroicRankCost: "u8", heroicMinLev: "u8", heroicUnknown5NumItems: "u8",
        heroicUnknown5List: { count: "heroicUnknown5NumItems", list: { _1: 4 } }, heroicUnknown6: "u32",
        heroicUnknown7: "u8", heroicClassification1: "str16", heroicPointsReq: "u8", _1: 1,
        heroicClassification2: "str16", heroicCol: "u8", heroicRow: "u8", heroicLineTitle: "str16",
        heroicUnknown9: "u32", heroicPointsToUnlock: "u16", _2: 1,
      } },
      heroicUnknown10: "u32", heroicPointsSpent: "u32", _13: 2, heroicUnknown11b: "u16", heroicUnknown11c: "u16",
      _14: 3, heroicUnknown13: "str16", _15: 4, heroicUnknown15: "str16", heroicUnknown16: "u8[6]",
      tradeskillTabTitle: "str16", tradeskillTreeNodeId: "u16", tradeskillMaxAa: "u16", _16: 2, tradeskillId: "u32",
      tradeskillEofReq: "u8", tradeskillNumItems: "u32",
      tradeskillList: { count: "tradeskillNumItems", list: {
        tradeskillParentId: "u32", tradeskillReqTier: "u8", tradeskillSpellId: "u32", tradeskillActive: "u8",
        tradeskillSpellName: "str16", tradeskillSpellDescription: "str16", tradeskillIcon: "u16",
        tradeskillIcon2: "u16", tradeskillCurrentRank: "u8", tradeskillMaxRank: "u8", tradeskillRankCost: "u8",
        tradeskillMinLev: "u8", tradeskillUnknown5NumItems: "u8",
        tradeskillUnknown5List: { count: "tradeskillUnknown5NumItems", list: { _1: 4 } }, tradeskillUnknown6: "u32",
        _1: 1, tradeskillClassification1: "str16", tradeskillPointsReq: "u8", _2: 1, tradeskillClassification2: "str16",
        tradeskillCol: "u8", tradeskillRow: "u8", tradeskillLineTitle: "str16", tradeskillUnknown9: "u32",
        tradeskillPointsToUnlock: "u16", _3: 1,
      } },
      tradeskillUnknown10: "u32", tradeskillPointsSpent: "u32", _17: 2, tradeskillUnknown11b: "u16",
      tradeskillUnknown11c: "u16", _18: 3, tradeskillUnknown13: "str16", _19: 4, tradeskillUnknown15: "str16",
      tradeskillUnknown16: "u8[6]", prestigeTabTitle: "str16", prestigeTreeNodeId: "u16", prestigeMaxAa: "u16", _20: 2,
      prestigeId: "u32", prestigeEofReq: "u8", prestigeNumItems: "u32",
      prestigeList: { count: "prestigeNumItems", list: {
        prestigeParentId: "u32", prestigeReqTier: "u8", prestigeSpellId: "u32", prestigeActive: "u8",
        prestigeSpellName: "str16", prestigeSpellDescription: "str16", prestigeIcon: "u16", prestigeIcon2: "u16",
        prestigeCurrentRank: "u8", prestigeMaxRank: "u8", prestigeRankCost: "u8", prestigeMinLev: "u8",
        prestigeUnknown5NumItems: "u8", prestigeUnknown5List: { count: "prestigeUnknown5NumItems", list: { _1: 4 } },
        prestigeUnknown6: "u32", prestigeUnknown7: "u8", prestigeClassification1: "str16", prestigePointsReq: "u8",
        _1: 1, prestigeClassification2: "str16", prestigeCol: "u8", prestigeRow: "u8", prestigeLineTitle: "str16",
        prestigeUnknown9: "u32", prestigePointsToUnlock: "u16", _2: 1,
      } },
      prestigeUnknown10: "u32", prestigePointsSpent: "u32", _21: 2, prestigeUnknown11b: "u16",
      prestigeUnknown11c: "u16", _22: 3, prestigeUnknown13: "str16", prestigeUnknown14: "u32",
      prestigeUnknown15: "str16", prestigeUnknown16: "u8[6]", tradeskillprestigeTabTitle: "str16",
      tradeskillprestigeTreeNodeId: "u16", tradeskillprestigeMaxAa: "u16", _23: 2, tradeskillprestigeId: "u32",
      tradeskillprestigeEofReq: "u8", tradeskillprestigeNumItems: "u32",
      tradeskillprestigeList: { count: "tradeskillprestigeNumItems", list: {
        tradeskillprestigeParentId: "u32", tradeskillprestigeReqTier: "u8", tradeskillprestigeSpellId: "u32",
        tradeskillprestigeActive: "u8", tradeskillprestigeSpellName: "str16",
        tradeskillprestigeSpellDescription: "str16", tradeskillprestigeIcon: "u16", tradeskillprestigeIcon2: "u16",
        tradeskillprestigeCurrentRank: "u8", tradeskillprestigeMaxRank: "u8", tradeskillprestigeRankCost: "u8",
        tradeskillprestigeMinLev: "u8", tradeskillprestigeUnknown5NumItems: "u8",
        tradeskillprestigeUnknown5List: { count: "tradeskillprestigeUnknown5NumItems", list: { _1: 4 } },
        tradeskillprestigeUnknown6: "u32", tradeskillprestigeUnknown7: "u8", tradeskillprestigeClassification1: "str16",
        tradeskillprestigePointsReq: "u8", _1: 1, tradeskillprestigeClassification2: "str16",
        tradeskillprestigeCol: "u8", tradeskillprestigeRow: "u8", tradeskillprestigeLineTitle: "str16",
        tradeskillprestigeUnknown9: "u32", tradeskillprestigePointsToUnlock: "u16", _2: 1,
      } },
      tradeskillprestigeUnknown10: "u32", tradeskillprestigePointsSpent: "u32", _24: 2,
      tradeskillprestigeUnknown11b: "u16", tradeskillprestigeUnknown11c: "u16", _25: 3,
      tradeskillprestigeUnknown13: "str16", _26: 4, tradeskillprestigeUnknown15: "str16",
      tradeskillprestigeUnknown16: "u8[6]", dragonTabTitle: "str16", dragonTreeNodeId: "u16", dragonMaxAa: "u16",
      _27: 2, dragonId: "u32", dragonEofReq: "u8", dragonNumItems: "u32",
      dragonList: { count: "dragonNumItems", list: {
        dragonParentId: "u32", dragonReqTier: "u8", dragonSpellId: "u32", dragonActive: "u8", dragonSpellName: "str16",
        dragonSpellDescription: "str16", dragonIcon: "u16", dragonIcon2: "u16", dragonCurrentRank: "u8",
        dragonMaxRank: "u8", dragonRankCost: "u8", dragonMinLev: "u8", dragonUnknown5NumItems: "u8",
        dragonUnknown5List: { count: "dragonUnknown5NumItems", list: { _1: 4 } }, dragonUnknown6: "u32",
        dragonUnknown7: "u8", dragonClassification1: "str16", dragonPointsReq: "u8", _1: 1,
        dragonClassification2: "str16", dragonCol: "u8", dragonRow: "u8", dragonLineTitle: "str16",
        dragonUnknown9: "u32", dragonPointsToUnlock: "u16", _2: 1,
      } },
      dragonUnknown10: "u32", dragonPointsSpent: "u32", _28: 2, dragonUnknown11b: "u16", dragonUnknown11c: "u16",
      _29: 3, dragonUnknown13: "str16", _30: 4, dragonUnknown15: "str16", _31: 6, dragonclassTabTitle: "str16",
      dragonclassTreeNodeId: "u16", dragonclassMaxAa: "u16", _32: 2, dragonclassId: "u32", dragonclassEofReq: "u8",
      dragonclassNumItems: "u32",
      dragonclassList: { count: "dragonclassNumItems", list: {
        dragonclassParentId: "u32", dragonclassReqTier: "u8", dragonclassSpellId: "u32", dragonclassActive: "u8",
        dragonclassSpellName: "str16", dragonclassSpellDescription: "str16", dragonclassIcon: "u16",
        dragonclassIcon2: "u16", dragonclassCurrentRank: "u8", dragonclassMaxRank: "u8", dragonclassRankCost: "u8",
        dragonclassMinLev: "u8", dragonclassUnknown5NumItems: "u8",
        dragonclassUnknown5List: { count: "dragonclassUnknown5NumItems", list: { _1: 4 } }, dragonclassUnknown6: "u32",
        dragonclassUnknown7: "u8", dragonclassClassification1: "str16", dragonclassPointsReq: "u8", _1: 1,
        dragonclassClassification2: "str16", dragonclassCol: "u8", dragonclassRow: "u8", dragonclassLineTitle: "str16",
        dragonclassUnknown9: "u32", dragonclassPointsToUnlock: "u16", _2: 1,
      } },
      dragonclassUnknown10: "u32", dragonclassPointsSpent: "u32", _33: 2, dragonclassUnknown11b: "u16",
      dragonclassUnknown11c: "u16", _34: 3, dragonclassUnknown13: "str16", _35: 4, dragonclassUnknown15: "str16",
      dragonclassUnknown16: "u8[6]", farseasTabTitle: "str16", farseasTreeNodeId: "u16", farseasMaxAa: "u16", _36: 2,
      farseasId: "u32", farseasEofReq: "u8", farseasNumItems: "u32",
      farseasList: { count: "farseasNumItems", list: {
        farseasParentId: "u32", farseasReqTier: "u8", farseasSpellId: "u32", farseasActive: "u8",
        farseasSpellName: "str16", farseasSpellDescription: "str16", farseasIcon: "u16", farseasIcon2: "u16",
        farseasCurrentRank: "u8", farseasMaxRank: "u8", farseasRankCost: "u8", farseasMinLev: "u8",
        farseasUnknown5NumItems: "u8", farseasUnknown5List: { count: "farseasUnknown5NumItems", list: { _1: 4 } },
        farseasUnknown6: "u32", farseasUnknown7: "u8", farseasClassification1: "str16", farseasPointsReq: "u8", _1: 1,
        farseasClassification2: "str16", farseasCol: "u8", farseasRow: "u8", farseasLineTitle: "str16",
        farseasUnknown9: "u32", farseasPointsToUnlock: "u16", _2: 1,
      } },
      farseasUnknown10: "u32", farseasPointsSpent: "u32", _37: 2, farseasUnknown11b: "u16", farseasUnknown11c: "u16",
      _38: 3, farseasUnknown13: "str16", _39: 4, farseasUnknown15: "str16", farseasUnknown16: "u8[6]",
      templateUnknown1: "u32", _40: 2, templateUnknown2c: "u8", templateUnknown2d: "u8", templateUnknown3: "u32",
      templateUnknown4: "u32", _41: 4, numTemplates: "u8", slot1TemplateId: "u8", slot1Name: "str16", slot1Active: "u8",
      slot1NumTabs: "u16",
      slot1TabTemplateList: { count: "slot1NumTabs", list: {
        slot1TabTypenum: "u16", slot1TabUnknown2: "u16", _1: 2, slot1NumItems: "u16",
        slot1ItemsList: { count: "slot1NumItems", list: {
          slot1ItemOrder: "u16", slot1ItemTreeid: "u16", slot1ItemId: "u32",
        } },
      } },
      slot2TemplateId: "u8", slot2Name: "str16", slot2Active: "u8", slot2NumTabs: "u16",
      slot2TabTemplateList: { count: "slot2NumTabs", list: {
        slot2TabTypenum: "u16", slot2TabUnknown2: "u16", _1: 2, slot2NumItems: "u16",
        slot2ItemsList: { count: "slot2NumItems", list: {
          slot2ItemOrder: "u16", slot2ItemTreeid: "u16", slot2ItemId: "u32",
        } },
      } },
      slot3TemplateId: "u8", slot3Name: "str16", slot3Active: "u8", slot3NumTabs: "u16",
      slot3TabTemplateList: { count: "slot3NumTabs", list: {
        slot3TabTypenum: "u16", slot3TabUnknown2: "u16", _1: 2, slot3NumItems: "u16",
        slot3ItemsList: { count: "slot3NumItems", list: {
          slot3ItemOrder: "u16", slot3ItemTreeid: "u16", slot3ItemId: "u32",
        } },
      } },
      slot4TemplateId: "u8", slot4Name: "str16", slot4Active: "u8", slot4NumTabs: "u16",
      slot4TabTemplateList: { count: "slot4NumTabs", list: {
        slot4TabTypenum: "u16", slot4TabUnknown2: "u16", _1: 2, slot4NumItems: "u16",
        slot4ItemsList: { count: "slot4NumItems", list: {
          slot4ItemOrder: "u16", slot4ItemTreeid: "u16", slot4ItemId: "u32",
        } },
      } },
      slot5TemplateId: "u8", slot5Name: "str16", slot5Active: "u8", slot5NumTabs: "u16",
      slot5TabTemplateList: { count: "slot5NumTabs", list: {
        slot5TabTypenum: "u16", slot5TabUnknown2: "u16", _1: 2, slot5NumItems: "u16",
        slot5ItemsList: { count: "slot5NumItems", list: {
          slot5ItemOrder: "u16", slot5ItemTreeid: "u16", slot5ItemId: "u32",
        } },
      } },
      slot6TemplateId: "u8", slot6Name: "str16", slot6Active: "u8", slot6NumTabs: "u16",
      slot6TabTemplateList: { count: "slot6NumTabs", list: {
        slot6TabTypenum: "u16", slot6TabUnknown2: "u16", _1: 2, slot6NumItems: "u16",
        slot6ItemsList: { count: "slot6NumItems", list: {
          slot6ItemOrder: "u16", slot6ItemTreeid: "u16", slot6ItemId: "u32",
        } },
      } },
      slot7TemplateId: "u8", slot7Name: "str16", slot7Active: "u8", slot7NumTabs: "u16",
      slot7TabTemplateList: { count: "slot7NumTabs", list: {
        slot7TabTypenum: "u16", slot7TabUnknown2: "u16", _1: 2, slot7NumItems: "u16",
        slot7ItemsList: { count: "slot7NumItems", list: {
          slot7ItemOrder: "u16", slot7ItemTreeid: "u16", slot7ItemId: "u32",
        } },
      } },
    },
  },
} as const satisfies Layout;

export const updateRecipeBook = {
  name: "updateRecipeBook", struct: "WS_UpdateRecipeBook", opcode: "OP_UpdateRecipeBookMsg",
  versions: {
    546: {
      recipeCount: "u16", packedSize: "u32",
      skillList: { count: "recipeCount", list: { recipeId: "u32", recipeDataCrc: "u32", unknown: "u32" } },
    },
  },
} as const satisfies Layout;

export const recipeList = {
  name: "recipeList", struct: "WS_RecipeList", opcode: "OP_RecipeList", command: true,
  versions: {
    60085: {
      commandType: "u8", numRecipes: "u16",
      recipeList: { count: "numRecipes", list: {
        recipeId: "u32", tier: "u8", level: "u8", unknown1: "u8", icon: "u16", _1: 1, deviceSubType: "u8",
        classes: "u64", technique: "u32", knowledge: "u32", deviceType: "u32", recipeName: "str16", recipeBook: "str16",
        unknown3: "u8",
      } },
    },
  },
} as const satisfies Layout;

const _routes1 = {
  routeLength2: { type: "u16", if: ["numberOfRoutes"] },
  routeCoordsList: { count: "routeLength2", list: { x: "f32", y: "f32", z: "f32" } },
} as const satisfies Fields;

export const skillMap = {
  name: "skillMap", struct: "WS_SkillMap", opcode: "OP_PopulateSkillMapsMsg",
  versions: {
    1: {
      skillCount: "u32",
      skillList: { count: "skillCount", list: { skillId: "u32", name: "str16", description: "str16" } },
    },
    562: {
      skillCount: "u32",
      skillList: { count: "skillCount", list: {
        skillId: "u32", shortName: "str16", name: "str16", description: "str16",
      } },
    },
  },
} as const satisfies Layout;
