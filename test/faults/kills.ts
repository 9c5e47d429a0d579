import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codecFor } from "@shardwright/bot";
import { createRandom } from "@shardwright/engine";
import { freshDataFolder, startLink } from "@shardwright/store/testing";
import { FREE_PORTS, serve, start } from "../support/process.mjs";
import { writeMarket } from "./market.ts";
import { createWitness } from "./witness.ts";

const NAMES = ["Alder", "Birch", "Cedar", "Damson", "Elder", "Filbert"];
const VERSIONS = [546, 561, 60114];
const MOST_DEEDS_EACH = 10;
/** Two ticks: from before a request is served until after it is told. */
const MOST_DELAY_MS = 100;
const MOST_ENTERING_MS = 500;
const MOST_STARTING_MS = 1500;
const STALL_MS = 500;

/** A word that overtakes its save is early by milliseconds, so a kill meets it reliably only while saves wait. */
const MOMENTS = [
  { name: "while saves wait", weight: 2 },
  { name: "as a player is told", weight: 3 },
  { name: "during play", weight: 3 },
  { name: "during logins", weight: 1 },
  { name: "during the start", weight: 1 },
];

/**
 * Kills a real server `kills` times while bots play, and throws at the first thing that is lost or doubled. The seed
 * picks the moments and the deeds, though not how the system schedules them. `moments` names the first few.
 */
export async function killRepeatedly({
  kills,
  seed,
  database,
  moments = [],
  players = NAMES.length,
  onKill = () => {},
}) {
  const random = createRandom(seed);
  const data = await freshDataFolder();
  const rounds = 2 * kills + 5;
  writeMarket(join(data, "market"), rounds);
  const args = ["--data", data, "--pack", join(data, "market"), "--set", "accounts.defaultRole=admin"];
  const link = database && (await startLink(database));
  args.push("--set", "console.enabled=false", ...(link ? ["--database", link.url] : []));
  const codecs = VERSIONS.map(codecFor);
  const witnesses = NAMES.slice(0, players).map((name, index) =>
    createWitness({ name, rounds, codec: codecs[index % codecs.length], seed: random.integer(0, 2 ** 30) }),
  );
  const figures = { kills: {}, told: {}, cutShort: {}, itemIds: 0 };
  const tally = (table, key) => Object.assign(table, { [key]: (table[key] ?? 0) + 1 });
  const holders = new Map();
  let server;

  function checkItemIds(witness) {
    const items = witness.items();
    for (const { uniqueId, itemId } of items) {
      const holder = `${witness.name}'s item ${itemId}`;
      const isShared = items.filter((other) => other.uniqueId === uniqueId).length > 1;
      if (isShared || (holders.get(uniqueId) ?? holder) !== holder) {
        throw new Error(`The unique id ${uniqueId} is that of ${holder} and of ${holders.get(uniqueId)}`);
      }
      holders.set(uniqueId, holder);
    }
  }

  async function enter(witness) {
    const fate = await witness.enter(Number(server.port));
    if (fate) tally(figures.cutShort, fate);
    checkItemIds(witness);
  }

  async function end() {
    const { output } = await server.stop("SIGKILL");
    // What was on its way when the server died has arrived by now, and counts as told.
    await Promise.all(witnesses.map((witness) => witness.drop()));
    link?.mend();
    const [complaint] = /^{"level":[56]0,(?!.*The database is away).*$/m.exec(output) ?? [];
    if (complaint) throw new Error(`The server logged: ${complaint}`);
  }

  /** PostgreSQL is cut off. The embedded database finds its disk full, where the system has `prlimit`. */
  const stall = () => (link ? link.cut() : spawnSync("prlimit", [`--pid=${server.pid}`, "--fsize=0:"]));

  async function live(moment) {
    let deedsLeft = random.integer(1, MOST_DEEDS_EACH * players);
    const delayShare = random.fraction();
    if (moment === "during the start") {
      server = start(["serve", ...FREE_PORTS, ...args]);
      await sleep(delayShare * MOST_STARTING_MS);
      return end();
    }
    server = await serve(args);
    let isKilled = false;
    let playing;
    await new Promise((killed, failed) => {
      const kill = () => {
        isKilled = true;
        killed(server.stop("SIGKILL"));
      };
      const onTold = (deed) => {
        tally(figures.told, deed);
        if (--deedsLeft !== 0) return;
        if (moment === "as a player is told") kill();
        if (moment === "during play") setTimeout(kill, delayShare * MOST_DELAY_MS);
        if (moment === "while saves wait") {
          stall();
          setTimeout(kill, STALL_MS);
        }
      };
      const entered = Promise.all(witnesses.map(enter));
      const play = async (witness) => {
        for (await entered; !isKilled; checkItemIds(witness)) await witness.act(onTold);
      };
      // Only a wait for the dead server may fail; what a player finds amiss is a fault whenever it is found.
      playing = Promise.all(
        witnesses.map((witness) =>
          play(witness).catch((error) => {
            if (!isKilled || error.name !== "UserError") throw error;
          }),
        ),
      );
      playing.catch(failed);
      if (moment === "during logins") setTimeout(kill, delayShare * MOST_ENTERING_MS);
    });
    await end();
    await playing;
  }

  try {
    for (let done = 1; done <= kills; done++) {
      const moment = moments[done - 1] ?? random.weighted(MOMENTS, ({ weight }) => weight).name;
      await live(moment);
      tally(figures.kills, moment);
      onKill(done, moment);
    }
    server = await serve(args);
    await Promise.all(witnesses.map(enter));
    await end();
    return { ...figures, itemIds: holders.size };
  } finally {
    await server?.stop("SIGKILL");
    await Promise.all(witnesses.map((witness) => witness.drop()));
    link?.close();
    rmSync(data, { recursive: true });
  }
}
