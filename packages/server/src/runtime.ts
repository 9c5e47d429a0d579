import { readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";

/** Steps of niceness below the tick: for threads that players wait on, and for V8's and the password hashes'. */
const YIELD = { workers: 4, background: 10 };

/** The other threads of the process. Only Linux lists them, and gives each a priority of its own. */
function otherThreads(): number[] {
  try {
    return readdirSync("/proc/self/task")
      .map(Number)
      .filter((thread) => thread !== process.pid);
  } catch {
    return [];
  }
}

function lower(threads: readonly number[], steps: number): void {
  const priority = Math.min(getPriority() + steps, constants.priority.PRIORITY_LOW);
  for (const thread of threads) {
    try {
      setPriority(thread, priority);
    } catch {
      // It has ended, or the system forbids this. Either way the server runs as it is.
    }
  }
}

/** For a process that shares its machine with a server, and must hold up neither its tick nor its workers. */
export function yieldToTheServer(): void {
  lower([0, ...otherThreads()], YIELD.background);
}

/** Sets the process up for an even tick around `start`, which starts its workers. */
export async function withTunedRuntime<Started>(start: () => Promise<Started>): Promise<Started> {
  // On a machine with memory to spare, V8 would let a heap grow to four times what is alive in it.
  setFlagsFromString("--heap-growing-percent=25");
  // A minor collection would wait for helper threads, which may have no core to run on.
  setFlagsFromString("--no-parallel-scavenge");
  // What outlives the loading of a zone would teach V8 to put its like straight into the old heap, garbage included.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const background = otherThreads();
  const started = await start();
  // Where cores are few, the tick would otherwise share its own with them, and take twice as long.
  lower(background, YIELD.background);
  lower(
    otherThreads().filter((thread) => !background.includes(thread)),
    YIELD.workers,
  );
  return started;
}
