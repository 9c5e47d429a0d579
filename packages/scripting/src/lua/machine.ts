import { messageOf } from "@shardwright/schema/user-error";
import type { Value } from "../values.ts";
import { Budget, type Limits } from "./budget.ts";
import { Heap } from "./heap.ts";
import { PRELUDE, PRELUDE_NAME } from "./prelude.ts";
import { Stack } from "./stack.ts";
import { newRepeatableState, REGISTRY, TYPE, type Wasm } from "./wasm.ts";

const COUNT_HOOK = 8;
const STEPS_PER_HOOK = 200;
const BYTES_PER_STEP = 4;
const MAX_ARGUMENTS = 100;
const MAX_LEVELS = 30;

/** A value in Lua's registry. */
export type Kept = number;
export type Result<Is> = { readonly value: Is; readonly error?: undefined } | { readonly error: string };

/** A function of the game. What it throws becomes a Lua error at the line that called it. */
export interface Native {
  readonly cost: number;
  run(args: Value[]): readonly Value[];
}

/** One Lua state. Scripts share its compiled code, and each has its own globals and its own account of memory. */
export class Machine {
  readonly heap: Heap;
  readonly budget = new Budget();
  readonly #wasm: Wasm;
  readonly #state: number;
  readonly #stack: Stack;
  readonly #hook: number;
  readonly #dispatcher: number;
  readonly #callbacks: (() => number)[] = [];
  readonly #load: Kept;
  readonly #collect: Kept;
  /** False while the game's own code runs, which must never be refused memory. */
  #isInLua = false;
  #stoppedAt = "";

