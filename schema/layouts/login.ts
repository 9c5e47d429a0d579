import type { Fields, Layout } from "@shardwright/codec";

export const loginRequest = {
  name: "loginRequest", struct: "LS_LoginRequest", opcode: "OP_LoginRequestMsg",
  versions: {
    1: {
      sessionID: "str16", sessionRecycleToken: "str16", username: "str16", password: "str16", acctNum: "u32",
      passCode: "u32", version: "u16",
    },
    1208: {
      accesscode: "str16", unknown1: "str16", username: "str16", password: "str16", _1: 10, version: "u16", _2: 15,
      unknown7: "str16",
    },
  },
} as const satisfies Layout;

const classItems60100 = {
  classId: "u8", numItems: "u8",
  startingItems: { count: "numItems", list: {
    modelId: "u32", slotId: "u8", useColor: "u8", useHighlightColor: "u8", modelColor: "color",
    modelHighlightColor: "color",
  } },
} as const satisfies Fields;

export const loginReply = {
  name: "loginReply", struct: "LS_LoginReplyMsg", opcode: "OP_LoginReplyMsg",
  versions: {
    284: {
      loginResponse: "u8", unknown: "str16", parentalControlFlag: "u8", parentalControlTimer: "u32", _1: 8,
      cacheSettingAccountId: "u32", unknown3: "str16", resetAppearance: "u8", doNotForceSoga: "u8", unknown5: "u16",
      unknown6: "u8", unknown7: "u32", unknown8: "u8[2]", unknown10: "u8",
      numClassItems: { type: "u8", if: ["unknown10"] },
      classItems: { count: "numClassItems", if: ["unknown10"], list: {
        classId: "u8", numItems: "u8",
        startingItems: { count: "numItems", list: {
          modelId: "u16", slotId: "u8", useColor: "u8", useHighlightColor: "u8", modelColor: "color",
          modelHighlightColor: "color",
        } },
      } },
      unknownList2Size: "u8", unknownList2: { count: "unknownList2Size", list: { _1: 4 } },
    },
    60100: {
      loginResponse: "u8", unknown: "str16", parentalControlFlag: "u8", parentalControlTimer: "u32", _1: 8,
      accountId: "u32", unknown3: "str16", resetAppearance: "u8", doNotForceSoga: "u8", unknown5: "u64",
      unknown7: "u32", unknown7a: "u16", _2: 1, unknown8: "u8[3]", _3: 3, unknown10: "u8",
      numClassItems: { type: "u8", if: ["unknown10"] },
      classItems: { count: "numClassItems", if: ["unknown10"], list: classItems60100 }, unknownList2Size: "u8",
      unknownList2: { count: "unknownList2Size", list: { _1: 4 } }, _4: 4, subLevel: "u32", raceFlag: "u32",
      classFlag: "u32", password: "str16", username: "str16", service: "str16", unknown12: "u8",
      lvl90NumClassItems: { type: "u8", if: ["unknown12"] },
      lvl90ClassItems: { count: "lvl90NumClassItems", if: ["unknown12"], list: classItems60100 }, unknown13: "u8",
      timeLockedNumClassItems: { type: "u8", if: ["unknown13"] },
      timeLockedClassItems: { count: "timeLockedNumClassItems", if: ["unknown13"], list: classItems60100 }, _5: 13,
    },
  },
} as const satisfies Layout;

export const worldList = {
  name: "worldList", struct: "LS_WorldList", opcode: "OP_WorldListMsg",
  versions: {
    546: {
      numWorlds: "u8",
      worldList: { count: "numWorlds", list: {
        id: "u32", name: "str16", name2: "str16", tag: "u8", locked: "u8", hidden: "u8", unknown: "u8",
        numPlayers: "u16", load: "u8", numberOnlineFlag: "u8", unknown2: "u8", allowedRaces: "u32",
      } },
    },
    60114: {
      numWorlds: "u8",
      worldList: { count: "numWorlds", list: {
        id: "u32", name: "str16", name2: "str16", tag: "u8", locked: "u8", hidden: "u8", unknown: "u8",
        numPlayers: "u16", load: "u8", numberOnlineFlag: "u8", featureSet: "u8[2]", allowedRaces: "u32",
      } },
      unknown2: "u8",
    },
  },
} as const satisfies Layout;

