import { BroadcastChannel } from "node:worker_threads";
import { pack } from "@shardwright/codec";
import * as layouts from "@shardwright/schema/layouts/index";
import { UserError } from "@shardwright/schema/user-error";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startGateway } from "./gateway.ts";
import { startHarness } from "./testing/harness.ts";
import { until } from "./testing/raw-client.ts";

let harness;
beforeAll(async () => {
  harness = await startHarness({ workers: 2 });
});
afterAll(() => harness.stop());

const text = (line) => ({ type: "text", tone: "info", text: line });
const heard = async (client) => (await client.read(layouts.displayText)).text;
const requestOf = async (client) =>
  (await harness.input((input) => input.kind === "request" && input.session === client.id)).request;
const dropped = async (cause) => (await harness.gateway.stats()).dropped[cause] ?? 0;
const command = (client, place, rest) =>
  client.send(
    client.codec.packet("OP_RemoteCmdMsg", Buffer.from([place, 0, rest.length, 0, ...Buffer.from(rest, "latin1")])),
  );

test("one broadcast reaches every version on every worker, and only its recipients", async () => {
  const clients = [await harness.enter(546, 0), await harness.enter(561, 1), await harness.enter(60114, 1)];
  const other = await harness.enter(561, 1);
  const line = "Grüße! ".repeat(500);
  harness.send(
    clients.map(({ id }) => id),
    text(line),
  );
  harness.send([other.id], text("yours"));
  expect(await Promise.all([...clients, other].map(heard))).toEqual([line, line, line, "yours"]);
});

test("a command is named by the list that its client was sent", async () => {
  const client = await harness.enter();
  harness.send([client.id], { type: "commandList", names: ["say", "who"] });
  expect((await client.take("OP_SetRemoteCmdsMsg")).toString("latin1")).toBe("\x02\x00\x03say\x03who\x00");
  command(client, 1, "café");
  command(client, 9, "");
  expect(await requestOf(client)).toEqual({ type: "command", name: "who", rest: "café" });
  expect(await requestOf(client)).toEqual({ type: "command", name: "#9", rest: "" });
});

test("a code works once, and a guess not at all", async () => {
  const ticket = harness.lobby.issue(7, 700);
  const replyTo = async (shown) => {
    const client = harness.dial(ticket.port);
    client.showTicket(shown);
    return (await client.take("OP_LoginReplyMsg"))[0];
  };
  expect(await replyTo({ ...ticket, code: 0xbad })).toBe(1);
  harness.dial(ticket.port).showTicket(ticket);
  await harness.input((input) => input.accountId === 7);
  expect(await replyTo(ticket)).toBe(1);
  expect(harness.inputs.filter((input) => input.accountId === 7)).toEqual([]);
});

test("bad datagrams, and messages before login, are dropped and counted", async () => {
  const client = await harness.enter();
  client.sendDatagram(Buffer.from([0, 9, 0, 2, 1, 2, 3, 0, 0]));
  command(harness.dial(harness.gateway.worldPorts[0]), 0, "hello");
  await until(async () => (await dropped("checksum")) > 0 && (await dropped("beforeLogin")) > 0);
  harness.send([client.id], text("still here"));
  expect(await heard(client)).toBe("still here");
  expect(harness.inputs.filter((input) => input.kind === "request")).toEqual([]);
});

test("a position that is not finite never reaches the tick", async () => {
  const client = await harness.enter();
  let previous = Buffer.alloc(152);
  for (const x of [Number.NaN, Number.POSITIVE_INFINITY, 3e38, 12.5]) {
    const state = Buffer.alloc(152);
    state.writeFloatLE(x, 116);
    client.send(client.codec.packet("OP_PredictionUpdateMsg", Buffer.concat([Buffer.alloc(9), pack(state, previous)])));
    previous = state;
  }
  expect(await requestOf(client)).toMatchObject({ type: "move", x: 12.5 });
});

test("an unserved or unreadable request is counted, logged once, and costs nothing else", async () => {
  const client = await harness.enter();
  const unreadable = await dropped("unreadable");
  for (const name of ["OP_KeymapSaveMsg", "OP_KeymapSaveMsg", "OP_RemoteCmdMsg", "OP_CampAbortedMsg"]) {
    client.send(client.codec.packet(name));
  }
  expect(await requestOf(client)).toEqual({ type: "abortCamp" });
  const stats = await harness.gateway.stats();
  expect([stats.unserved.OP_KeymapSaveMsg, stats.dropped.unreadable]).toEqual([2, unreadable + 1]);
  expect(harness.lines.filter((line) => line.includes("OP_KeymapSaveMsg"))).toHaveLength(1);
  expect(stats.sessions.find(({ session }) => session === client.id)).toMatchObject({
    clientVersion: 546,
    address: "127.0.0.1",
  });
});

