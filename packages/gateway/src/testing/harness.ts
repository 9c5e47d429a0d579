import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { silentLogs } from "@shardwright/schema/log";
import { buildSync } from "esbuild";
import { startGateway } from "../gateway.ts";
import { connect, until } from "./raw-client.ts";

export const PASSWORD = "correct horse";

/** A lobby in memory, in which an account's id is the length of its name. */
function createLobby(worldPort) {
  const characters = [];
  const tickets = new Map();
  let lastNumber = 0;
  const issue = (accountId, characterId) => {
    tickets.set(`${accountId} ${++lastNumber}`, characterId);
    return { accountId, code: lastNumber, port: worldPort(), address: "203.0.113.9", lanAddress: "127.0.0.1" };
  };
  return {
    issue,
    drafts: characters,
    world: async () => ({ name: "TestLabs", players: 6, maxCharacters: 7 }),
    login: async (name, password) =>
      password === PASSWORD ? { accountId: name.length } : { refusal: "wrongPassword" },
    characters: async (accountId) => characters.filter((row) => row.accountId === accountId),
    async create(accountId, draft) {
      if (characters.some((row) => row.name === draft.name)) return { refusal: "nameTaken" };
      const zone = { name: "Isle", file: "tutorial_island02", description: "The Isle" };
      characters.push({ ...draft, id: ++lastNumber, accountId, level: 1, zone, createdAtMs: 0, playedAtMs: 0 });
      return { characterId: lastNumber };
    },
    async delete(accountId, id) {
      const at = characters.findIndex((row) => row.id === id && row.accountId === accountId);
      return at >= 0 && characters.splice(at, 1).length > 0;
    },
    play: async (accountId, id) =>
      characters.some((row) => row.id === id && row.accountId === accountId)
        ? { ticket: issue(accountId, id) }
        : { refusal: "notYours" },
    async redeem(accountId, code) {
      const characterId = tickets.get(`${accountId} ${code}`);
      tickets.delete(`${accountId} ${code}`);
      return characterId;
    },
  };
}

/** A gateway with real workers and sockets, and a caller who plays the tick. */
export async function startHarness({ workers = 1, logsPackets = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gateway-"));
  const workerFile = join(folder, "worker.mjs");
  const entry = fileURLToPath(new URL("mortal-worker.ts", import.meta.url));
  buildSync({ entryPoints: [entry], outfile: workerFile, bundle: true, platform: "node", format: "esm" });

  const lines = [];
  const note = (text) => lines.push(text);
  const logs = (category) => ({
    ...silentLogs(category),
    ...{ packet: note, info: note, warning: note, error: note, enabled: () => logsPackets },
  });
  const lobby = createLobby(() => gateway.worldPorts[0]);
  const options = { workerFile, lobby, logs, bind: "127.0.0.1", loginPort: 0, workers };
  const gateway = await startGateway(options);
  const clients = [];
  const inputs = [];

  /** Takes the first input that passes, once it has come. */
  const input = (passes) =>
    until(() => {
      gateway.drain((one) => inputs.push(one));
      const at = inputs.findIndex(passes);
      return at >= 0 && inputs.splice(at, 1)[0];
    });
  const dial = (port, version = 546) => {
    clients.push(connect(port, version));
    return clients.at(-1);
  };
  return {
    gateway,
    options,
    lobby,
    lines,
    inputs,
    input,
    dial,
    send(sessions, message) {
      gateway.wire.send(sessions, message);
      gateway.wire.flush();
    },
    async enter(version = 546, worker = 0) {
      const client = dial(gateway.worldPorts[worker], version);
      const characterId = clients.length;
      client.showTicket(lobby.issue(1, characterId));
      const { session } = await input((one) => one.kind === "connected" && one.characterId === characterId);
      return Object.assign(client, { id: session });
    },
    async stop() {
      await gateway.stop();
      for (const client of clients) client.session.abort();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
