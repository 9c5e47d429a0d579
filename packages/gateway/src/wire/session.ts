import { isDeepStrictEqual } from "node:util";
import type { Codec, Packet } from "@shardwright/codec";
import { displayText, onScreenText } from "@shardwright/schema/layouts/index";
import { camp, fogInit, requestCamp, zoneChange } from "@shardwright/schema/layouts/zone";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { TextTone } from "@shardwright/schema/messages/session";
import { addressFor } from "../peer.ts";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";

/** The chat channel for each tone: in clients up to 561, and in later ones. */
const CHANNELS: Record<TextTone, readonly [classic: number, later: number]> = {
  info: [5, 5],
  refusal: [3, 3],
  narrative: [12, 12],
  reward: [34, 36],
  combat: [55, 59],
  loot: [75, 89],
  broadcast: [77, 92],
};

const FAREWELLS: Partial<Record<MessageOf<"goodbye">["reason"], string>> = {
  replaced: "Your account has logged in from somewhere else.",
  kicked: "You have been removed from the world.",
  shutdown: "The server is shutting down.",
  failed: "The server could not keep you in the world. Please log in again.",
};

const createSessionState = () => ({ commands: [] as readonly string[], isChangingZone: false });

/** Clients are sent the same list, and share one copy of it. */
const createLatestCommands = () => ({ names: [] as readonly string[] });

const textPacket = (codec: Codec, tone: TextTone, text: string): Packet =>
  codec.encode(displayText, { color: CHANNELS[tone][isClassic(codec) ? 0 : 1], text, unknown02: 0xff });

function commandListBody(names: readonly string[]): Buffer {
  const body = Buffer.alloc(names.reduce((bytes, name) => bytes + 1 + Math.min(name.length, 255), 3));
  let at = body.writeUInt16LE(names.length);
  for (const name of names) {
    const length = body.write(name, at + 1, Math.min(name.length, 255), "latin1");
    at = body.writeUInt8(length, at) + length;
  }
  return body;
}

export const sessionWire = defineWire({
  encode: {
    commandList: ({ names }, codec) => codec.packet("OP_SetRemoteCmdsMsg", commandListBody(names)),
    text: ({ tone, text }, codec) => textPacket(codec, tone, text),
    popup: ({ text, seconds = 5, color: [red, green, blue] = [255, 255, 255] }, codec) =>
      codec.encode(onScreenText, {
        unknown: 10,
        text,
        messageType: "ui_harvested_normal",
        size: seconds,
        red,
        green,
        blue,
      }),
    campStarted: ({ seconds, toDesktop }, codec) =>
      codec.encode(camp, {
        seconds,
        campDesktop: toDesktop,
        campCharSelect: !toDesktop,
        charName: toDesktop ? "" : " ",
      }),
    campAborted: (_message, codec) => codec.packet("OP_CampAbortedMsg"),
  },
  encodeEach: {
    commandList({ names }, client) {
      const latest = client.hub.state(createLatestCommands);
      if (!isDeepStrictEqual(latest.names, names)) latest.names = names;
      client.state(createSessionState).commands = latest.names;
      return undefined;
    },
    changeZone({ ticket }, client) {
      client.state(createSessionState).isChangingZone = true;
      const { accountId, code, port } = ticket;
      return client.codec.encode(zoneChange, {
        accountId,
        key: code,
        ipAddress: addressFor(ticket, client.address),
        port,
      });
    },
    goodbye({ reason }, client) {
      const farewell = FAREWELLS[reason];
      if (farewell) client.send(textPacket(client.codec, "broadcast", farewell));
      client.close();
      return undefined;
    },
  },
  decode: {
    OP_RemoteCmdMsg(body, client) {
      const place = body.readUInt16LE(0);
      const rest = body.length < 4 ? "" : body.toString("latin1", 4, 4 + body.readUInt16LE(2));
      return { type: "command", name: client.state(createSessionState).commands[place] ?? `#${place}`, rest };
    },
    OP_RequestCampMsg(body, client) {
      const { quit, campDesktop } = client.codec.read(requestCamp, body);
      if (!quit || !campDesktop) return { type: "command", name: "camp", rest: campDesktop ? "desktop" : "" };
      client.send(client.codec.encode(camp, { campDesktop }));
      return { type: "quit" };
    },
    OP_CampAbortedMsg: () => ({ type: "abortCamp" }),
    // The client opens its next session only once this one has been ended.
    OP_ReadyToZoneMsg(_body, client) {
      if (client.state(createSessionState).isChangingZone) client.close();
      return undefined;
    },
    // The client waits for an answer; one without maps leaves it to draw its own.
    OP_MapRequest(_body, client) {
      client.send(client.codec.encode(fogInit, { unknown1: 1, unknown3: 1 }));
      return undefined;
    },
    OP_SendLatestRequestMsg(_body, client) {
      if (client.codec.version < 60085) client.send(client.codec.packet("OP_ClearDataMsg", Buffer.of(1)));
      return undefined;
    },
  },
});
