// One gateway worker, real loopback sockets, small reliable messages: node test/run.mjs test/bench/transport.ts
// The clients and the tick share the main thread. Build the server first.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { startGateway } from "@shardwright/gateway";
import { connect } from "@shardwright/gateway/testing";
import { silentLogs } from "@shardwright/schema/log";

const CLIENTS = 256;
const SECONDS = 5;
const LINE = { type: "text", tone: "info", text: "A small reliable message." };

/** CPU seconds of the chosen threads, where the system tells them. */
function secondsOf(isChosen) {
  if (!existsSync("/proc/self/task")) return Number.NaN;
  const threads = readdirSync("/proc/self/task").filter((id) => isChosen(Number(id)));
  return (
    threads.reduce((sum, id) => sum + Number.parseInt(readFileSync(`/proc/self/task/${id}/schedstat`, "utf8"), 10), 0) /
    1e9
  );
}

const gateway = await startGateway({
  workerFile: resolve("packages/server/dist/gateway-worker.js"),
  lobby: { redeem: async (accountId) => accountId },
  logs: silentLogs,
  bind: "127.0.0.1",
  loginPort: 0,
  workers: 1,
});

// Each client answers a line with a command, and the tick answers each command with a line.
const clients = Array.from({ length: CLIENTS }, (_, at) => {
  const client = connect(gateway.worldPorts[0], 546);
  const command = client.codec.packet("OP_RemoteCmdMsg", Buffer.from("\0\0\x05\0hello"));
  client.onPacket = ({ name }) => name === "OP_EqDisplayTextCmd" && client.send(command);
  client.showTicket({ accountId: at + 1, code: 1 });
  return client;
});

async function play(seconds) {
  for (const endMs = performance.now() + seconds * 1000; performance.now() < endMs; await nextTurn()) {
    const waiting = [];
    gateway.drain(({ session }) => waiting.push(session));
    gateway.wire.send(waiting, LINE);
    gateway.wire.flush();
  }
  const { sessions } = await gateway.stats();
  const sum = (figure) => sessions.reduce((total, session) => total + session[figure], 0);
  const datagrams = sum("datagramsIn") + sum("datagramsOut");
  const cpu = {
    cpu: secondsOf((thread) => thread !== process.pid),
    ownCpu: secondsOf((thread) => thread === process.pid),
  };
  return { datagrams, resends: sum("resends"), seconds: performance.now() / 1000, ...cpu };
}

/** The same exchange with nothing but Node's sockets: a thread that sends each datagram back. */
async function measureFloor() {
  const echo = `
    const socket = require("node:dgram").createSocket({ type: "udp4", lookup: (address, _, done) => done(null, address, 4) });
    socket.on("message", (datagram, from) => socket.send(datagram, from.port, from.address));
    socket.bind(0, "127.0.0.1", () => require("node:worker_threads").parentPort.postMessage(socket.address().port));`;
  const thread = new Worker(echo, { eval: true });
  const [port] = await once(thread, "message");
  let datagrams = 0;
  const sockets = Array.from({ length: CLIENTS }, () => {
    const socket = createSocket({ type: "udp4" }).on("message", (datagram) => {
      datagrams += 2;
      socket.send(datagram);
    });
    socket.connect(port, "127.0.0.1", () => socket.send(LINE.text));
    return socket;
  });
  await sleep(1000);
  datagrams = 0;
  await sleep(SECONDS * 1000);
  for (const socket of sockets) socket.close();
  await thread.terminate();
  return Math.round(datagrams / SECONDS);
}

const before = await play(2);
const after = await play(SECONDS);
const gained = (figure) => after[figure] - before[figure];
const per = (figure) => Math.round(gained("datagrams") / gained(figure));
const cores = (figure) => (gained(figure) / gained("seconds")).toFixed(2);
console.log(
  `${per("seconds")} datagrams a second, in and out, with ${CLIENTS} clients and ${gained("resends")} resends`,
);
console.log(`The worker took ${cores("cpu")} cores, which is ${per("cpu")} datagrams for each second of its CPU`);
console.log(`The clients and the tick took ${cores("ownCpu")} cores`);
await gateway.stop();
for (const client of clients) client.session.abort();
console.log(`A bare echo of the same, with no protocol, manages ${await measureFloor()} datagrams a second`);
