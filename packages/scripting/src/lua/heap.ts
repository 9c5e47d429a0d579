import type { Wasm } from "./wasm.ts";

/** Each block begins with the number of the account that it is charged to. */
const HEADER_BYTES = 8;

/** Lua's allocator, which keeps count of what each script holds. */
export class Heap {
  /** The account that new blocks are charged to. 0 is shared: compiled code and the libraries. */
  account = 0;
  totalBytes = 0;
  readonly allocator: number;
  readonly #wasm: Wasm;
  readonly #held = new Map<number, number>();
  #lastAccount = 0;

  /** `admits` hears of all growth. For a new object, `type` is its Lua type. */
  constructor(wasm: Wasm, admits: (bytes: number, type: number | undefined) => boolean) {
    this.#wasm = wasm;
    this.allocator = wasm.addFunction((_data, block, sizeOrType, wanted) => {
      const [size, newSize] = [block === 0 ? 0 : sizeOrType, wanted >>> 0];
      if (newSize > size && !admits(newSize - size, block === 0 ? sizeOrType : undefined)) return 0;
      return this.#resize(block, size, newSize);
    }, "iiiii");
  }

  open(): number {
    this.#held.set(++this.#lastAccount, 0);
    return this.#lastAccount;
  }

  close(account: number): void {
    this.#held.delete(account);
  }

  /** It includes garbage that has not been collected yet. */
  bytesOf(account: number): number {
    return this.#held.get(account) ?? 0;
  }

  #resize(block: number, size: number, newSize: number): number {
    const wasm = this.#wasm;
    const start = block && block - HEADER_BYTES;
    const account = start ? (wasm.HEAPU32[start >>> 2] ?? 0) : this.account;
    const moved = newSize > 0 ? wasm._realloc(start, newSize + HEADER_BYTES) : 0;
    if (newSize > 0 && moved === 0) return 0;
    if (moved) wasm.HEAPU32[moved >>> 2] = account;
    else if (start) wasm._free(start);
    this.totalBytes += newSize - size;
    const held = this.#held.get(account);
    if (held !== undefined) this.#held.set(account, held + newSize - size);
    return moved && moved + HEADER_BYTES;
  }
}
