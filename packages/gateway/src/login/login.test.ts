import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import * as layouts from "@shardwright/schema/layouts/index";
import { look } from "@shardwright/schema/look";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { addressFor } from "../peer.ts";
import { PASSWORD, startHarness } from "../testing/harness.ts";
import { until } from "../testing/raw-client.ts";
import { characterListPacket } from "./character-list.ts";

let harness;
beforeAll(async () => {
  harness = await startHarness({ logsPackets: true });
  harness.gateway.drain(() => {});
});
afterAll(() => harness.stop());

async function logIn(version, account) {
  const client = harness.dial(harness.gateway.loginPort, version);
  client.logIn(account, PASSWORD);
  client.send(client.codec.packet("OP_AllWSDescRequestMsg"));
  return Object.assign(client, { rows: await rowsOf(client) });
}

async function rowsOf(client) {
  const body = await client.take("OP_AllCharactersDescReplyMsg");
  let at = 1;
  return Array.from({ length: body[0] }, () => {
    const { values, end } = client.codec.readAt(layouts.charSelectProfile, body, at);
    at = end;
    return values;
  });
}

describe.each([546, 561, 60114])("client %i", (version) => {
  const recording = new URL(`../../../../../shared/recordings/tour-${version}.jsonl.gz`, import.meta.url);
  const account = "a".repeat(version % 100);

  test("creates, lists, plays and deletes a character", async () => {
    const client = await logIn(version, account);
    const { codec } = client;
    const name = `Ann${version}`;
    const choices = { name, race: 9, class: 3, raceFile: "human", skinColor: [1, 0.2, 7], nose: [-0.5, 0, Number.NaN] };
    client.send(codec.encode(layouts.createCharacter, choices));
    expect(await client.read(layouts.createCharacterReply)).toMatchObject({ response: 1, name });
    const [row] = await rowsOf(client);
    expect(row).toMatchObject({ name, race: 9, class: 3, skinColor: [255, 51, 255], noseType: [-50, 0, 0] });
    expect(harness.lobby.drafts.at(-1).modelFiles).toEqual({ classic: { model: "human" }, soga: {} });
    expect(look.safeParse(harness.lobby.drafts.at(-1).look).error).toBeUndefined();

    if (version > 561) client.send(codec.encode(layouts.playRequest, { charId: row.charid }));
    const ticket = await client.read(layouts.playResponse);
    expect(ticket).toMatchObject({ response: 1, server: "127.0.0.1", port: harness.gateway.worldPorts[0] });
    harness.dial(ticket.port, version).showTicket({ accountId: ticket.accountId, code: ticket.accessCode });
    expect(await harness.input((input) => input.characterId === row.charid)).toMatchObject({ clientVersion: version });

    client.send(codec.encode(layouts.createCharacter, choices));
    expect((await client.read(layouts.createCharacterReply)).response).toBe(13);

    const stranger = await logIn(version, "stranger");
    stranger.send(codec.encode(layouts.playRequest, { charId: row.charid }));
    stranger.send(codec.encode(layouts.deleteCharacterRequest, { charId: row.charid, name }));
    expect(await stranger.read(layouts.playResponse)).toMatchObject({ response: 6, accessCode: 0 });
    expect((await stranger.read(layouts.deleteCharacterResponse)).response).toBe(0);

    client.send(codec.encode(layouts.deleteCharacterRequest, { charId: row.charid, name }));
    expect((await client.read(layouts.deleteCharacterResponse)).response).toBe(1);
    expect((await rowsOf(client)).map((left) => left.name)).toEqual(version <= 561 ? ["(deleted)"] : []);
  });

  test.skipIf(!existsSync(recording))("gets the bytes that EQ2Emu sends (needs ../shared)", async () => {
    const entries = gunzipSync(readFileSync(recording))
      .toString()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const theirs = (name, player = "ann") =>
      entries.filter((entry) => entry.player === player && (entry.got ?? entry.sent) === name).map(({ hex }) => hex);
    const client = harness.dial(harness.gateway.loginPort, version);
    const { codec } = client;
    const ours = async (name, from = client) => (await from.take(name)).toString("hex");

    client.send(codec.packet("OP_LoginRequestMsg", Buffer.from(theirs("OP_LoginRequestMsg")[0], "hex")));
    client.send(codec.packet("OP_AllWSDescRequestMsg"));
    const replies = [await ours("OP_LoginReplyMsg"), await ours("OP_LoginReplyMsg")];
    const player = await harness.enter(version);
    harness.gateway.wire.send([player.id], { type: "admitted" });
    harness.gateway.wire.flush();
    replies.push(await ours("OP_LoginReplyMsg", player));
    expect(replies).toEqual(theirs("OP_LoginReplyMsg").slice(0, 3));

    const worlds = codec.read(layouts.worldList, Buffer.from(theirs("OP_WorldListMsg")[0], "hex"));
    expect((await client.read(layouts.worldList)).worldList).toEqual([{ ...worlds.worldList[0], numPlayers: 6 }]);

    expect(await ours("OP_WorldStatusChangeMsg")).toBe(theirs("OP_WorldStatusChangeMsg")[0]);

    const guest = harness.dial(harness.gateway.loginPort, version);
    guest.logIn("guest", "wrong");
    expect(await ours("OP_LoginReplyMsg", guest)).toBe(theirs("OP_LoginReplyMsg", "guest")[0]);

    const list = Buffer.from(theirs("OP_AllCharactersDescReplyMsg")[1], "hex");
    const { values: row, end } = codec.readAt(layouts.charSelectProfile, list, 1);
    const summary = {
      ...{ id: row.charid, name: row.name, race: 9, classId: 3, gender: 1, level: 1, look: { model: row.raceType } },
      ...{ zone: { name: "", file: "", description: "" }, createdAtMs: row.createdDate * 1000, playedAtMs: 0 },
    };
    const packet = characterListPacket(codec, list.readUInt32LE(end), await harness.lobby.world(), [summary]);
    expect(packet.body.toString("hex")).toBe(list.toString("hex"));
  });
});

