import type { Fields, Layout } from "@shardwright/codec";

export const offerQuest = {
  name: "offerQuest", struct: "WS_OfferQuest", opcode: "OP_OfferQuestMsg",
  versions: {
    374: {
      unknown: "u8[11]", minCoin: "u64", statusPoints: "u32", text: "str16", expBonus: "u16", numSelectRewards: "u32",
      selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
      numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
      numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
      title: "str8", questDifficulty: "u8", unknown4: "u8", level: "u8", acceptCommand: "str8", declineCommand: "str8",
      description: "str16",
    },
    60114: {
      reward: "str16", title: "str16", description: "str16", questDifficulty: "u8", encounterLevel: "u8", level: "u8",
      maxCoin: "u64", minCoin: "u64", unknown: "u8[8]", statusPoints: "u32", text: "str16", expBonus: "u16", _1: 1,
      numSelectRewards: "u32",
      selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
      numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
      numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
      unknown4a: "u8", acceptCommand: "str8", declineCommand: "str8", verifyEnabled: "u32", verifyText: "str8",
      unknown4b: "u8",
    },
  },
} as const satisfies Layout;

export const questJournalUpdate = {
  name: "questJournalUpdate", struct: "WS_QuestJournalUpdate", opcode: "OP_EqQuestJournalUpdateCmd", command: true,
  versions: {
    546: {
      numQuests: "u16",
      questsList: { count: "numQuests", list: {
        active: "u8", name: "str16", questType: "str16", questZone: "str16", journalUpdated: "u8", turnedIn: "u8",
        repeatable: "u8", unknown2: "u8", completed: "u8", questId: "u32", day: "u8", month: "u8", year: "u8",
        level: "u8", encounterLevel: "u8", difficulty: "u8", visible: "u8",
      } },
      questUpdated: "u8", collapsed: "u8", visibleQuestId: "u32", playerCrc: "u32", playerName: "str16",
      usedQuests: "u16",
    },
    1096: {
      numQuestZones: "u16",
      questZonesList: { count: "numQuestZones", list: { questZonesZone: "str16", questZonesZoneId: "u16" } },
      numQuests: "u16",
      questsList: { count: "numQuests", list: {
        active: "u8", name: "str16", zonetypeId: "u16", zoneId: "u16", displayStatus: "u8", questId: "u32", day: "u8",
        month: "u8", year: "u8", level: "u8", encounterLevel: "u8", difficulty: "u8", completed: "u8", repeatable: "u8",
      } },
      unknown3: "u8[2]", visibleQuestId: "u32", playerCrc: "u32", playerName: "str16", usedQuests: "u16",
      unknown4a: "u8", maxQuests: "u8",
    },
  },
} as const satisfies Layout;

const rewardData546 = {
  unknown1: "u8", reward: "str16", maxCoin: "u64", minCoin: "u64", statusPoints: "u32", text: "str16", expBonus: "u16",
  numSelectRewards: "u32",
  selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
  numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
  numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
} as const satisfies Fields;

