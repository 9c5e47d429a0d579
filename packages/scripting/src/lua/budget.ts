import { TYPE } from "./wasm.ts";

export const MAX_STRING_BYTES = 65_536;
/** Lua collects all its garbage at once when it is refused memory, so smaller excesses are granted and then stopped. */
const MAX_BLOCK_BYTES = 8 * 2 ** 20;
const STRING_HEADER_BYTES = 32;
/** A few instructions, such as comparing long strings, cost far more than a step. Only a clock can catch those. */
const MAX_LUA_MS = 20;
/** A longer gap between two looks at the clock is the machine's doing, not the script's. */
const MAX_GAP_MS = 4;

export interface Limits {
  readonly steps: number;
  readonly bytes: number;
}

/** What one call from the game may still spend, together with the calls that it sets off. */
export class Budget {
  steps = 0;
  /** Why the call must stop. Once set, every further instruction fails, so `pcall` is no escape. */
  overrun: string | undefined;
  #limits: Limits = { steps: 0, bytes: 0 };
  #bytes = 0;
  #luaMs = 0;
  #lookedMs = 0;

  begin(limits: Limits): void {
    this.#limits = limits;
    this.steps = this.#bytes = this.#luaMs = 0;
    this.overrun = undefined;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= this.#limits.steps) return;
    this.steps = this.#limits.steps;
    this.overrun ??= `stopped after ${this.#limits.steps} steps (Scripts.StepsPerCall)`;
  }

  /** Says whether the block may be had. */
  allocate(bytes: number, type: number | undefined): boolean {
    this.#bytes += bytes;
    if (type === TYPE.string && bytes > MAX_STRING_BYTES + STRING_HEADER_BYTES) {
      this.overrun ??= `stopped for making a string of over ${MAX_STRING_BYTES} bytes`;
    } else if (this.#bytes > this.#limits.bytes) {
      this.overrun ??= `stopped after taking ${this.#limits.bytes / 1024} KiB of memory (Scripts.KibPerCall)`;
    }
    return bytes <= MAX_BLOCK_BYTES;
  }

  /** The time up to now was the game's own. */
  resumeClock(): void {
    this.#lookedMs = performance.now();
  }

  readClock(): void {
    const sinceMs = this.#lookedMs;
    this.resumeClock();
    this.#luaMs += Math.min(MAX_GAP_MS, this.#lookedMs - sinceMs);
    if (this.#luaMs > MAX_LUA_MS) this.overrun ??= `stopped after ${MAX_LUA_MS} ms`;
  }
}
