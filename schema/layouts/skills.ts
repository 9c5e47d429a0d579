import type { Fields, Layout } from "@shardwright/codec";

const skill546 = {
  skillId: "u32", type: "u32", currentVal: "u16", baseVal: "u16", maxVal: "u16", skillDelta: "u16", skillDelta2: "u16",
  displayMinval: "u8", displayMaxval: "u8", languageUnknown: "u8",
} as const satisfies Fields;

export const updateSkillBook = {
  name: "updateSkillBook", struct: "WS_UpdateSkillBook", opcode: "OP_UpdateSkillBookMsg",
  versions: {
    546: {
      skillCount: "u16", packedSize: "u32", unknown: "u8", skillList: { count: "skillCount", list: skill546 },
    },
    865: {
      skillCount: "u16", packedSize: "u32", unknown: "u8", skillList: { count: "skillCount", list: skill546 },
      unknown4: "u8",
    },
  },
} as const satisfies Layout;

export const factionUpdate = {
  name: "factionUpdate", struct: "WS_FactionUpdate", opcode: "OP_EqFactionUpdateCmd", command: true,
  versions: {
    1: {
      numFactions: "u16",
      responseList: { count: "numFactions", list: {
        factionId: "u32", name: "str16", category: "str16", description: "str16", unknown: "str16", con: "i8",
        percentage: "u8", value: "i32",
      } },
      _1: 1,
    },
    562: {
      numFactions: "u16",
      responseList: { count: "numFactions", list: {
        factionId: "u32", name: "str16", category: "str16", description: "str16", unknown: "str16", con: "i8",
        percentage: "u8", _1: 1, value: "i32",
      } },
      _1: 1,
    },
  },
} as const satisfies Layout;