test.each([283, 57048])("client %i is told that its version is wrong", async (version) => {
  const client = harness.dial(harness.gateway.loginPort, version);
  client.logIn("ann", PASSWORD);
  expect((await client.take("OP_LoginReplyMsg"))[0]).toBe(6);
});

test("a session gets one try at a password, and nothing without it", async () => {
  const client = harness.dial(harness.gateway.loginPort);
  client.send(client.codec.packet("OP_AllWSDescRequestMsg"));
  client.logIn("ann", "wrong");
  client.logIn("ann", PASSWORD);
  await until(() => client.closedBy);
  expect(client.inbox.map(({ name, body }) => [name, body[0]])).toEqual([["OP_LoginReplyMsg", 1]]);
});

test("LG-6: the packet log gives direction, name and hex, but no password or code", async () => {
  const client = await logIn(546, "logged");
  client.send(client.codec.encode(layouts.playRequest, {}));
  await until(() => harness.lines.includes("out OP_PlayCharacterReplyMsg"));
  expect(harness.lines).toContain("in OP_LoginRequestMsg");
  expect(harness.lines).toContainEqual(expect.stringMatching(/^out OP_WorldListMsg 0101/));
  expect(harness.lines.join()).not.toContain(Buffer.from(PASSWORD).toString("hex"));
});

test("500 clients that log in at the same moment all get in", async () => {
  const clients = Array.from({ length: 500 }, () => harness.dial(harness.gateway.loginPort));
  for (const client of clients) client.logIn("crowd", PASSWORD);
  await until(() => clients.every(({ inbox }) => inbox.length > 0));
  expect(clients.filter(({ inbox }) => inbox[0].body[0] === 0)).toHaveLength(500);
});

test("only private peers are given the LAN address", () => {
  const ticket = { address: "public", lanAddress: "lan" };
  const peers = ["10.1.2.3", "172.31.0.1", "192.168.1.1", "172.32.0.1", "100.1.1.1"];
  expect(peers.map((peer) => addressFor(ticket, peer))).toEqual(["lan", "lan", "lan", "public", "public"]);
  expect(addressFor({ address: "public" }, "10.1.2.3")).toBe("public");
});
