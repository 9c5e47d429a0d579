import type { Layout } from "@shardwright/codec";

export const createCharacter = {
  name: "createCharacter", struct: "CreateCharacter", opcode: "OP_CreateCharacterRequestMsg",
  versions: {
    546: {
      _1: 5, accountId: "u32", serverId: "u32", name: "str16", race: "u8", gender: "u8", deity: "u8", class: "u8",
      level: "u8", startingZone: "u8", _2: 1, version: "u8", raceFile: "str16", skinColor: "f32[3]", eyeColor: "f32[3]",
      hairColor1: "f32[3]", hairColor2: "f32[3]", hairHighlight: "f32[3]", _3: 26, hairFile: "str16",
      hairTypeColor: "f32[3]", hairTypeHighlightColor: "f32[3]", faceFile: "str16", hairFaceColor: "f32[3]",
      hairFaceHighlightColor: "f32[3]", chestFile: "str16", shirtColor: "f32[3]", _4: 12, legsFile: "str16",
      pantsColor: "f32[3]", _5: 24, eyes2: "f32[3]", ears: "f32[3]", eyeBrows: "f32[3]", cheeks: "f32[3]",
      lips: "f32[3]", chin: "f32[3]", nose: "f32[3]", bodySize: "f32", bodyAge: "f32",
    },
    561: {
      _1: 5, accountId: "u32", serverId: "u32", name: "str16", race: "u8", gender: "u8", deity: "u8", class: "u8",
      level: "u8", startingZone: "u8", version: "u8", raceFile: "str16", skinColor: "f32[3]", eyeColor: "f32[3]",
      hairColor1: "f32[3]", hairColor2: "f32[3]", hairHighlight: "f32[3]", _2: 26, hairFile: "str16",
      hairTypeColor: "f32[3]", hairTypeHighlightColor: "f32[3]", faceFile: "str16", hairFaceColor: "f32[3]",
      hairFaceHighlightColor: "f32[3]", chestFile: "str16", shirtColor: "f32[3]", _3: 12, legsFile: "str16",
      pantsColor: "f32[3]", _4: 24, eyes2: "f32[3]", ears: "f32[3]", eyeBrows: "f32[3]", cheeks: "f32[3]",
      lips: "f32[3]", chin: "f32[3]", nose: "f32[3]", bodySize: "f32", bodyAge: "f32",
    },
    60085: {
      _1: 5, accountId: "u32", _2: 1, serverId: "u32", name: "str16", race: "u8", gender: "u8", deity: "u8",
      class: "u8", level: "u8", startingZone: "u8", version: "u8", _3: 2, raceFile: "str16", skinColor: "floatColor",
      eyeColor: "floatColor", _4: 12, hairColor1: "floatColor", hairColor2: "floatColor", hairHighlight: "floatColor",
      _5: 26, hairFile: "str16", hairTypeColor: "floatColor", hairTypeHighlightColor: "floatColor", faceFile: "str16",
      hairFaceColor: "floatColor", hairFaceHighlightColor: "floatColor", wingFile: "str16", wingColor1: "floatColor",
      wingColor2: "floatColor", chestFile: "str16", shirtColor: "floatColor", _6: 12, legsFile: "str16",
      pantsColor: "floatColor", _7: 24, eyes2: "f32[3]", ears: "f32[3]", eyeBrows: "f32[3]", cheeks: "f32[3]",
      lips: "f32[3]", chin: "f32[3]", nose: "f32[3]", bodySize: "f32", bodyAge: "f32", sogaVersion: "u8",
      sogaRaceFile: "str16", sogaSkinColor: "floatColor", sogaEyeColor: "floatColor", sogaHairColor1: "floatColor",
      sogaHairColor2: "floatColor", sogaHairHighlight: "floatColor", _8: 38, sogaHairFile: "str16",
      sogaHairTypeColor: "floatColor", sogaHairTypeHighlightColor: "floatColor", sogaFaceFile: "str16",
      sogaHairFaceColor: "floatColor", sogaHairFaceHighlightColor: "floatColor", sogaWingFile: "str16",
      sogaWingColor1: "floatColor", sogaWingColor2: "floatColor", sogaChestFile: "str16", sogaShirtColor: "floatColor",
      _9: 12, sogaLegsFile: "str16", sogaPantsColor: "floatColor", _10: 24, sogaEyes2: "f32[3]", sogaEars: "f32[3]",
      sogaEyeBrows: "f32[3]", sogaCheeks: "f32[3]", sogaLips: "f32[3]", sogaChin: "f32[3]", sogaNose: "f32[3]",
      sogaBodySize: "f32", sogaBodyAge: "f32",
    },
  },
} as const satisfies Layout;

export const createCharacterReply = {
  name: "createCharacterReply", struct: "LS_CreateCharacterReply", opcode: "OP_CreateCharacterReplyMsg",
  versions: {
    1: { accountId: "u32", response: "u8", name: "str16" },
    60085: { accountId: "u32", unknown: "u32", response: "u8", name: "str16" },
  },
} as const satisfies Layout;

export const deleteCharacterRequest = {
  name: "deleteCharacterRequest", struct: "LS_DeleteCharacterRequest", opcode: "OP_DeleteCharacterRequestMsg",
  versions: {
    1: { charId: "u32", serverId: "u32", _1: 4, name: "str16" },
  },
} as const satisfies Layout;

export const deleteCharacterResponse = {
  name: "deleteCharacterResponse", struct: "LS_DeleteCharacterResponse", opcode: "OP_DeleteCharacterReplyMsg",
  versions: {
    1: {
      response: "u8", serverId: "u32", charId: "u32", accountId: "u32", name: "str16", maxCharacters: "u32",
    },
  },
} as const satisfies Layout;
