import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { setTimeout as sleep } from "node:timers/promises";
import { createBot } from "@shardwright/bot";
import { createRandom } from "@shardwright/engine";
import { hearChat } from "@shardwright/schema/layouts/chat";
import { spread, withOwnServer } from "./own-server.ts";

const BURST = 200;
const BURST_MS = 20;
const CHAT_MS = 500;
const QUIET_SECONDS = 5;
/** The collector's own swing is of this order. */
const MOST_GROWTH_MIB = 32;
const MOST_MEDIAN_DELAY_MS = 100;

/** Noise, noise behind each of the session's opcodes, and session requests that are never followed up. */
function badDatagrams(random) {
  const noise = (length) => Buffer.from(Array.from({ length }, () => random.integer(0, 255)));
  return Array.from({ length: 3000 }, (_, index) => {
    if (index % 3 === 0) return noise(random.integer(1, 1400));
    if (index % 3 === 1) return Buffer.concat([Buffer.of(0, random.integer(0, 0x20)), noise(random.integer(0, 510))]);
    return Buffer.concat([Buffer.of(0, 1, 0, 0, 0, 2), noise(4), Buffer.of(0, 0, 2, 0)]);
  });
}

async function timeChat(bot, seconds) {
  const times = [];
  for (const endMs = performance.now() + seconds * 1000; performance.now() < endMs; await sleep(CHAT_MS)) {
    const [saidMs, message] = [performance.now(), `Line ${times.length}`];
    bot.command(`/say ${message}`);
    await bot.expect(hearChat, (line) => line.message === message);
    times.push(performance.now() - saidMs);
  }
  return times;
}

/** Sends up to 10,000 bad datagrams a second to both ports of a server of its own, while a player chats. */
export const flood = ({ seconds, seed }) =>
  withOwnServer(async ({ port, residentMiB, cpuMs }) => {
    const bot = createBot({ port });
    await bot.login("talker", "correct horse");
    await bot.lobby.create({ name: "Talker" });
    const ports = [port, (await bot.lobby.ticketFor("Talker")).port];
    await bot.play("Talker");
    const random = createRandom(seed);
    const datagrams = badDatagrams(random);
    const quietMs = spread(await timeChat(bot, QUIET_SECONDS));
    const memoryMiB = { before: residentMiB() };
    const cpuBeforeMs = cpuMs();
    const traffic = { datagrams: 0, bytesSent: 0, bytesAnswered: 0 };

    // Each burst comes from a new port, and so is a new peer to the server.
    const timer = setInterval(() => {
      const socket = createSocket("udp4").on("error", () => {});
      socket.on("message", (reply) => {
        traffic.bytesAnswered += reply.length;
      });
      for (let sent = 0; sent < BURST; sent++) {
        const datagram = random.pick(datagrams);
        socket.send(datagram, random.pick(ports), "127.0.0.1");
        traffic.datagrams++;
        traffic.bytesSent += datagram.length;
      }
      setTimeout(() => socket.close(), 1000);
    }, BURST_MS);
    try {
      const times = await timeChat(bot, seconds / 2);
      memoryMiB.halfway = residentMiB();
      const floodedMs = spread([...times, ...(await timeChat(bot, seconds / 2))]);
      memoryMiB.after = residentMiB();
      const serverCpuMs = cpuMs() - cpuBeforeMs;
      await bot.enter("Newcomer");
      const figures = { ...traffic, serverCpuMs, chatMs: { quiet: quietMs, flooded: floodedMs }, memoryMiB };
      assert(memoryMiB.after - memoryMiB.halfway < MOST_GROWTH_MIB, `Memory grew: ${JSON.stringify(figures)}`);
      assert(floodedMs.median - quietMs.median < MOST_MEDIAN_DELAY_MS, `Chat was slow: ${JSON.stringify(figures)}`);
      return figures;
    } finally {
      clearInterval(timer);
      await bot.drop();
    }
  });
