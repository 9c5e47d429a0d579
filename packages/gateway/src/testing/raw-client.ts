import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { setTimeout as sleep } from "node:timers/promises";
import { Codec, createCodecs } from "@shardwright/codec";
import { Flusher } from "@shardwright/engine";
import { loginByNumRequest, loginRequest } from "@shardwright/schema/layouts/login";
import { dialects } from "@shardwright/schema/opcodes";
import { Session } from "@shardwright/transport";
import { Greeting } from "../greeting.ts";

export async function until(look) {
  for (const endMs = Date.now() + 30_000; Date.now() < endMs; await sleep(2)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`never came true: ${look}`);
}

/** A loopback session that knows nothing of the game, and sends whatever it is given. */
export function connect(port, version) {
  const codec = createCodecs(dialects)(version) ?? new Codec(version, dialects[0]);
  const socket = createSocket({ type: "udp4", lookup: (address, _options, done) => done(null, address, 4) });
  const flusher = new Flusher((nowMs) => session.flush(nowMs));
  const session = new Session(
    { random: () => randomInt(2 ** 32) },
    {
      transmit: (datagram) => socket.send(datagram, port, "127.0.0.1"),
      message: (opcode, body) => client.onPacket(codec.unwrap(opcode, body)),
      closed(reason) {
        client.closedBy = reason;
        flusher.stop();
        setImmediate(() => socket.close());
      },
    },
    performance.now(),
  );
  socket.on("message", (datagram) => {
    session.receive(datagram, performance.now());
    flusher.soon();
  });
  socket.bind(0, "127.0.0.1");

  const client = {
    codec,
    session,
    inbox: [],
    closedBy: undefined,
    onPacket: (packet) => client.inbox.push(packet),
    sendDatagram: (datagram) => socket.send(datagram, port, "127.0.0.1"),
    send({ opcode, body }) {
      session.send(opcode, body);
      flusher.soon();
    },
    logIn: (username, password) =>
      client.send({ opcode: Greeting.login, body: codec.write(loginRequest, { username, password, version }) }),
    showTicket: ({ accountId, code }) =>
      client.send({
        opcode: Greeting.loginByCode,
        body: codec.write(loginByNumRequest, { accountId, accessCode: code, version }),
      }),
    /** Takes the body of the first packet of that name, once it has come. */
    take: (name) =>
      until(() => {
        const at = client.inbox.findIndex((packet) => packet.name === name);
        return at >= 0 && client.inbox.splice(at, 1)[0].body;
      }),
    read: async (layout) => codec.read(layout, await client.take(codec.opcodeNameOf(layout))),
  };
  return client;
}