  /** `moduleNamed` serves `require` and `dofile`, and throws if it cannot. */
  constructor(wasm: Wasm, natives: ReadonlyMap<string, Native>, moduleNamed: (name: string) => Kept) {
    this.#wasm = wasm;
    this.heap = new Heap(wasm, (bytes, type) => {
      if (!this.#isInLua) return true;
      const isGranted = this.budget.allocate(bytes, type);
      if (this.budget.overrun) this.#hookEvery(1);
      return isGranted;
    });
    const state = newRepeatableState(wasm, this.heap.allocator);
    const stack = new Stack(wasm, state);
    this.#state = state;
    this.#stack = stack;
    this.#hook = wasm.addFunction(() => this.#checkBudget(), "vii");
    this.#dispatcher = wasm.addFunction(() => this.#dispatch(), "ii");

    wasm._luaopen_base(state);
    wasm._lua_settop(state, 0);
    this.#compileToStack(PRELUDE_NAME, PRELUDE);
    wasm._lua_createtable(state, 0, natives.size);
    for (const [name, native] of natives) {
      stack.push(name);
      this.#pushCallback(() => this.#runNative(native));
      wasm._lua_rawset(state, -3);
    }
    this.#pushCallback(() => {
      const steps = Number(stack.read(1));
      this.budget.spend(steps >= 0 ? Math.ceil(steps) : Number.POSITIVE_INFINITY);
      return 0;
    });
    this.#pushCallback(() => {
      stack.pushKept(moduleNamed(String(stack.read(1))));
      return 1;
    });
    this.#pushCallback(() => wasm._lua_getmetatable(state, 1));
    for (const open of [wasm._luaopen_math, wasm._luaopen_string, wasm._luaopen_table, wasm._luaopen_utf8]) open(state);
    if (wasm._lua_pcallk(state, 8, 3, 0, 0, 0) !== 0) throw new Error(`The sandbox did not start: ${stack.pop()}`);
    this.#collect = stack.keep();
    this.#load = stack.keep();
    stack.handles = stack.keep();
  }

  /** Starts the budget of a call from the game. */
  begin(limits: Limits): void {
    this.budget.begin(limits);
    this.budget.spend(STEPS_PER_HOOK);
    this.#stoppedAt = "";
    this.#hookEvery(STEPS_PER_HOOK);
  }

  /** The chunk takes its globals as an argument, so that any number of scripts can share one compiled module. */
  compile(path: string, source: string): Result<Kept> {
    const { account } = this.heap;
    this.heap.account = 0;
    const isCompiled = this.#compileToStack(path, `local _ENV = ...; ${source.replace(/^\uFEFF?(#.*)?/, "")}`);
    const result = isCompiled ? { value: this.#stack.keep() } : { error: String(this.#stack.pop()) };
    this.heap.account = account;
    return result;
  }

  /** Runs a chunk with fresh globals, and gives those. */
  load(chunk: Kept, account: number): Result<Kept> {
    this.#wasm._lua_checkstack(this.#state, 4);
    this.#stack.pushKept(this.#load);
    this.#stack.pushKept(chunk);
    const error = this.#run(1, account);
    return error === undefined ? { value: this.#stack.keep() } : { error };
  }

  defines(globals: Kept, name: string): boolean {
    const isDefined = this.#pushFunction(globals, name);
    if (isDefined) this.#wasm._lua_settop(this.#state, -2);
    return isDefined;
  }

  /** Undefined if the script has no such function. */
  call(globals: Kept, account: number, name: string, args: readonly Value[]): Result<Value> | undefined {
    if (!this.#pushFunction(globals, name)) return undefined;
    this.#wasm._lua_checkstack(this.#state, args.length + 2);
    for (const value of args) this.#stack.push(value);
    const error = this.#run(args.length, account);
    return error === undefined ? { value: this.#stack.pop() } : { error };
  }

  release(kept: Kept): void {
    this.#wasm._luaL_unref(this.#state, REGISTRY, kept);
  }

  /** Does the collector's work for so much memory, and says whether that ended a cycle. */
  collect(kib: number): boolean {
    this.#hookEvery(0);
    this.#stack.pushKept(this.#collect);
    this.#stack.push(kib);
    this.#wasm._lua_pcallk(this.#state, 1, 1, 0, 0, 0);
    return this.#stack.pop() === true;
  }

  #compileToStack(path: string, source: string): boolean {
    const heading = `t\0@${path}\0`;
    const skipped = Buffer.byteLength(heading);
    this.#wasm._lua_checkstack(this.#state, 20);
    // Mode "t" takes text only, never bytecode.
    const load = (at: number, length: number) =>
      this.#wasm._luaL_loadbufferx(this.#state, at + skipped, length - skipped, at + 2, at);
    return this.#stack.withText(heading + source, load) === 0;
  }

  #pushFunction(globals: Kept, name: string): boolean {
    const [wasm, state] = [this.#wasm, this.#state];
    wasm._lua_checkstack(state, 3);
    this.#stack.pushKept(globals);
    this.#stack.push(name);
    const isFunction = wasm._lua_gettable(state, -2) === TYPE.function;
    wasm._lua_copy(state, -1, -2);
    wasm._lua_settop(state, isFunction ? -2 : -3);
    return isFunction;
  }

  /** Leaves one result on the stack, or else gives the error. */
  #run(args: number, account: number): string | undefined {
    const outer = this.heap.account;
    this.heap.account = account;
    this.#isInLua = true;
    this.budget.resumeClock();
    const status = this.#wasm._lua_pcallk(this.#state, args, 1, 0, 0, 0);
    this.#isInLua = false;
    this.heap.account = outer;
    if (status === 0 && !this.budget.overrun) return undefined;
    const thrown = this.#stack.pop();
    if (this.budget.overrun) return this.#stoppedAt + this.budget.overrun;
    return typeof thrown === "string" ? thrown : "it raised an error that is no text";
  }

  #hookEvery(instructions: number): void {
    this.#wasm._lua_sethook(this.#state, this.#hook, instructions && COUNT_HOOK, instructions);
  }

  #checkBudget(): void {
    this.budget.spend(STEPS_PER_HOOK);
    this.budget.readClock();
    if (this.budget.overrun) this.#raise("");
  }

  #pushCallback(callback: () => number): void {
    this.#stack.push(this.#callbacks.push(callback) - 1);
    this.#wasm._lua_pushcclosure(this.#state, this.#dispatcher, 1);
  }

  /** Lua's errors are exceptions of the module's own, so none may be raised inside the `try`. */
  #dispatch(): number {
    let [results, failure]: [number, string | undefined] = [0, undefined];
    this.budget.readClock();
    this.#isInLua = false;
    try {
      const callback = this.#callbacks[this.#wasm._lua_tonumberx(this.#state, REGISTRY - 1, 0)];
      if (!this.budget.overrun) results = callback?.() ?? 0;
    } catch (error) {
      failure = messageOf(error);
    }
    if (failure !== undefined || this.budget.overrun) return this.#raise(failure ?? "");
    this.#isInLua = true;
    this.budget.resumeClock();
    return results;
  }

  #runNative({ cost, run }: Native): number {
    const stack = this.#stack;
    const count = Math.min(MAX_ARGUMENTS, this.#wasm._lua_gettop(this.#state));
    const args: Value[] = [];
    stack.bytesRead = 0;
    while (args.length < count && !this.budget.overrun) {
      args.push(stack.read(args.length + 1));
      this.budget.spend(Math.floor(stack.bytesRead / BYTES_PER_STEP));
      stack.bytesRead = 0;
    }
    this.budget.spend(cost);
    if (this.budget.overrun) return 0;
    const results = run(args);
    this.#wasm._lua_checkstack(this.#state, results.length + 1);
    for (const value of results) stack.push(value);
    return results.length;
  }

  #raise(message: string): number {
    this.#isInLua = false;
    this.#wasm._lua_checkstack(this.#state, 2);
    const place = this.#stoppedAt || this.#place();
    if (this.budget.overrun) {
      this.#stoppedAt = place;
      this.#hookEvery(1);
    }
    this.#stack.push(place + (this.budget.overrun ?? message));
    this.#isInLua = true;
    return this.#wasm._lua_error(this.#state);
  }

  /** The file and line of the innermost script. */
  #place(): string {
    for (let level = 0; level < MAX_LEVELS; level++) {
      this.#wasm._luaL_where(this.#state, level);
      const place = String(this.#stack.pop());
      if (place !== "" && !place.startsWith(`${PRELUDE_NAME}:`)) return place;
    }
    return "";
  }
}