export const worldUpdate = {
  name: "worldUpdate", struct: "LS_WorldUpdate", opcode: "OP_WorldStatusChangeMsg",
  versions: {
    1: { serverId: "u32", up: "u8", locked: "u8", _1: 2 },
  },
} as const satisfies Layout;

export const charSelectProfile = {
  name: "charSelectProfile", struct: "CharSelectProfile",
  versions: {
    546: {
      charid: "u32", serverId: "u32", name: "str16", race: "u8", class: "u8", gender: "u8", level: "u32", zone: "str16",
      unknown1: "u32", unknown2: "u32", createdDate: "u32", lastPlayed: "u32", unknown3: "u32", unknown4: "u32",
      zonename2: "str16", zonedesc: "str16", _1: 4, version: "u8", raceType: "u16", skinColor: "color",
      eyeColor: "color", equip: { times: 23, struct: { type: "u16", color: "color", highlight: "color" } },
      hairType: "u16", hairTypeColor: "color", hairTypeHighlightColor: "color", hairFaceType: "u16",
      hairFaceColor: "color", hairFaceHighlightColor: "color", chestType: "u16", shirtColor: "color", _2: 3,
      legsType: "u16", pantsColor: "color", _3: 3, unknown9: "i8[3]", eyeType: "i8[3]", earType: "i8[3]",
      eyeBrowType: "i8[3]", cheekType: "i8[3]", lipType: "i8[3]", chinType: "i8[3]", noseType: "i8[3]", bodySize: "i8",
      bumpScale: "i8", mount: "u16", mountColor1: "color", mountColor2: "color", hairColor1: "color",
      hairColor2: "color", hairColor3: "color", unknown11: "u8[10]", sogaRaceType: "u16", sogaSkinColorx: "color",
      sogaEyeColor: "color", _4: 3, sogaEyeType: "i8[3]", sogaEarType: "i8[3]", sogaEyeBrowType: "i8[3]",
      sogaCheekType: "i8[3]", sogaLipType: "i8[3]", sogaChinType: "i8[3]", sogaNoseType: "i8[3]",
      sogaHairColor1: "color", sogaChestType: "u16", sogaHairColor2: "color", sogaHairColor3: "color",
      sogaHairType: "u16", sogaHairTypeColor: "color", sogaHairTypeHighlightColor: "color", sogaHairFaceType: "u16",
      sogaHairFaceColor: "color", sogaHairFaceHighlightColor: "color",
    },
    60085: {
      version: "u32", charid: "u32", serverId: "u32", name: "str16", unknown: "u8", race: "u8", class: "u8",
      gender: "u8", level: "u32", zone: "str16", unknown1: "u32", unknown2: "u32", createdDate: "u32",
      lastPlayed: "u32", unknown3: "u32", unknown4: "u32", zonename2: "str16", zonedesc: "str16", _1: 4,
      serverName: "str16", accountId: "u32", unknown6: "u8[2]", unknown7: "u32", tradeskillClass: "u8",
      tradeskillLevel: "u32", unknown8: "u8", raceType: "u16", skinColor: "color", eyeColor: "color",
      equip: { times: 25, struct: { type: "u16", color: "color", highlight: "color" } }, hairType: "u16",
      hairTypeColor: "color", hairTypeHighlightColor: "color", hairFaceType: "u16", hairFaceColor: "color",
      hairFaceHighlightColor: "color", wingType: "u16", wingColor1: "color", wingColor2: "color", chestType: "u16",
      shirtColor: "color", _2: 3, legsType: "u16", pantsColor: "color", _3: 3, unknown9: "color", eyeType: "i8[3]",
      earType: "i8[3]", eyeBrowType: "i8[3]", cheekType: "i8[3]", lipType: "i8[3]", chinType: "i8[3]",
      noseType: "i8[3]", bodySize: "i8", _4: 9, hairColor1: "color", hairColor2: "color", unknown11: "u8[13]",
      sogaRaceType: "u16", sogaSkinColor: "color", sogaEyeColor: "color", _5: 3, sogaEyeType: "i8[3]",
      sogaEarType: "i8[3]", sogaEyeBrowType: "i8[3]", sogaCheekType: "i8[3]", sogaLipType: "i8[3]",
      sogaChinType: "i8[3]", sogaNoseType: "i8[3]", unknown13: "u16", sogaHairColor1: "color", sogaHairColor2: "color",
      unknown14: "color", sogaHairType: "u16", sogaHairTypeColor: "color", sogaHairTypeHighlightColor: "color",
      sogaHairFaceType: "u16", sogaHairFaceColor: "color", sogaHairFaceHighlightColor: "color", _6: 7,
    },
  },
} as const satisfies Layout;

