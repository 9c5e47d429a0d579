import type { Layout } from "@shardwright/codec";

export const hearChat = {
  name: "hearChat", struct: "WS_HearChat", opcode: "OP_EqHearChatCmd", command: true,
  versions: {
    546: {
      _1: 2, fromSpawnId: "u32", toSpawnId: "u32", from: "str16", to: "str16", channel: "u8", language: "u8",
      message: "str16", channelName: "str16", showBubble: "u8",
    },
    561: {
      _1: 2, fromSpawnId: "u32", toSpawnId: "u32", from: "str16", to: "str16", channel: "u8", language: "u8",
      message: "str16", channelName: "str16", showBubble: "u8", understood: "u8", _2: 1,
    },
    57080: {
      _1: 2, fromSpawnId: "u32", toSpawnId: "u32", from: "str16", to: "str16", unknown2: "u8[6]", time: "u32",
      channel: "u8", language: "u8", message: "str16", channelName: "str16", showBubble: "u8", understood: "u8", _2: 2,
    },
  },
} as const satisfies Layout;

export const displayText = {
  name: "displayText", struct: "WS_DisplayText", opcode: "OP_EqDisplayTextCmd", command: true,
  versions: {
    546: { color: "u8", text: "str16", unknown02: "u16" },
  },
} as const satisfies Layout;

export const whoQueryReply = {
  name: "whoQueryReply", struct: "WS_WhoQueryReply", opcode: "OP_WhoQueryReplyMsg",
  versions: {
    546: {
      accountId: "u32", unknown: "u32", response: "u8", numCharacters: "u8",
      charactersList: { count: "numCharacters", list: {
        charName: "char[40]", _1: 1, level: "u8", adminLevel: "u8", class: "u16", unknown4: "u8", race: "u8",
        flags: "u8", _2: 4, zone: "char[80]", _3: 28,
      } },
      displayZone: "u8",
    },
    1188: {
      accountId: "u32", unknown: "u32", response: "u8", numCharacters: "u8",
      charactersList: { count: "numCharacters", list: {
        charName: "char[40]", _1: 1, level: "u8", adminLevel: "u8", class: "u16", unknown4: "u8", race: "u8",
        flags: "u8", _2: 4, zone: "char[77]", guild: "char[40]", _3: 1,
      } },
      displayZone: "u8",
    },
  },
} as const satisfies Layout;

export const chatRelationship = {
  name: "chatRelationship", struct: "WS_ChatRelationship", opcode: "OP_ChatRelationshipUpdateMsg",
  versions: {
    1: {
      accountId: "u32", type: "u8", numNames: "u32",
      nameList: { count: "numNames", list: { name: "str16", location: "str16", _1: 2 } },
    },
  },
} as const satisfies Layout;

export const availWorldChannels = {
  name: "availWorldChannels", struct: "WS_AvailWorldChannels", opcode: "OP_EqAvailWorldChannelsCmd", command: true,
  versions: {
    1: { numChannels: "u32", channelList: { count: "numChannels", list: { channelName: "str16" } } },
    562: { numChannels: "u32", channelList: { count: "numChannels", list: { channelName: "str16", _1: 1 } } },
  },
} as const satisfies Layout;

export const chatChannelUpdate = {
  name: "chatChannelUpdate", struct: "WS_ChatChannelUpdate", opcode: "OP_EqChatChannelUpdateCmd", command: true,
  versions: {
    1: { action: "u8", channelName: "str16", playerName: "str16" },
  },
} as const satisfies Layout;

export const whoChannelQueryReply = {
  name: "whoChannelQueryReply", struct: "WS_WhoChannelQueryReply", opcode: "OP_EqWhoChannelQueryReplyCmd", command: true,
  versions: {
    1: {
      channelName: "str16", _1: 1, numPlayers: "u8", playerList: { count: "numPlayers", list: { playerName: "str16" } },
    },
  },
} as const satisfies Layout;

export const languages = {
  name: "languages", struct: "WS_Languages", opcode: "OP_KnownLanguagesMsg",
  versions: {
    1: {
      numLanguages: "u8", languageList: { count: "numLanguages", list: { languageId: "u8" } }, _1: 1,
      currentLanguage: "u8",
    },
  },
} as const satisfies Layout;
