import { replyFigures, replyLines } from "@shardwright/systems/core/catalog";
import { type Command, staffCommand } from "@shardwright/systems/core/command";
import { defineSystem, type System } from "@shardwright/systems/core/feature";
import { isTurn } from "@shardwright/systems/core/timers";
import { tunables } from "@shardwright/systems/core/tunables";
import type { World } from "@shardwright/systems/core/world";
import { scriptsInUse } from "./binding.ts";
import type { Runtime } from "./runtime.ts";
import { keyOf, type Script } from "./shelf.ts";

const SWEEP_MS = 30_000;
const WEIGH_MS = 250;
const COLLECT_KIB_PER_TICK = 64;
/** The cycle under way may have marked garbage already; the next one frees it. */
const CYCLES_TO_BE_SURE = 2;
/** A script this many times over its share is not waited for. */
const HOPELESS_FACTOR = 8;

function unloadIdle(world: World, { shelf }: Runtime): void {
  const idleSinceMs = world.clock.nowMs - tunables(world)["Scripts.IdleSeconds"] * 1000;
  const idle = [...shelf.scripts.values()].filter(({ usedMs }) => usedMs < idleSinceMs);
  if (idle.length === 0) return;
  const inUse = new Set([...scriptsInUse(world)].map(keyOf));
  for (const script of idle) if (!inUse.has(keyOf(script.path))) shelf.unload(script);
  shelf.dropUnusedChunks();
}

/** Runs the calls that have waited, and takes back the memory of scripts that hoard it or are no longer used. */
export function upkeep(runtime: Runtime): System {
  const { machine, shelf, complaints } = runtime;
  let suspects: Script[] = [];
  let cycles = 0;

  function weigh(world: World): void {
    const limitKib = tunables(world)["Scripts.KibPerScript"];
    const isOver = ({ account }: Script, factor = 1) => machine.heap.bytesOf(account) > limitKib * 1024 * factor;
    if (suspects.length === 0) {
      if (isTurn(world, WEIGH_MS)) suspects = [...shelf.scripts.values()].filter((script) => isOver(script));
      cycles = 0;
      return;
    }
    if (machine.collect(COLLECT_KIB_PER_TICK)) cycles++;
    const isSure = cycles >= CYCLES_TO_BE_SURE;
    for (const script of suspects.filter((suspect) => isOver(suspect, isSure ? 1 : HOPELESS_FACTOR))) {
      complaints.error(world, script.path, `it held over ${limitKib} KiB (Scripts.KibPerScript), and starts afresh`);
      shelf.unload(script);
    }
    suspects = isSure ? [] : suspects.filter((script) => isOver(script));
  }

  return defineSystem({
    name: "scripts",
    run(world) {
      runtime.catchUp(world);
      weigh(world);
      if (isTurn(world, SWEEP_MS)) unloadIdle(world, runtime);
    },
  });
}

export const scriptCommands = ({ machine, shelf, complaints, waiting }: Runtime): Command[] => [
  staffCommand({
    name: "scripts stats",
    summary: "Gives the number of loaded scripts, their memory and their errors.",
    run: (_, caller) =>
      replyFigures(caller, {
        Loaded: shelf.scripts.size,
        "Memory in KiB": Math.round(machine.heap.totalBytes / 1024),
        "Calls waiting": waiting.length,
        Errors: complaints.errors,
      }),
  }),
  staffCommand({
    name: "scripts missing",
    summary: "Lists the functions that scripts have called and the server lacks, with how often.",
    run: (_, caller) =>
      replyLines(
        caller,
        [...complaints.missing].sort(([, a], [, b]) => b - a).map(([name, calls]) => `${name}: ${calls}`),
        "No script has called a missing function.",
      ),
  }),
];