export const playRequest = {
  name: "playRequest", struct: "LS_PlayRequest", opcode: "OP_PlayCharacterRequestMsg",
  versions: {
    284: { charId: "u32", serverId: "u32", _1: 3 },
  },
} as const satisfies Layout;

export const playResponse = {
  name: "playResponse", struct: "LS_PlayResponse", opcode: "OP_PlayCharacterReplyMsg",
  versions: {
    1: { response: "u8", server: "str8", port: "u16", accountId: "u32", accessCode: "u32" },
    60099: { response: "u8", _1: 6, server: "str8", port: "u16", accountId: "u32", accessCode: "u32" },
  },
} as const satisfies Layout;

export const loginByNumRequest = {
  name: "loginByNumRequest", struct: "LoginByNumRequest", opcode: "OP_LoginByNumRequestMsg",
  versions: {
    1: { accountId: "u32", accessCode: "u32", version: "u16", _1: 20 },
    1208: { accountId: "u32", accessCode: "u32", unknown1: "u32", _1: 2, version: "u16", unknown3: "u32[6]" },
  },
} as const satisfies Layout;

export const loginResponse = {
  name: "loginResponse", struct: "LS_LoginResponse", opcode: "OP_LoginReplyMsg",
  versions: {
    546: { replyCode: "u8", _1: 3, unknown03: "i32", unknown04: "i32", _2: 11, unknown02: "u8" },
    561: {
      replyCode: "u8", _1: 22, unknown02: "u8", unknown03: "i32", unknown04: "i32", unknown05: "i32", accountid: "u32",
      _2: 11, unknown08: "u32", unknown09: "u32", unknown10: "u32",
    },
    60100: {
      loginResponse: "u8", unknown: "str16", parentalControlFlag: "u8", parentalControlTimer: "u32", _1: 8,
      accountId: "u32", unknown3: "str16", resetAppearance: "u8", doNotForceSoga: "u8", unknown4: "u8", unknown5: "u16",
      _2: 5, unknown7: "u32", unknown7a: "u16", _3: 1, unknown8: "u8[3]", _4: 3, unknown10: "u8",
      numClassItems: { type: "u8", if: ["unknown10"] },
      classItems: { count: "numClassItems", if: ["unknown10"], list: classItems60100 }, unknownList2Size: "u8",
      unknownList2: { count: "unknownList2Size", list: { _1: 4 } }, _5: 4, subLevel: "u32", raceFlag: "u32",
      classFlag: "u32", password: "str16", username: "str16", service: "str16", unknown12: "u8",
      lvl90NumClassItems: { type: "u8", if: ["unknown12"] },
      lvl90ClassItems: { count: "lvl90NumClassItems", if: ["unknown12"], list: classItems60100 }, unknown13: "u8",
      timeLockedNumClassItems: { type: "u8", if: ["unknown13"] },
      timeLockedClassItems: { count: "timeLockedNumClassItems", if: ["unknown13"], list: classItems60100 }, _6: 13,
    },
  },
} as const satisfies Layout;
