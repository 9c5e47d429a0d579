import { tunables } from "@shardwright/systems/core/tunables";
import type { World } from "@shardwright/systems/core/world";
import { Complaints } from "./complaints.ts";
import type { Call, Outcome, ScriptFunction, Scripts } from "./define.ts";
import { bind } from "./lua/bind.ts";
import { type Kept, Machine } from "./lua/machine.ts";
import type { Wasm } from "./lua/wasm.ts";
import { keyOf, modulePaths, type Script, Shelf } from "./shelf.ts";
import type { Value } from "./values.ts";

const MAX_NESTING = 12;
const MAX_WAITING = 50_000;
/** Calls that cannot wait, such as a hail, may go this many times over the tick's budget. */
const URGENT_FACTOR = 4;
/** Raising an error through WebAssembly takes about as long as this many steps. */
const STEPS_PER_ERROR = 10_000;
/** After an overrun, the script's timers and other waiting calls rest for so long. */
const REST_MS = 1000;
const ABSENT: Outcome = { status: "absent" };

interface Frame extends Call {
  readonly running: Script;
}

/** Runs scripts within the budgets of a call and of a tick. */
export class Runtime implements Scripts {
  readonly machine: Machine;
  readonly shelf: Shelf;
  readonly complaints = new Complaints();
  readonly waiting: { path: string; run(): void }[] = [];
  readonly #frames: Frame[] = [];
  #tick = { number: 0, steps: 0 };

