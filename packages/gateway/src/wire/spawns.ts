import { moveClient } from "@shardwright/schema/layouts/movement";
import { createMirror } from "../spawns/mirror.ts";
import { decodeMove } from "../spawns/movement.ts";
import { isClassic } from "../spawns/versions.ts";
import { defineWire } from "./define.ts";

const ANY_GRID = 0xffffffff;

export const spawnsWire = defineWire({
  feed: (hub) => hub.state(createMirror),
  batchEnded: (hub) => hub.state(createMirror).flush(),
  closed: (client) => client.hub.state(createMirror).dropClient(client),
  encode: {
    // `unknown` makes the client draw its surroundings anew.
    teleport: ({ x, y, z, heading }, codec) =>
      codec.encode(moveClient, { x, y, z, heading: (heading + 180) % 360, unknown: 1, location: ANY_GRID }),
  },
  encodeEach: {
    spawnsAppear({ spawns }, client): undefined {
      const mirror = client.hub.state(createMirror);
      for (const { id, regard } of spawns) mirror.show(client, id, regard);
    },
    spawnsVanish({ spawns }, client): undefined {
      const mirror = client.hub.state(createMirror);
      for (const id of spawns) mirror.hide(client, id);
    },
    regardChanged({ spawn, regard }, client): undefined {
      client.hub.state(createMirror).changeRegard(client, spawn, regard);
    },
    lockChanged({ spawn, lockedOut }, client): undefined {
      client.hub.state(createMirror).changeLock(client, spawn, lockedOut);
    },
    nameplate({ spawn }, client): undefined {
      client.hub.state(createMirror).sendNames(client, spawn);
    },
  },
  decode: {
    OP_PredictionUpdateMsg: (body, client) => (isClassic(client.codec.version) ? decodeMove(body, client) : undefined),
    OP_UpdatePositionMsg: decodeMove,
    OP_UpdateTargetMsg: (body, client) => ({
      type: "target",
      spawn: client.hub.state(createMirror).idAt(client, body.readUInt16LE()) ?? 0,
    }),
  },
});
