import { crc32 } from "node:zlib";
import type { Codec, Packet, Values } from "@shardwright/codec";
import {
  offerQuest,
  questJournalReply,
  questJournalUpdate,
  questJournalVisible,
  questJournalWaypoint,
} from "@shardwright/schema/layouts/quests";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { JournalLine, QuestDetails, QuestHeading, RewardPreview } from "@shardwright/schema/messages/quests";
import { ARROW_COLORS } from "../spawns/visual.ts";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { iconOf } from "./item-description.ts";
import { rewardLists } from "./items.ts";

const STATUS = {
  untracked: 1,
  yellow: 2,
  completed: 4,
  repeatable: 8,
  shareable: 16,
  flagged: 32,
  shown: 64,
  tracked: 128,
};
/** The kinds of quest whose names the journal shows in yellow. */
const NOTABLE = new Set([
  ...["Signature", "Heritage", "Hallmark", "Deity", "Language"],
  ...["Lore and Legend", "World Event", "Tradeskill"],
]);
const LEAST_ENCOUNTER_LEVEL = 4;
const NONE = 0xffffffff;
const MAX_TRACKED_AT_ONCE = 255;
const REWARD_TITLE = "Quest Reward!";

/** CRC-32 without its last inversion. */
const nameHash = (name: string) => ~crc32(name) >>> 0;

const levelsOf = ({ level, difficulty, con }: QuestHeading) => ({
  level,
  encounterLevel: Math.max(LEAST_ENCOUNTER_LEVEL, difficulty),
  difficulty: ARROW_COLORS[con],
});

function dateOf(sinceMs: number) {
  const date = new Date(sinceMs);
  return { day: date.getUTCDate(), month: date.getUTCMonth() + 1, year: Math.max(0, date.getUTCFullYear() - 2000) };
}

const rewardFields = (codec: Codec, { coin, maxCoin, status, items, choices, factions }: RewardPreview) => ({
  ...rewardLists(codec, items, choices),
  ...{ reward: REWARD_TITLE, minCoin: coin, maxCoin, statusPoints: status },
  factionsList: factions.map(({ name, amount }) => ({ factionName: name, amount })),
});

const displayStatus = ({ type, standing, repeatable, shareable, tracked, hidden, flagged }: JournalLine) =>
  (tracked ? STATUS.tracked : STATUS.untracked) |
  (NOTABLE.has(type) ? STATUS.yellow : 0) |
  (standing === "completed" ? STATUS.completed : 0) |
  (flagged ? STATUS.flagged : repeatable ? STATUS.repeatable : 0) |
  (shareable ? STATUS.shareable : 0) |
  (hidden ? 0 : STATUS.shown);

function journalPacket({ characterName, lines, cause, held, capacity }: MessageOf<"journal">, codec: Codec): Packet {
  const headings = [...new Set(lines.flatMap(({ type, category }) => [type, category]))];
  const isNew = Number(cause === "accepted");
  return codec.encode(questJournalUpdate, {
    questZonesList: headings.map((questZonesZone, questZonesZoneId) => ({ questZonesZone, questZonesZoneId })),
    questsList: lines.map((line) => ({
      ...{ ...levelsOf(line), ...dateOf(line.sinceMs), questId: line.id, name: line.name, visible: 1 },
      ...{ questType: line.type, zonetypeId: headings.indexOf(line.type) },
      ...{ questZone: line.category, zoneId: headings.indexOf(line.category) },
      active: line.standing !== "removed",
      completed: line.standing === "done" || line.standing === "completed",
      turnedIn: line.standing === "completed",
      repeatable: line.repeatable,
      journalUpdated: cause !== "loading",
      displayStatus: displayStatus(line),
    })),
    visibleQuestId: lines.find(({ standing }) => standing === "active" || standing === "done")?.id,
    ...{ playerName: characterName, playerCrc: nameHash(characterName), usedQuests: held, maxQuests: capacity },
    ...{ unknown3: [isNew], unknown4a: isNew },
  });
}

type Reply = Values<typeof questJournalReply>;

