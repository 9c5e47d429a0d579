import { createCodecs } from "@shardwright/codec";
import {
  offerQuest,
  questJournalReply,
  questJournalUpdate,
  questJournalWaypoint,
} from "@shardwright/schema/layouts/quests";
import { clientVersions, dialects } from "@shardwright/schema/opcodes";
import { hasShared, readRecording } from "@shardwright/schema/testing/recordings";
import { expect, test } from "vitest";
import { questsWire } from "./quests.ts";

const codecs = createCodecs(dialects);
const rewards = { coin: 0, maxCoin: 0, status: 0, items: [], choices: [], factions: [] };

test.skipIf(!hasShared).each(clientVersions)(
  "client %i is offered and given a quest as EQ2Emu does it (needs ../shared)",
  (version) => {
    const codec = codecs(version);
    const recording = readRecording(version).filter(({ player }) => player === "bob");
    const theirs = (layout) => recording.findLast(({ name }) => name === layout.opcode).body;
    const ours = (message) => {
      const { opcode, body } = questsWire.encode[message.type](message, codec);
      return codec.unwrap(opcode, body).body;
    };
    const {
      questId: id,
      name,
      description,
      year,
      month,
      day,
      taskGroupList,
    } = codec.read(questJournalReply, theirs(questJournalReply));
    const characterName = codec.read(questJournalUpdate, theirs(questJournalUpdate)).playerName;
    const groups = taskGroupList.map(({ taskGroup, taskList }) => ({
      text: taskGroup,
      tasks: taskList.map(({ task }) => ({ text: task, icon: 11, progress: 0, needed: 1 })),
    }));
    const quest = {
      ...{
        id,
        name,
        description,
        groups,
        rewards,
        type: "Hallmark",
        category: "Queen's Colony",
        level: 1,
        difficulty: 0,
      },
      ...{
        con: "white",
        standing: "active",
        sinceMs: Date.UTC(2000 + year, month - 1, day),
        tracked: true,
        deletable: true,
      },
    };
    expect(ours({ type: "questOffer", quest, description, rewards })).toEqual(theirs(offerQuest));
    expect(ours({ type: "questDetails", characterName, quest })).toEqual(theirs(questJournalReply));

    // EQ2Emu files a new quest under its type until the next list; we name its category from the start.
    const line = (body) => {
      const { questZonesList, numQuestZones, ...values } = codec.read(questJournalUpdate, body);
      return { ...values, questsList: values.questsList.map(({ zoneId, ...rest }) => rest) };
    };
    const journal = { type: "journal", characterName, lines: [quest], cause: "accepted", held: 1, capacity: 75 };
    expect(line(ours(journal))).toEqual(line(theirs(questJournalUpdate)));
  },
);

test("a classic client switches tracking over, and a later one sets it", () => {
  const track = (codec) =>
    questsWire.decode.OP_QuestJournalWaypointMsg(
      codec.write(questJournalWaypoint, { questId: 7, questList: [{ questId: 7, questTracked: 1 }] }),
      { codec },
    ).quests;
  expect([561, 60114].map(codecs).map(track)).toEqual([[{ questId: 7 }], [{ questId: 7, tracked: true }]]);
});
