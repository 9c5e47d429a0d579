import type { Fields, Layout } from "@shardwright/codec";

const slide374 = {
  unknown1: "f32[2]", unknown2: "u32[2]", unknown3: "u32", unknown4: "u32", slide: "str8", voiceover: "str8",
  key1: "u32", key2: "u32", numTransitions: "u8",
  transitionsList: { count: "numTransitions", list: {
    transitionX: "u32", transitionY: "u32", transitionZoom: "f32", transitionTime: "f32",
  } },
} as const satisfies Fields;

export const zoneInfo = {
  name: "zoneInfo", struct: "WS_ZoneInfo", opcode: "OP_ZoneInfoMsg",
  versions: {
    374: {
      server1: "str8", server2: "str8", expansionsEnabled: "u32", unknown1: "u32", auctionWebsite: "str8",
      auctionPort: "u32", uploadPage: "str8", uploadKey: "str8", zone: "str8", zone2: "str8", zoneDesc: "str8",
      charName: "str8", x: "f32", y: "f32", z: "f32", year: "u16", month: "u8", day: "u8", hour: "u8", minute: "u8",
      seconds: "u8", unknown2: "f32[2]", numSlides: "u8", slideList: { count: "numSlides", list: slide374 },
      unknown3: "f32[2]", underworld: "f32", zoneFlags: "u32", numAdv: "u32",
      advList: { count: "numAdv", list: { advName: "str16", advId: "u16" } },
    },
    561: {
      server1: "str8", server2: "str8", expansionsEnabled: "u32", unknown1: "u32", auctionWebsite: "str8",
      auctionPort: "u32", uploadPage: "str8", uploadKey: "str8", zone: "str8", zone2: "str8", parentZone: "str8",
      zoneUnknown2: "str8", zoneDesc: "str8", charName: "str8", x: "f32", y: "f32", z: "f32", year: "u16", month: "u8",
      day: "u8", hour: "u8", minute: "u8", seconds: "u8", unknown7: "f32[2]", numSlides: "u8",
      slideList: { count: "numSlides", list: slide374 }, unknown3: "f32[2]", underworld: "f32", zoneFlags: "u32",
      numAdv: "u32", advList: { count: "numAdv", list: { advName: "str16", advId: "u16" } }, numClientSetup: "u32",
      clientCmdList: { count: "numClientSetup", list: { clientCmds: "str8" } }, _1: 4,
    },
    1193: {
      server1: "str8", server2: "str8", unknown1: "u8[2]", expansionsEnabled: "u32", unknown3: "u32[3]",
      auctionWebsite: "str8", auctionPort: "u32", uploadPage: "str8", uploadKey: "str8", uploadKey2: "str8",
      zone: "str8", zone2: "str8", parentZone: "str8", zoneUnknown2: "str8", zoneDesc: "str8", charName: "str8",
      x: "f32", y: "f32", z: "f32", year: "u16", month: "u8", day: "u8", hour: "u8", minute: "u8", seconds: "u8",
      unknown7: "f32[2]", numSlides: "u8", slideList: { count: "numSlides", list: slide374 }, _1: 1, unknown9: "f32",
      zoneFlags: "u32", unknown10b: "u16", _2: 5, numAdv: "u32",
      advList: { count: "numAdv", list: { advName: "str16", advId: "u16" } }, numClientSetup: "u32",
      clientCmdList: { count: "numClientSetup", list: { clientCmds: "str8" } }, _3: 4, tabCount: "u32",
      tabList: { count: "tabCount", list: { tabIndex: "u32", tabName: "str16" } },
    },
  },
} as const satisfies Layout;

export const zoneChange = {
  name: "zoneChange", struct: "WS_ZoneChangeMsg", opcode: "OP_ChangeZoneMsg",
  versions: {
    1: { accountId: "u32", key: "u32", ipAddress: "str16", port: "u16" },
  },
} as const satisfies Layout;

export const gameWorldTime = {
  name: "gameWorldTime", struct: "WS_GameWorldTime", opcode: "OP_GameWorldTimeMsg",
  versions: {
    1: { year: "u16", month: "u8", day: "u8", hour: "u8", minute: "u8", unknown: "u8" },
    1193: {
      year: "u16", month: "u8", day: "u8", hour: "u8", minute: "u8", unknown: "u8", unixTime: "u32", unknown2: "f32",
    },
  },
} as const satisfies Layout;

