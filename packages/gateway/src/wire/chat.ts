import { availWorldChannels, chatRelationship, languages } from "@shardwright/schema/layouts/chat";
import { defineWire } from "./define.ts";

const RELATIONSHIPS = { friends: 0, ignored: 2 };

export const chatWire = defineWire({
  encode: {
    languages: ({ known, speaking }, codec) =>
      codec.encode(languages, { languageList: known.map((languageId) => ({ languageId })), currentLanguage: speaking }),
    availableChannels: ({ names }, codec) =>
      codec.encode(availWorldChannels, { channelList: names.map((channelName) => ({ channelName })) }),
  },
  encodeEach: {
    relationships: ({ list, people }, { codec, accountId }) =>
      codec.encode(chatRelationship, {
        accountId,
        type: RELATIONSHIPS[list],
        nameList: people.map(({ name, zone }) => ({ name, location: zone })),
      }),
  },
});