  constructor(wasm: Wasm, functions: Readonly<Record<string, ScriptFunction>>) {
    const natives = Object.entries(functions).map(([name, declared]) => [name, bind(declared, this.#frame)] as const);
    this.machine = new Machine(wasm, new Map(natives), (name) => this.#module(name));
    this.shelf = new Shelf(this.machine);
  }

  call(world: World, path: string, name: string, args: readonly Value[]): Outcome {
    const script = this.#ready(world, path);
    const globals = script?.globals;
    if (!script || !globals || !this.machine.defines(globals, name)) return ABSENT;
    const result = this.#enter(world, script, () => this.machine.call(globals, script.account, name, args));
    if (!result) return ABSENT;
    if (result.error === undefined) return { status: "done", value: result.value };
    this.#spent(world).steps += STEPS_PER_ERROR;
    this.complaints.error(world, script.path, result.error);
    return { status: "failed", error: result.error };
  }

  defines(world: World, path: string, name: string): boolean {
    const globals = this.#ready(world, path)?.globals;
    return globals !== undefined && this.machine.defines(globals, name);
  }

  defer(world: World, path: string, name: string, args: () => readonly Value[] | undefined): void {
    this.later(world, path, () => {
      const values = args();
      if (values) this.call(world, path, name, values);
    });
  }

  later(world: World, path: string, run: () => void): boolean {
    const isFree = this.#frames.length === 0 && this.waiting.length === 0;
    if (isFree && this.hasRoom(world) && !this.#isResting(world, path)) run();
    else if (this.waiting.length < MAX_WAITING) this.waiting.push({ path, run });
    else {
      this.complaints.error(world, path, `a call was dropped, since ${MAX_WAITING} are waiting`);
      return false;
    }
    return true;
  }

  lacks(what: string): void {
    const { world, script } = this.#frame();
    this.complaints.lack(world, script, what);
  }

  loadErrorOf(path: string): string | undefined {
    const script = this.shelf.scripts.get(keyOf(path));
    return script?.globals ? undefined : script?.error;
  }

  get isRunning(): boolean {
    return this.#frames.length > 0;
  }

  /** Runs what has waited, oldest first, as far as the tick's budget goes. */
  catchUp(world: World): void {
    const [count, putOff] = [this.waiting.length, [] as typeof this.waiting];
    let taken = 0;
    try {
      for (const job of this.waiting) {
        if (taken === count || !this.hasRoom(world)) break;
        taken++;
        if (this.#isResting(world, job.path)) putOff.push(job);
        else job.run();
      }
    } finally {
      this.waiting.splice(0, taken);
      for (const job of putOff) this.waiting.push(job);
      world.tally.handled += taken;
    }
  }

  #isResting(world: World, path: string): boolean {
    const overranMs = this.shelf.scripts.get(keyOf(path))?.overranMs;
    return overranMs !== undefined && world.clock.nowMs - overranMs < REST_MS;
  }

  #spent(world: World) {
    if (this.#tick.number !== world.clock.tick) {
      this.#tick = { number: world.clock.tick, steps: 0 };
      this.shelf.bytesCompiled = 0;
    }
    return this.#tick;
  }

  /** Compiling a byte takes about as long as a step. */
  hasRoom(world: World): boolean {
    return this.#spent(world).steps + this.shelf.bytesCompiled < tunables(world)["Scripts.StepsPerTick"];
  }

  readonly #frame = (): Frame => {
    const frame = this.#frames.at(-1);
    if (!frame) throw new Error("No script is running.");
    return frame;
  };

  #enter<Result>(world: World, running: Script, run: () => Result): Result | { error: string } {
    const [spent, values] = [this.#spent(world), tunables(world)];
    const isOutermost = this.#frames.length === 0;
    if (this.#frames.length >= MAX_NESTING) return { error: `scripts set each other off ${MAX_NESTING} deep` };
    if (isOutermost) {
      if (running.overranMs === world.clock.nowMs) return { error: "skipped, since it overran in the same tick" };
      if (spent.steps > values["Scripts.StepsPerTick"] * URGENT_FACTOR) {
        return { error: "skipped, since scripts have used up the tick (Scripts.StepsPerTick)" };
      }
      this.machine.begin({ steps: values["Scripts.StepsPerCall"], bytes: values["Scripts.KibPerCall"] * 1024 });
    }
    const started = isOutermost ? world.meter.start() : 0;
    this.#frames.push({ world, scripts: this, script: running.path, running });
    try {
      return run();
    } finally {
      this.#frames.pop();
      if (isOutermost) {
        const { steps, overrun } = this.machine.budget;
        spent.steps += overrun ? values["Scripts.StepsPerCall"] : steps;
        if (overrun) running.overranMs = world.clock.nowMs;
        world.meter.charge("script", running.path, started);
      }
    }
  }

  /** All who run a script share its globals, in every zone, as in EQ2Emu. */
  #ready(world: World, path: string): Script | undefined {
    const old = this.shelf.scripts.get(keyOf(path));
    const script = old && (!old.isOutdated || this.#isOnStack(old)) ? old : this.#load(world, path, old);
    if (script) script.usedMs = world.clock.nowMs;
    return script;
  }

  #isOnStack(script: Script): boolean {
    return this.#frames.some(({ running }) => running === script);
  }

  #load(world: World, wanted: string, old: Script | undefined): Script | undefined {
    const path = world.content.scripts.get(wanted)?.path;
    if (path === undefined) {
      if (old) this.shelf.unload(old);
      return undefined;
    }
    const [key, account] = [keyOf(path), this.machine.heap.open()];
    const script: Script = { path, account, uses: new Set([key]), isOutdated: false, usedMs: 0 };
    this.shelf.scripts.set(key, script);
    let hasRun = false;
    const result = this.#enter(world, script, () => {
      hasRun = true;
      const { kept, error = "" } = this.#chunkOf(world, path);
      return kept && !error ? this.machine.load(kept, account) : { error };
    });
    if (result.error === undefined) {
      script.globals = result.value;
      if (old) this.shelf.unload(old);
      return script;
    }
    this.complaints.error(world, path, old?.globals ? `${result.error}; the old version stays` : result.error);
    script.error = result.error;
    // One that the tick had no room for is tried again at its next call.
    const kept = old?.globals ? old : script;
    kept.isOutdated = !hasRun;
    for (const used of script.uses) kept.uses.add(used);
    if (old) this.shelf.unload(kept === old ? script : old);
    this.shelf.scripts.set(key, kept);
    return kept;
  }

  #chunkOf(world: World, path: string) {
    return this.shelf.chunkOf(world.content, path, (error) => this.complaints.error(world, path, error));
  }

  #module(name: string): Kept {
    const { world, running } = this.#frame();
    const paths = modulePaths(name);
    const path = paths.find((candidate) => world.content.scripts.has(candidate));
    // A script that lacks a module loads again when the module comes.
    for (const used of path ? [path] : running.globals ? [] : paths) running.uses.add(keyOf(used));
    if (path === undefined) throw new Error(`no pack has the script ${name}`);
    const { kept, error } = this.#chunkOf(world, path);
    if (!kept) throw new Error(error);
    return kept;
  }
}
