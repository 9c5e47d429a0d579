import { codecFor, createBot } from "@shardwright/bot";
import { Mirror } from "@shardwright/gateway/testing";

const codecs = new Map([546, 561, 60114].map((version) => [version, codecFor(version)]));

export const poseAt = (x = 0, z = 0, rest = {}) => ({
  ...{ x, y: 0, z, heading: 0, pitch: 0, roll: 0, gridId: 0, speed: 0, toX: x, toY: 0, toZ: z, motion: 0 },
  ...rest,
});

/** A worker's mirror of spawns on a hand-wound clock, with clients that have no socket. */
export function createStage() {
  const stage = {
    nowMs: 1000,
    mirror: new Mirror(() => stage.nowMs),
    /** Update packets assembled, each for one or more clients. */
    assembled: 0,
    advance(ms = 50) {
      stage.nowMs += ms;
      stage.mirror.flush();
    },
    /** One that `watches` decodes what it gets into `view`, as the bot does. */
    client(version = 546, watches = true) {
      const codec = codecs.get(version);
      const client = {
        codec,
        hub,
        backlogBytes: 0,
        bytes: 0,
        got: [],
        view: watches ? createBot({ port: 0, version: codec }).view : undefined,
        send({ opcode, body }) {
          client.bytes += body.length;
          if (!watches) return;
          const message = codec.unwrap(opcode, Buffer.from(body));
          client.got.push(message);
          client.view.apply(message.name, message.body);
        },
      };
      return client;
    },
  };
  const hub = {
    broadcast(clients, packet) {
      stage.assembled++;
      for (const client of clients) client.send(packet);
    },
  };
  return stage;
}