export const questJournalReply = {
  name: "questJournalReply", struct: "WS_QuestJournalReply", opcode: "OP_EqQuestJournalReplyCmd", command: true,
  versions: {
    546: {
      questId: "u32", playerCrc: "u32", name: "str16", description: "str16", type: "str16", completeHeader: "str16",
      day: "u8", month: "u8", year: "u8", timeObtained: "u32", timerDuration: "u16", timerRunning: "u8",
      timerCountdown: "u8", level: "u8", encounterLevel: "u8", difficulty: "u8", complete: "u8", complete2: "u8",
      complete3: "u8", unknown3: "u8[2]", deletable: "u8", shareable: "u8", _1: 1, taskGroupsCompleted: "u16",
      numTaskGroups: "u16",
      taskGroupList: { count: "numTaskGroups", list: {
        taskGroup: "str16", numTasks: "u16",
        taskList: { count: "numTasks", list: { task: "str16", taskCompleted: "u8" } }, numUpdates: "u16",
        updateList: { count: "numUpdates", list: {
          index: "u8", updateCurrentval: "u16", updateMaxval: "u16", icon: "u16", updateTargetName: "str16",
        } },
        waypoint: "u32",
      } },
      unknown5: "u8[2]", journalUpdated: "u8", bullets: "u8", updateTaskgroupNumber: "u16", updateTaskNumber: "u16",
      onscreenUpdate: "u8", onscreenUpdateCount: "u16", onscreenUpdateText: "str16", onscreenUpdateText2: "str16",
      onscreenUpdateIcon: "u16", rewardData: { unless: ["complete"], struct: rewardData546 }, unknown6: "u8",
    },
    60114: {
      questId: "u32", playerCrc: "u32", name: "str16", description: "str16", zone: "str16", type: "str16",
      completeHeader: "str16", day: "u8", month: "u8", year: "u8", timeStamp: "u32", unknown: "u8[5]", unknown2b: "u8",
      level: "u8", encounterLevel: "u8", difficulty: "u8", complete: "u8", complete2: "u8", complete3: "u8",
      unknown3: "u8[2]", deletable: "u8", shareable: "u8", _1: 1, taskGroupsCompleted: "u16", displayQuestHelper: "u8",
      numTaskGroups: "u16",
      taskGroupList: { count: "numTaskGroups", list: {
        taskGroup: "str16", numTasks: "u16",
        taskList: { count: "numTasks", list: { task: "str16", taskCompleted: "u8" } }, numUpdates: "u16",
        updateList: { count: "numUpdates", list: {
          index: "u8", updateCountval: "u8", updateCurrentval: "u16", updateMaxval: "u16", icon: "u16",
          updateTargetName: "str16",
        } },
        unknown4: "u32",
        mapList: { count: "numTasks", list: {
          mapName: "str16", _1: 2, numLocations: "u16",
          locationsList: { count: "numLocations", list: { locX: "f32", locY: "f32", locZ: "f32" } },
        } },
      } },
      unknown5: "u16", update: "u8", bullets: "u8", updateTaskgroupNumber: "u16", updateTaskNumber: "u16",
      onscreenUpdate: "u8", onscreenUpdateCount: "u16", onscreenUpdateText: "str16", onscreenUpdateText2: "str16",
      onscreenUpdateIcon: "u16", unknown8: "u8[3]", usableItemCount: "u16",
      usableItemList: { count: "usableItemCount", list: {
        itemId: "u32", itemUniqueId: "u32", itemIcon: "u16", unknown1: "u8", unknown2: "u32",
      } },
      rewardData: { unless: ["complete"], struct: {
        reward: "str16", unknown9: "u8[7]", maxCoin: "u64", minCoin: "u64", _1: 8, statusPoints: "u32", text: "str16",
        expBonus: "u16", _2: 1, numSelectRewards: "u32",
        selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
        numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
        numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
        unknown11: "u8[7]",
      } },
      classicEqSound: { type: "u8", if: ["complete"] }, unknown12b: { type: "u8[8]", if: ["complete"] },
    },
  },
} as const satisfies Layout;

export const questComplete = {
  name: "questComplete", struct: "WS_QuestComplete", opcode: "OP_QuestReward",
  versions: {
    1: {
      title: "str16", name: "str16", description: "str16", unknown: "u8[2]", level: "u8", maxCoin: "u64",
      minCoin: "u64", statusPoints: "u32", text: "str16", expBonus: "u16", _1: 1, numSelectRewards: "u32",
      selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
      numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
      numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
      unknown3: "u8[2]",
    },
    60114: {
      title: "str16", name: "str16", description: "str16", difficulty: "u8", encounterLevel: "u8", level: "u8",
      maxCoin: "u64", minCoin: "u64", unknown1: "u32[2]", statusPoints: "u32", text: "str16", expBonus: "u16", _1: 1,
      numSelectRewards: "u32",
      selectRewardsList: { count: "numSelectRewards", list: { selectRewardId: "u32", selectItem: "embedded" } },
      numRewards: "u32", rewardsList: { count: "numRewards", list: { rewardId: "u32", item: "embedded" } },
      numFactions: "u8", factionsList: { count: "numFactions", list: { factionName: "str16", amount: "i32" } },
      unknown11: "u8",
    },
  },
} as const satisfies Layout;

export const questRewardPack = {
  name: "questRewardPack", struct: "WS_QuestRewardPackMsg", opcode: "OP_RewardPackMsg",
  versions: {
    546: { rewardData: { struct: rewardData546 } },
  },
} as const satisfies Layout;

export const questJournalInspect = {
  name: "questJournalInspect", struct: "WS_QuestJournalInspectMsg", opcode: "OP_QuestJournalInspectMsg",
  versions: {
    1: { questId: "u32", playerCrc: "u32", unknown: "u8[6]", unknown1: "u32", unknown2: "u32" },
  },
} as const satisfies Layout;

export const questJournalVisible = {
  name: "questJournalVisible", struct: "WS_QuestJournalVisible", opcode: "OP_QuestJournalSetVisibleMsg",
  versions: {
    1: { unknown: "u32", questId: "u32", visible: "u8" },
  },
} as const satisfies Layout;

export const questJournalWaypoint = {
  name: "questJournalWaypoint", struct: "WS_QuestJournalWaypoint", opcode: "OP_QuestJournalWaypointMsg",
  versions: {
    1: { questId: "u32" },
    562: { numQuests: "u32", questList: { count: "numQuests", list: { questId: "u32", questTracked: "u8" } } },
  },
} as const satisfies Layout;
