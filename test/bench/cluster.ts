// What a cluster costs in CPU, for each thing that it does: node test/run.mjs test/bench/cluster.ts
// It starts its own NATS and PostgreSQL, and reads their CPU from /proc, so it needs Linux.
import { readdirSync, readFileSync } from "node:fs";
import { joinCluster } from "@shardwright/cluster";
import { startNats } from "@shardwright/cluster/testing";
import { silentLogs } from "@shardwright/schema/log";
import { createAccount, createCharacter } from "@shardwright/schema/services/accounts";
import { eventNumbered, peerHeard } from "@shardwright/schema/services/cluster";
import { placeZone, renewLease, takeLease } from "@shardwright/schema/services/leases";
import { loadCharacter, saveBatch } from "@shardwright/schema/services/storage";
import { loadConfig } from "@shardwright/server";
import { openStore } from "@shardwright/store";
import { startPostgres } from "@shardwright/store/testing";
import { recap } from "@shardwright/systems/cluster/hearing";
import { createWorlds } from "@shardwright/systems/cluster/testing/worlds";

const [PROCESSES, ZONES_EACH, PLAYERS_EACH, EVENTS_PER_TICK, PER_SAVE] = [25, 40, 2000, 10, 100];

const [nats, postgres] = await Promise.all([startNats(), startPostgres()]);
const database = await postgres.createDatabase();
const workerFile = new URL("../../packages/server/dist/store-worker.js", import.meta.url).pathname;
const store = await openStore({ ...loadConfig({ database }), workerFile });

const microsOf = (pid) =>
  readdirSync(`/proc/${pid}/task`).reduce(
    (sum, task) => sum + Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10) / 1000,
    0,
  );

async function cpu() {
  const { rows } = await postgres.run(
    database,
    "select pid from pg_stat_activity where application_name = 'shardwright'",
  );
  const { user, system } = process.cpuUsage();
  return {
    own: user + system,
    nats: microsOf(nats.pid()),
    backends: new Map(rows.map(({ pid }) => [pid, microsOf(pid)])),
  };
}

/** `work` does the thing `each` times. A first pass warms up. */
async function measure(what, rounds, each, work) {
  for (let round = 0; round < rounds / 5; round++) await work(round);
  const before = await cpu();
  for (let round = 0; round < rounds; round++) await work(round);
  const after = await cpu();
  const backends = [...after.backends].reduce(
    (sum, [pid, micros]) => sum + micros - (before.backends.get(pid) ?? 0),
    0,
  );
  const per = (micros) => (micros / rounds / each).toFixed(1);
  console.log(
    `${what}: server ${per(after.own - before.own)} µs, NATS ${per(after.nats - before.nats)} µs, PostgreSQL ${per(backends)} µs`,
  );
}

async function join(name, onHeard) {
  const listeners = new Map();
  const mailroom = {
    provide() {},
    listen: (topic, listener) => listeners.set(topic, listener),
    notify: (topic) => topic === peerHeard && onHeard(),
  };
  const world = { load: () => ({ players: 0, open: [] }), recap: () => ({ last: 0, events: [] }) };
  const cluster = await joinCluster({
    url: nats.url,
    name,
    leaseSeconds: 300,
    store,
    mailroom,
    log: silentLogs(),
    ...world,
  });
  await cluster.open();
  return { ...cluster, share: listeners.get(eventNumbered) };
}

async function measureEvents() {
  const line = { kind: "channel", channel: "General", from: "Anna", text: "A line of some usual length.", language: 0 };
  const event = { topic: "channelHeard", payload: line };
  let [number, heard] = [0, () => {}];
  const [sender, receiver] = [await join("sender", () => {}), await join("receiver", () => heard())];
  await measure(`An event, sent and received, ${EVENTS_PER_TICK} to a packet`, 5000, EVENTS_PER_TICK, () => {
    for (let count = 0; count < EVENTS_PER_TICK; count++) sender.share({ number: ++number, event });
    return new Promise((resolve) => {
      heard = resolve;
    });
  });
  await Promise.all([sender.close(), receiver.close()]);

  const [far, near] = createWorlds(["far", "near"], { pack: { channels: [{ id: 1, name: "General" }] } }).worlds;
  const hear = (from, events, isRecap = false) => {
    from.notify(peerHeard, { node: "far", last: 0, events, isRecap });
    from.step();
  };
  const arrivals = Array.from({ length: PLAYERS_EACH }, (_, id) => {
    const [name, settings] = [`Player${id}`, { name: `Guild${id % 40}`, updatedAtMs: 0 }];
    const presence = { id, name, level: 1, race: 9, classId: 3, status: 0, zoneId: 1, isLogin: false };
    return [
      { topic: "housed", payload: { id, name, node: "far", epoch: 1, isLogin: true } },
      { topic: "presenceChanged", payload: presence },
      { topic: "channelJoined", payload: { settings, member: { id, name }, atMs: 0 } },
    ];
  });
  hear(far, arrivals.flat());
  const told = recap(far.world).events;
  console.log(`A recap of ${PLAYERS_EACH} players: ${Math.round(JSON.stringify(told).length / 1024)} KiB`);
  await measure("Taking in that recap", 20, 1, () => hear(near, told, true));
  const lines = Array(1000).fill({ ...event, payload: { ...line, channel: "Guild1" } });
  await measure("A line to a channel of 50 who are elsewhere, in the tick", 200, lines.length, () => hear(near, lines));
}

async function measureDatabase() {
  const nodes = Array.from({ length: PROCESSES }, (_, index) => `process${index}`);
  const [node] = nodes;
  for (const name of nodes) await store.call(takeLease, { node: name, name, seconds: 300 });
  const place = (zoneId) => store.call(placeZone, { zoneId, instance: "", candidates: nodes });
  for (let zoneId = 0; zoneId < PROCESSES * ZONES_EACH; zoneId++) await place(zoneId);
  const open = Array.from({ length: ZONES_EACH }, (_, index) => ({ zoneId: index * PROCESSES, instance: "" }));
  await measure(`A renewal, among ${PROCESSES} processes of ${ZONES_EACH} zones`, 300, 1, () =>
    store.call(renewLease, { node, seconds: 300, players: PLAYERS_EACH, open }),
  );

  const crowd = [];
  for (let index = 0; index < PER_SAVE; index++) {
    const character = { name: `Bench${index}`, race: 9, gender: 1, classId: 3, level: 1, zoneId: 1, look: {} };
    const { id: accountId } = await store.call(createAccount, { name: character.name, passwordHash: "", status: 0 });
    const draft = { accountId, character: { ...character, deity: 1, startingCity: 1 }, maxCharacters: 1 };
    crowd.push(await store.call(loadCharacter, { id: (await store.call(createCharacter, draft)).characterId }));
  }
  const save = (characters, parts) =>
    store.call(saveBatch, { node, records: [], characters: characters.map((character) => ({ ...character, parts })) });
  const position = (x) => ({ place: { x, y: 0, z: 0, heading: 0, gridId: 0, instance: "" } });
  const items = (count) => ({ items: Array.from({ length: 20 }, (_, slot) => ({ slot, item: 1000 + slot, count })) });
  await measure(`A position, ${PER_SAVE} to a save`, 100, PER_SAVE, (round) => save(crowd, position(round)));
  await measure("A save of one character's 20 items", 300, 1, (round) => save(crowd.slice(0, 1), items(round)));
}

try {
  await measureEvents();
  await measureDatabase();
} finally {
  await store.close();
  await Promise.all([nats.stop(), postgres.stop()]);
}
