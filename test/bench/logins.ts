// What a crowd's first logins and its saves cost: node test/run.mjs test/bench/logins.ts [PLAYERS] [POSTGRES_URL]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { contentFrom } from "@shardwright/content";
import { silentLogs } from "@shardwright/schema/log";
import { loadCharacter, saveBatch } from "@shardwright/schema/services/storage";
import { createAccess, loadConfig } from "@shardwright/server";
import { openStore } from "@shardwright/store";

const BATCHES = 200;
const PER_BATCH = 10;

const [players = "500", database] = process.argv.slice(2);
const config = loadConfig({ data: mkdtempSync(join(tmpdir(), "shardwright-")), database });
const open = () => openStore({ ...config, workerFile: resolve("packages/server/dist/store-worker.js") });

async function measure(what, count, work) {
  const [startedMs, before] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  const each = ((user + system) / 1000 / count).toFixed(1);
  console.log(`${what}: ${Math.round(performance.now() - startedMs)} ms in all, ${each} ms of this process's CPU each`);
  return result;
}

await (await measure("first start", 1, open)).close();
const store = await measure("later start", 1, open);
const content = contentFrom({ zones: [{ id: 1, name: "Isle", file: "isle" }] });
const { lobby } = createAccess({
  store,
  config,
  content: () => content,
  logs: silentLogs,
  players: () => 0,
  portFor: () => ({ address: "127.0.0.1", port: 0 }),
  notify() {},
});

async function enter(index) {
  const name = `Bench${String(index).replace(/\d/g, (digit) => "abcdefghij"[digit])}`;
  const choice = { race: 9, gender: 1, classId: 3, deity: 1, startingCity: 1, clientVersion: 546, look: {} };
  const { accountId } = await lobby.login(name, "secret", "127.0.0.1");
  const { characterId } = await lobby.create(accountId, { ...choice, name, modelFiles: { classic: {}, soga: {} } });
  const { ticket } = await lobby.play(accountId, characterId);
  return store.call(loadCharacter, { id: await lobby.redeem(accountId, ticket.code, "127.0.0.1") });
}

const crowd = await measure(`${players} at once log in, create and load`, Number(players), () =>
  Promise.all(Array.from({ length: Number(players) }, (_, index) => enter(index))),
);
await measure(`${BATCHES} commits of ${PER_BATCH} characters with 20 items`, BATCHES, async () => {
  for (let batch = 0; batch < BATCHES; batch++) {
    const parts = { items: Array.from({ length: 20 }, (_, slot) => ({ slot, item: 1000 + slot, count: batch })) };
    const some = Array.from({ length: PER_BATCH }, (_, index) => crowd[(batch * PER_BATCH + index) % crowd.length]);
    await store.call(saveBatch, { characters: some.map((character) => ({ ...character, parts })), records: [] });
  }
});
await store.close();
rmSync(config.data, { recursive: true });
