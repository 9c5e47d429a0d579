import { crc32 } from "node:zlib";
import { questJournalUpdate } from "@shardwright/schema/layouts/quests";
import { defineWire } from "./define.ts";

const JOURNAL_SIZE = 75;

export const questsWire = defineWire({
  encode: {
    journal: ({ characterName }, codec) =>
      codec.encode(questJournalUpdate, {
        playerName: characterName,
        playerCrc: crc32(characterName),
        maxQuests: JOURNAL_SIZE,
      }),
  },
});
