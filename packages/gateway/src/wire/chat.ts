import {
  availWorldChannels,
  chatChannelUpdate,
  chatRelationship,
  hearChat,
  languages,
  whoChannelQueryReply,
  whoQueryReply,
} from "@shardwright/schema/layouts/chat";
import type { ChatKind } from "@shardwright/schema/messages/chat";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";

const NOBODY = 0xffffffff;
/** The chat type of each kind: in clients up to 561, and in later ones (CH-15). */
const CHAT_TYPES: Record<ChatKind, readonly [classic: number, later: number]> = {
  say: [8, 8],
  shout: [9, 9],
  emote: [10, 10],
  group: [15, 15],
  tell: [26, 28],
  ooc: [30, 32],
  channel: [32, 34],
};
/** Later clients expect these on a tell. */
const TELL_FIELDS = { unknown2: [0, 1], time: 2 };
/** The action that adds to each list; the next one removes. */
const RELATIONSHIPS = { friends: 0, ignored: 2 };
const WHO = { complete: 2, capped: 3, noTradeskill: 0xff };
const MAX_LISTED_MEMBERS = 255;

export const chatWire = defineWire({
  encode: {
    chat: ({ kind, from, to, spawn, text, language, channel, understood, hidesBubble }, codec) =>
      codec.encode(hearChat, {
        fromSpawnId: spawn ?? NOBODY,
        toSpawnId: NOBODY,
        from,
        to,
        channel: CHAT_TYPES[kind][isClassic(codec) ? 0 : 1],
        language,
        message: text,
        channelName: channel,
        showBubble: !hidesBubble,
        understood,
        ...(kind === "tell" && TELL_FIELDS),
      }),
    languages: ({ known, speaking }, codec) =>
      codec.encode(languages, { languageList: known.map((languageId) => ({ languageId })), currentLanguage: speaking }),
    availableChannels: ({ names }, codec) =>
      codec.encode(availWorldChannels, { channelList: names.map((channelName) => ({ channelName })) }),
    channelMove: ({ channel, move, who }, codec) =>
      codec.encode(chatChannelUpdate, {
        action: (who === undefined ? 0 : 2) + (move === "left" ? 1 : 0),
        channelName: channel,
        playerName: who,
      }),
    channelMembers: ({ channel, names }, codec) =>
      Array.from({ length: Math.ceil(names.length / MAX_LISTED_MEMBERS) }, (_, page) => {
        const listed = names.slice(page * MAX_LISTED_MEMBERS, (page + 1) * MAX_LISTED_MEMBERS);
        const playerList = listed.map((playerName) => ({ playerName }));
        return codec.encode(whoChannelQueryReply, { channelName: channel, playerList });
      }),
  },
  encodeEach: {
    relationships: ({ list, removes, people }, { codec, accountId }) =>
      codec.encode(chatRelationship, {
        accountId,
        type: RELATIONSHIPS[list] + (removes ? 1 : 0),
        nameList: people.map(({ name, zone }) => ({ name, location: zone })),
      }),
    whoResult: ({ rows, isCapped }, { codec, accountId }) =>
      codec.encode(whoQueryReply, {
        accountId,
        unknown: NOBODY,
        response: isCapped ? WHO.capped : WHO.complete,
        displayZone: 1,
        charactersList: rows.map(({ name, level, classId, race, status, zone }) => ({
          charName: name,
          level,
          adminLevel: status >> 4,
          class: classId,
          unknown4: WHO.noTradeskill,
          race,
          zone,
        })),
      }),
  },
});
