import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "@shardwright/bot";
import { startNats } from "@shardwright/cluster/testing";
import { chatChannelUpdate, displayText, hearChat, whoQueryReply } from "@shardwright/schema/layouts/chat";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { startPostgres } from "@shardwright/store/testing";
import { serve } from "./process.mjs";

const LEASE_SECONDS = 3;
const FIELDS = 40;

const PACK = {
  zones: [
    ...Array.from({ length: FIELDS }, (_, index) => ({ id: index + 1, name: `Field${index + 1}`, file: "field" })),
    { id: 100, name: "Den", file: "den", instance: "solo" },
  ],
  startingZones: [{ id: 1, zone: 1 }],
  channels: [{ id: 1, name: "General" }],
  events: [{ id: 1, name: "Feast" }],
};

/** A bot with a transcript of its chat window, which outlasts zone changes. */
function createPlayer(port) {
  const bot = createBot({ port: Number(port), patienceMs: 20_000 });
  const lines = [];
  bot.on(hearChat, ({ from, message }) => lines.push(from ? `${from}: ${message}` : message));
  bot.on(displayText, ({ text }) => lines.push(text));
  bot.on(chatChannelUpdate, ({ action, channelName, playerName }) =>
    lines.push(`${playerName || "You"} ${action % 2 ? "left" : "joined"} ${channelName}`),
  );
  const hears = (text, from = 0) => bot.until(() => lines.slice(from).find((line) => line.includes(text)), text);
  return Object.assign(bot, {
    lines,
    hears,
    /** Types a command, and waits for a new line with that text. */
    ask(command, text) {
      bot.command(command);
      return hears(text, lines.length);
    },
    async who() {
      bot.command("/who all");
      return Object.fromEntries((await bot.expect(whoQueryReply)).charactersList.map((row) => [row.charName, row]));
    },
    async travel(zone) {
      bot.command(`/zone ${zone}`);
      await bot.followZoneChange();
    },
  });
}

/** NATS, PostgreSQL and as many real server processes as a test starts, on a small world of empty fields. */
export async function startTestCluster({ usualLease = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "shardwright-cluster-"));
  mkdirSync(join(folder, "pack"));
  writeFileSync(join(folder, "pack/pack.yaml"), "format: 1\nname: Fields\n");
  writeFileSync(join(folder, "pack/world.yaml"), JSON.stringify(PACK));
  const [nats, postgres] = await Promise.all([startNats(), startPostgres()]);
  const database = await postgres.createDatabase();
  const rows = async (text) => (await postgres.run(database, text)).rows;
  const [processes, players, loading] = [{}, [], new Map()];
  let lastField = FIELDS / 2;

  return {
    nats,
    database,
    processes,
    rows,
    async start(name, ownDatabase = database) {
      const lease = usualLease ? [] : [`cluster.leaseSeconds=${LEASE_SECONDS}`];
      const settings = [`cluster.node=${name}`, ...lease, "accounts.defaultRole=admin"];
      const thrift = ["workers=1", "console.enabled=false", "watchPacks=false", "Chat.FloodLinesPerSecond=1000"];
      processes[name] = await serve([
        ...[
          "--cluster",
          nats.url,
          "--database",
          ownDatabase,
          "--data",
          join(folder, name),
          "--pack",
          join(folder, "pack"),
        ],
        ...[...settings, ...thrift].flatMap((setting) => ["--set", setting]),
      ]);
    },
    /** The name of the process that holds a zone. */
    async holderOf(zoneId, instance = "") {
      const where = `zone_id = ${zoneId} and instance = '${instance}'`;
      return (await rows(`select name from cluster_zones join cluster_nodes on id = node where ${where}`))[0]?.name;
    },
    /** The id of a zone that nobody has used, placed on that process. */
    async fieldOn(name) {
      const id = ++lastField;
      await rows(`insert into cluster_zones select ${id}, '', id from cluster_nodes where name = '${name}'`);
      return id;
    },
    /** Logs in through that process's login port. */
    async enter(name, through, account) {
      const player = createPlayer(processes[through].port);
      players.push(player);
      await player.enter(name, account);
      return player;
    },
    /** From now on the players follow the server's orders by themselves, as a real client does. */
    followEveryZoneChange() {
      for (const player of players) {
        player.on(zoneChange, (order) =>
          setImmediate(() => loading.set(player, player.followZoneChange(order).catch(String))),
        );
      }
    },
    loaded: () => Promise.all(loading.values()),
    async stop() {
      await Promise.all([
        ...Object.values(processes).map(({ stop }) => stop("SIGKILL")),
        ...players.map(({ drop }) => drop()),
      ]);
      await Promise.all([nats.stop(), postgres.stop()]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