export const fogInit = {
  name: "fogInit", struct: "WS_FogInit", opcode: "OP_MapFogDataInitMsg",
  versions: {
    546: { lowestZ: "f32", highestZ: "f32", unknown1: "u8", _1: 1 },
    1142: {
      unknown1: "u8", mapId: "u32", lowestZ: "f32", highestZ: "f32", unknown3: "u8", numFogLocations: "u8",
      locationsList: { count: "numFogLocations", list: {
        _1: 4, fogLocationName: "str16", fogLocationBounds1X: "f32", fogLocationBounds1Z: "f32",
        fogLocationBounds2X: "f32", fogLocationBounds2Z: "f32", _2: 2, fogCompressedSize: { type: "u16", grow: 255 },
        fogCompressedDataList: { count: "fogCompressedSize", list: { fogCompressedData: "u8" } },
      } },
      _1: 1, numFog2Locations: "u8",
      locations2List: { count: "numFog2Locations", list: {
        _1: 4, fog2LocationName: "str16", fog2LocationBounds1X: "f32", fog2LocationBounds1Z: "f32",
        fog2LocationBounds2X: "f32", fog2LocationBounds2Z: "f32", _2: 2, fog2CompressedSize: { type: "u16", grow: 255 },
        fog2CompressedDataList: { count: "fog2CompressedSize", list: { fog2CompressedData: "u8" } },
      } },
      numMaps: "u8",
      mapList: { count: "numMaps", list: {
        zoneName: "str16", exploredMapName: "str16", unexploredMapName: "str16", _1: 8, unknown7: "u32",
        unknown8: "u32", mapBounds1X: "f32", mapBounds1Z: "f32", mapBounds2X: "f32", mapBounds2Z: "f32",
        mapBounds3X: "f32", mapBounds3Z: "f32", mapBounds4X: "f32", mapBounds4Z: "f32", _2: 9, exploredKey: "key64",
        unexploredKey: "key64", _3: 1,
      } },
    },
  },
} as const satisfies Layout;

export const teleportList = {
  name: "teleportList", struct: "WS_TeleportList", opcode: "OP_ShowZoneTeleporterDestinations",
  versions: {
    1: {
      spawnId: "u32", numDestinations: "u32",
      destinationList: { count: "numDestinations", list: {
        uniqueId: "u32", displayName: "str16", zoneName: "str16", cost: "u32",
      } },
    },
    57048: {
      spawnId: "u32", _1: 4, numDestinations: "u32",
      destinationList: { count: "numDestinations", list: {
        uniqueId: "u32", displayName: "str16", zoneFileName: "str16", zoneName: "str16", zoneDestination: "str16",
        zoneFileName2: "str16", zoneDescription: "str16", destinationX: "f32", destinationY: "f32", destinationZ: "f32",
        mapX: "u32", mapY: "u32", zoneLevelMin: "u16", _1: 2, zoneLevelMax: "u16", _2: 4, cost: "u32",
      } },
      mapName: "str16", currentZone: "str16", currentMapX: "u32", currentMapY: "u32", _2: 2,
    },
  },
} as const satisfies Layout;

export const teleportDestination = {
  name: "teleportDestination", struct: "WS_TeleportDestination", opcode: "OP_SelectZoneTeleporterDestinatio",
  versions: {
    1: { spawnId: "u32", uniqueId: "u32", zoneName: "str16", cost: "u32" },
  },
} as const satisfies Layout;

export const camp = {
  name: "camp", struct: "WS_Camp", opcode: "OP_CampStartedMsg",
  versions: {
    1: { seconds: "u8", campDesktop: "u8" },
    1153: { seconds: "u8", campDesktop: "u8", campCharSelect: "u8", charName: "str16", _1: 8 },
  },
} as const satisfies Layout;

export const requestCamp = {
  name: "requestCamp", struct: "WS_RequestCamp", opcode: "OP_RequestCampMsg",
  versions: {
    1: { quit: "u8", campDesktop: "u8" },
    1153: { quit: "u8", campDesktop: "u8", campCharSelect: "u16", charName: "str16", _1: 3 },
  },
} as const satisfies Layout;

export const campAborted = {
  name: "campAborted", struct: "WS_CampAbortedMsg", opcode: "OP_CampAbortedMsg",
  versions: {
    1: {},
  },
} as const satisfies Layout;
