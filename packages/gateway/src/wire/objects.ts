import { playSound, playSound3d } from "@shardwright/schema/layouts/dialogue";
import { entityVerbsRequest, entityVerbsResponse, entityVerbsVerb } from "@shardwright/schema/layouts/verbs";
import { teleportDestination, teleportList } from "@shardwright/schema/layouts/zone";
import { defineWire } from "./define.ts";

/** A placed sound's volume, and the distances between which it fades. */
const FALLOFF = { unknown1: 1, unknown2: 2.5, unknown3: 15 };
/** A destination's id on the wire is never 0. */
const FIRST_CHOICE = 1;

export const objectsWire = defineWire({
  encode: {
    verbs: ({ spawn, verbs }, codec) =>
      codec.encode(entityVerbsResponse, {
        spawnId: spawn,
        verbsList: verbs.map(({ label, command, distance, errorText }) => ({
          command,
          distance,
          displayText: label,
          displayError: errorText ? 1 : 0,
          error: errorText,
        })),
      }),
    travelMenu: ({ spawn, map, choices }, codec) =>
      codec.encode(teleportList, {
        spawnId: spawn,
        mapName: map,
        destinationList: choices.map(({ name, ...choice }, at) => ({
          ...choice,
          uniqueId: FIRST_CHOICE + at,
          displayName: name,
          zoneName: name,
          zoneFileName: name,
        })),
      }),
    sound: ({ file, at }, codec) =>
      at ? codec.encode(playSound3d, { name: file, ...at, ...FALLOFF }) : codec.encode(playSound, { name: file }),
  },
  decode: {
    OP_EntityVerbsRequestMsg: (body, { codec }) => ({
      type: "listVerbs",
      spawn: codec.read(entityVerbsRequest, body).spawnId,
    }),
    OP_EntityVerbsVerbMsg(body, { codec }) {
      const { spawnId, command } = codec.read(entityVerbsVerb, body);
      return { type: "useVerb", spawn: spawnId, verb: command };
    },
    OP_SelectZoneTeleporterDestinatio(body, { codec }) {
      const { spawnId, uniqueId } = codec.read(teleportDestination, body);
      return { type: "chooseDestination", spawn: spawnId, choice: uniqueId - FIRST_CHOICE };
    },
  },
});
