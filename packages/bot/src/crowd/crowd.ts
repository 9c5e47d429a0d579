import { isIPv4 } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createRandom, startTicker } from "@shardwright/engine";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { type Bot, codecFor, createBot } from "../bot.ts";
import { onAnAdventure } from "./adventurer.ts";
import { onTheBeach } from "./beach.ts";
import { type Behaviour, type Company, STEP_MS, zoneNameOf } from "./member.ts";
import { Latencies, Score } from "./score.ts";
import { BUSY_ZONES } from "./zones.ts";

const MOST_BOTS = 5_000;
const ENTERING_AT_ONCE = 32;
/** One timer steps the crowd, this many parts in turn. */
const SLICES = 10;
const PATIENCE_MS = 60_000;
const LEAVING_MS = 3_000;
const LAST_LINES = { looks: 100, everyMs: 50 };
/** Entering stops after this many failures in a row. */
const MOST_REFUSALS = 20;
const MOST_FAULTS = 5;
const SYLLABLES = [..."bdghlmnrstvz"].flatMap((consonant) => [..."aeio"].map((vowel) => consonant + vowel));
const NAME_SYLLABLES = 5;
/** A prime, so that neighbours' names look unlike and no two are the same. */
const NAME_MIXER = 15_485_863;

export interface CrowdOptions {
  port: number;
  /** A loopback address. */
  address?: string;
  behaviour?: "world" | "beach";
  /** How many zones a "world" crowd spreads over. Leaving the first needs a staff role. */
  zones?: number;
  /** Client versions, which the bots take in turn. */
  versions?: readonly number[];
  /** Decides the bots' names and choices. The same seed plays the same characters again. */
  seed?: number;
  password?: string;
}

interface Place {
  bot: Bot;
  behaviour: Behaviour;
  /** Unset until it has settled. */
  steps?: number;
}

export type Crowd = ReturnType<typeof createCrowd>;
export type CrowdReport = ReturnType<Crowd["report"]>;

function nameOf(seed: number, number: number): string {
  const names = SYLLABLES.length ** NAME_SYLLABLES;
  const mixed = (((seed * MOST_BOTS + number) % names) * NAME_MIXER) % names;
  const syllableAt = (at: number) => SYLLABLES[Math.floor(mixed / SYLLABLES.length ** at) % SYLLABLES.length];
  return `Bot${Array.from({ length: NAME_SYLLABLES }, (_, at) => syllableAt(at)).join("")}`;
}

/** Bots that log in as real clients do. It is empty until `resize`, and runs until `stop`. */
export function createCrowd(options: CrowdOptions) {
  const { port, address = "127.0.0.1", behaviour = "world", zones = 1, versions = [546], seed = 1, password } = options;
  if (!isIPv4(address) || !address.startsWith("127."))
    throw new UserError(`Bots visit only a server on this machine, at a loopback address; ${address} is not one.`);
  if (zones < 1 || zones > BUSY_ZONES.length + 1)
    throw new UserError(`Bots spread over 1 to ${BUSY_ZONES.length + 1} zones.`);
  const codecs = versions.map(codecFor);
  const company: Company = { score: new Score(), audiences: new Map(), lines: 0 };
  const places: (Place | undefined)[] = [];
  const enterMs = new Latencies();
  const faults = new Set<string>();
  const totals = { entered: 0, refused: 0, dropped: 0 };
  let wanted = 0;
  let refusalsInARow = 0;
  let turn = 0;
  let resizing = Promise.resolve();

  const noteFault = (fault: string) => faults.size < MOST_FAULTS && faults.add(fault);

  function vacate(number: number, place: Place): void {
    place.behaviour.leave();
    for (const fault of place.bot.faults) noteFault(fault);
    places[number] = undefined;
  }

  async function admit(number: number): Promise<void> {
    const version = codecs[number % codecs.length];
    const bot = createBot({
      port,
      address,
      version,
      patienceMs: PATIENCE_MS,
      watches: false,
      keeps: false,
      staysAtAddress: true,
      readsDeflated: behaviour === "world",
    });
    const member = { bot, number, company, random: createRandom(seed * MOST_BOTS + number) };
    const place: Place = {
      bot,
      behaviour: behaviour === "beach" ? onTheBeach(member) : onAnAdventure(member, BUSY_ZONES[(number % zones) - 1]),
    };
    places[number] = place;
    try {
      const begunMs = performance.now();
      await bot.enter(nameOf(seed, number), undefined, password);
      enterMs.add(performance.now() - begunMs);
      await place.behaviour.settle();
      place.steps = 0;
      totals.entered++;
      refusalsInARow = 0;
    } catch (error) {
      if (places[number] !== place) return;
      totals.refused++;
      refusalsInARow++;
      noteFault(messageOf(error));
      vacate(number, place);
      await bot.close();
    }
  }

  async function dismiss(place: Place | undefined, number: number): Promise<void> {
    if (!place || number < wanted) return;
    vacate(number, place);
    if (place.steps !== undefined) await place.bot.camp(true, LEAVING_MS).catch(() => undefined);
    await place.bot.close();
  }

  async function fill(): Promise<void> {
    refusalsInARow = 0;
    let next = 0;
    const admitInTurn = async () => {
      while (next < wanted && refusalsInARow < MOST_REFUSALS) if (!places[next++]) await admit(next - 1);
    };
    await Promise.all(Array.from({ length: ENTERING_AT_ONCE }, admitInTurn));
  }

  // An interval would fall behind with each late turn, and so ask less of a busy server.
  const stopStepping = startTicker(STEP_MS / SLICES, () => {
    for (let number = turn++ % SLICES; number < places.length; number += SLICES) {
      const place = places[number];
      if (place?.steps === undefined) continue;
      if (!place.bot.closeReason) place.behaviour.step(place.steps++);
      else {
        totals.dropped++;
        noteFault(`A bot's connection ended (${place.bot.closeReason})`);
        vacate(number, place);
      }
    }
  });

  const crowd = {
    /** Logs bots in or out. Resolves when each has entered, been refused, or left. */
    async resize(count: number): Promise<void> {
      if (!Number.isInteger(count) || count < 0 || count > MOST_BOTS)
        throw new UserError(`A crowd has from 0 to ${MOST_BOTS} bots.`);
      wanted = count;
      const leaving = Promise.all(places.map(dismiss));
      resizing = Promise.all([resizing, leaving]).then(fill);
      await resizing;
    },

    /** Counts chat, deeds and CPU afresh from now. */
    resetScore(): void {
      company.score = new Score();
    },

    /** Ends the play, and gives the last lines time to arrive, so that a late one is not reported as lost. */
    async fallSilent(): Promise<void> {
      stopStepping();
      for (let look = 0; look < LAST_LINES.looks && company.score.isAwaitingChat(); look++)
        await sleep(LAST_LINES.everyMs);
    },

    report() {
      const present = places.flatMap((place) => (place?.steps === undefined ? [] : [place.bot]));
      for (const bot of present) bot.faults.forEach(noteFault);
      return {
        present: present.length,
        zones: new Set(present.map(zoneNameOf)).size,
        ...totals,
        enterMs: enterMs.spread(),
        ...company.score.report(),
        faults: [...faults],
      };
    },

    async stop(): Promise<void> {
      stopStepping();
      await crowd.resize(0);
    },
  };
  return crowd;
}
