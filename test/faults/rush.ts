import assert from "node:assert/strict";
import { codecFor, createBot } from "@shardwright/bot";
import { VERSIONS } from "../support/server.ts";
import { spread, withOwnServer } from "./own-server.ts";

const PATIENCE_MS = 300_000;

const nameOf = (number) => `Rush${String(number).replace(/\d/g, (digit) => "aeioubcdfg"[digit])}`;

/** `players` new accounts log in at the same moment, make a character and enter one zone. None may try twice. */
export const rush = ({ players }) =>
  withOwnServer(async ({ port, residentMiB, cpuMs }) => {
    const codecs = VERSIONS.map(codecFor);
    const bots = Array.from({ length: players }, (_, number) =>
      createBot({ port, version: codecs[number % 3], watches: false, keeps: false, patienceMs: PATIENCE_MS }),
    );
    const [beganMs, cpuBeforeMs] = [performance.now(), cpuMs()];
    const outcomes = await Promise.allSettled(
      bots.map((bot, number) => bot.enter(nameOf(number)).then(() => performance.now() - beganMs)),
    );
    const failures = outcomes.flatMap(({ reason }, number) => reason?.message ?? bots[number].closeReason ?? []);
    const server = { cpuMs: cpuMs() - cpuBeforeMs, memoryMiB: residentMiB() };
    await Promise.all(bots.map((bot) => bot.drop()));
    assert.equal(failures.length, 0, `${failures.length} are not in the world: ${[...new Set(failures)].join("\n")}`);
    return { inTheWorld: players, afterMs: spread(outcomes.map(({ value }) => value)), server };
  });