function taskFields({ groups, news, tracked, tool, rewards }: QuestDetails, codec: Codec): Reply {
  const taskGroupsCompleted = groups.filter(({ isDone }) => isDone).length;
  return {
    taskGroupsCompleted,
    displayQuestHelper: tracked && taskGroupsCompleted < groups.length,
    taskGroupList: groups.map(({ text, tasks }) => ({
      taskGroup: text,
      taskList: tasks.map((task) => ({ task: task.text, taskCompleted: task.progress >= task.needed })),
      updateList: tasks.map(({ progress, needed, icon }, index) => ({
        ...{ index, icon, updateCurrentval: progress, updateMaxval: needed },
      })),
      unknown4: NONE,
      mapList: tasks.map(() => ({})),
    })),
    journalUpdated: groups.some(({ tasks }) => tasks.some(({ progress }) => progress > 0)),
    ...(news && {
      ...{ update: 1, updateTaskgroupNumber: news.group, updateTaskNumber: news.task },
      ...{ onscreenUpdate: !news.missed, onscreenUpdateCount: 1, onscreenUpdateIcon: news.icon },
      ...{ onscreenUpdateText: news.text, onscreenUpdateText2: news.missed ? "failed" : "" },
    }),
    usableItemList: tool && [
      { itemId: tool.item.id, itemUniqueId: tool.uniqueId, itemIcon: iconOf(codec, tool.item), unknown2: NONE },
    ],
    rewardData: rewardFields(codec, rewards),
  };
}

const COMPLETE = { complete: 1, complete2: 1, complete3: 1 };

function bodyFields(quest: QuestDetails, codec: Codec): Reply {
  const { standing, news, completedText } = quest;
  if (standing === "completed") return COMPLETE;
  // Classic clients are shown the last step's news first. Later ones crash on a list of tasks with none left.
  if (standing !== "done" || (news && isClassic(codec))) return taskFields(quest, codec);
  return {
    ...COMPLETE,
    taskGroupList: [{ taskGroup: completedText, unknown4: NONE }],
    ...{ onscreenUpdate: 1, updateTaskNumber: 1, onscreenUpdateText: completedText, onscreenUpdateIcon: news?.icon },
    unknown12b: [1],
  };
}

function detailsPacket({ characterName, quest }: MessageOf<"questDetails">, codec: Codec): Packet {
  const { id, name, description, type, category, deletable, shareable, endsAtMs } = quest;
  return codec.encode(questJournalReply, {
    ...{ name, description, type, questId: id, zone: category, playerCrc: nameHash(characterName) },
    ...{ ...levelsOf(quest), ...dateOf(quest.sinceMs), unknown2b: 4, unknown8: [0, 1], bullets: 1 },
    completeHeader: "To complete this quest, I must do the following tasks:",
    ...(!isClassic(codec) && { deletable, shareable }),
    ...(endsAtMs !== undefined && { timeStamp: Math.ceil(endsAtMs / 1000), unknown: [0, 0, 0, 0, 1] }),
    ...bodyFields(quest, codec),
  });
}

/** Both requests start with the quest's id, whatever follows it. */
const inspection = (body: Buffer) =>
  body.length < 4 ? undefined : ({ type: "inspectQuest", questId: body.readUInt32LE(0) } as const);

export const questsWire = defineWire({
  encode: {
    journal: journalPacket,
    questDetails: detailsPacket,
    questOffer: ({ quest, description, rewards }, codec) =>
      codec.encode(offerQuest, {
        ...rewardFields(codec, rewards),
        ...{ description, title: quest.name, level: quest.level, encounterLevel: quest.difficulty },
        ...{ questDifficulty: ARROW_COLORS[quest.con], unknown: isClassic(codec) ? [5] : [], unknown4b: 1 },
        acceptCommand: `q_accept_pending_quest ${quest.id}`,
        declineCommand: `q_deny_pending_quest ${quest.id}`,
      }),
  },
  decode: {
    OP_QuestJournalOpenMsg: inspection,
    OP_QuestJournalInspectMsg: inspection,
    OP_QuestJournalSetVisibleMsg(body, { codec }) {
      const { questId, visible } = codec.read(questJournalVisible, body);
      return { type: "hideQuest", questId, hidden: visible !== 1 };
    },
    OP_QuestJournalWaypointMsg(body, { codec }) {
      const { questId, questList } = codec.read(questJournalWaypoint, body);
      const listed = questList
        .slice(0, MAX_TRACKED_AT_ONCE)
        .map((entry) => ({ questId: entry.questId, tracked: entry.questTracked === 1 }));
      return { type: "trackQuests", quests: isClassic(codec) ? [{ questId }] : listed };
    },
  },
});