test("a client that floods is slowed, and loses nothing", async () => {
  const client = await harness.enter();
  const lines = Array.from({ length: 1300 }, (_, number) => `${number}`);
  for (const line of lines) command(client, 0, line);
  await harness.input((input) => input.request?.rest === lines.at(-1));
  expect(harness.inputs.splice(0).flatMap((input) => input.request?.rest ?? [])).toEqual(lines.slice(0, -1));
  expect(await dropped("busy")).toBeGreaterThan(0);
});

test("a client that is ready to zone is let go", async () => {
  const client = await harness.enter(60114);
  const ticket = harness.lobby.issue(1, 1);
  harness.send([client.id], { type: "changeZone", ticket });
  expect(await client.read(layouts.zoneChange)).toMatchObject({ key: ticket.code, port: ticket.port });
  client.send(client.codec.packet("OP_ReadyToZoneMsg"));
  await harness.input((input) => input.kind === "disconnected" && input.session === client.id);
  expect(await until(() => client.closedBy)).toBe("remote");
});

test("a tap shows one session's packets by field, without its codes", async () => {
  const [client, other] = [await harness.enter(), await harness.enter()];
  const packets = [];
  const stop = harness.gateway.tap(client.id, (packet) => packets.push(packet));
  harness.send([client.id, other.id], text("tapped"));
  harness.send([client.id], { type: "changeZone", ticket: harness.lobby.issue(1, 1) });
  await until(() => packets.length === 2);
  stop();
  expect(packets).toMatchObject([
    { direction: "out", name: "OP_EqDisplayTextCmd", fields: { text: "tapped" } },
    { name: "OP_ChangeZoneMsg", hex: "", fields: undefined },
  ]);
});

test("a worker that dies is replaced on its port, and costs only its own sessions", async () => {
  const [survivor, victim] = [await harness.enter(546, 0), await harness.enter(546, 1)];
  const channel = new BroadcastChannel("fate");
  channel.postMessage({ index: 1, fate: "crashes" });
  await harness.input((input) => input.kind === "workerReplaced");
  channel.close();
  const gone = harness.inputs.filter((input) => input.kind === "disconnected").map(({ session }) => session);
  expect([gone.includes(victim.id), gone.includes(survivor.id)]).toEqual([true, false]);

  const newcomer = await harness.enter(546, 1);
  expect(newcomer.id).toBeGreaterThan(victim.id);
  harness.send([survivor.id, victim.id, newcomer.id], text("onwards"));
  expect([await heard(survivor), await heard(newcomer)]).toEqual(["onwards", "onwards"]);
  expect((await harness.gateway.stats()).workers.map(({ restarts }) => restarts)).toEqual([0, 1]);
});

test("a worker that hangs never blocks the tick, and is replaced once 72 MiB wait for it", async () => {
  const victim = await harness.enter(546, 1);
  const channel = new BroadcastChannel("fate");
  await new Promise((resolve) => {
    channel.onmessage = resolve;
    channel.postMessage({ index: 1, fate: "hangs" });
  });
  channel.close();
  const mebibyte = text("x".repeat(1 << 20));
  for (let count = 0; count < 73; count++) harness.send([victim.id], mebibyte);
  await harness.input((input) => input.kind === "disconnected" && input.session === victim.id);
  const newcomer = await harness.enter(546, 1);
  harness.send([newcomer.id], text("onwards"));
  expect(await heard(newcomer)).toBe("onwards");
});

test("a port in use is one clear message", async () => {
  const { loginPort } = harness.gateway;
  const error = await startGateway({ ...harness.options, workers: 1, loginPort }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toContain(`UDP port ${loginPort} is already in use`);
});

test("stopping delivers the last words, then disconnects", async () => {
  const own = await startHarness();
  const client = await own.enter();
  own.gateway.wire.send([client.id], { type: "goodbye", reason: "shutdown" });
  await own.gateway.stop();
  expect(await heard(client)).toBe("The server is shutting down.");
  expect(await until(() => client.closedBy)).toBe("remote");
  await own.stop();
});
