import { Handle, type Value } from "../values.ts";
import { REGISTRY, TYPE, type Wasm } from "./wasm.ts";

/** A script's table is read this far and no further. */
const MAX_ENTRIES = 100;
const MAX_DEPTH = 2;
const SCRATCH_BYTES = 4096;
/** By far the commonest handle, so it is a light userdata, which needs no memory. */
const LIGHT_KIND = "Spawn";

/** Moves values between Lua's stack and JavaScript. */
export class Stack {
  /** The registry's key of a weak table that holds each handle once, so that equal handles are the same value. */
  handles = 0;
  /** Bytes and table entries read so far, by which a call is charged for large arguments. */
  bytesRead = 0;
  readonly #wasm: Wasm;
  readonly #state: number;
  readonly #scratch: number;
  readonly #kinds: string[] = [];
  #memory: Buffer = Buffer.alloc(0);

  constructor(wasm: Wasm, state: number) {
    this.#wasm = wasm;
    this.#state = state;
    this.#scratch = wasm._malloc(SCRATCH_BYTES);
  }

  /** `index` counts from the bottom. Functions read as nil. */
  read(index: number, depth = 0): Value {
    const [wasm, state] = [this.#wasm, this.#state];
    switch (wasm._lua_type(state, index)) {
      case TYPE.number:
        return wasm._lua_tonumberx(state, index, 0);
      case TYPE.string:
        return this.#readText(index);
      case TYPE.boolean:
        return wasm._lua_toboolean(state, index) !== 0;
      case TYPE.light:
        return new Handle(LIGHT_KIND, wasm._lua_touserdata(state, index) >>> 0);
      case TYPE.userdata: {
        const at = wasm._lua_touserdata(state, index);
        const field = (offset: number) => this.#bytes().readDoubleLE(at + offset);
        return new Handle(this.#kinds[field(0)] ?? "", field(8), field(16));
      }
      case TYPE.table:
        return depth < MAX_DEPTH ? this.#readTable(index, depth + 1) : undefined;
      default:
        return undefined;
    }
  }

  push(value: Value): void {
    const [wasm, state] = [this.#wasm, this.#state];
    if (value === undefined) wasm._lua_pushnil(state);
    else if (typeof value === "boolean") wasm._lua_pushboolean(state, Number(value));
    else if (typeof value === "string") this.withText(value, (at, length) => wasm._lua_pushlstring(state, at, length));
    else if (value instanceof Handle) this.#pushHandle(value);
    else if (typeof value === "object") this.#pushTable(value);
    else if (Number.isSafeInteger(value)) wasm._lua_pushinteger(state, BigInt(value));
    else wasm._lua_pushnumber(state, value);
  }

  /** Pushes what `keep` put in the registry. */
  pushKept(reference: number): void {
    this.#wasm._lua_rawgeti(this.#state, REGISTRY, BigInt(reference));
  }

  /** Pops the top value into the registry. */
  keep(): number {
    return this.#wasm._luaL_ref(this.#state, REGISTRY);
  }

  pop(): Value {
    const value = this.read(this.#wasm._lua_gettop(this.#state));
    this.#wasm._lua_settop(this.#state, -2);
    return value;
  }

  /** Lends the text as UTF-8 in Lua's memory. */
  withText<Result>(text: string, use: (at: number, length: number) => Result): Result {
    const room = text.length * 3;
    const at = room <= SCRATCH_BYTES ? this.#scratch : this.#wasm._malloc(Buffer.byteLength(text));
    const result = use(at, this.#bytes().write(text, at));
    if (at !== this.#scratch) this.#wasm._free(at);
    return result;
  }

  /** Growing the memory replaces its buffer, and empties every view of the old one. */
  #bytes(): Buffer {
    if (this.#memory.length === 0) this.#memory = Buffer.from(this.#wasm.HEAPU8.buffer);
    return this.#memory;
  }

  #readText(index: number): string {
    const at = this.#wasm._lua_tolstring(this.#state, index, this.#scratch);
    const length = this.#bytes().readUInt32LE(this.#scratch);
    this.bytesRead += length;
    return this.#bytes().toString("utf8", at, at + length);
  }

  #readTable(index: number, depth: number): Value {
    const [wasm, state] = [this.#wasm, this.#state];
    wasm._lua_checkstack(state, 3);
    const top = wasm._lua_gettop(state);
    const length = Math.min(MAX_ENTRIES, Number(wasm._lua_rawlen(state, index)));
    const items: Value[] = [];
    const fields: [string, Value][] = [];
    while (items.length < length) {
      wasm._lua_rawgeti(state, index, BigInt(items.length + 1));
      items.push(this.read(top + 1, depth));
      wasm._lua_settop(state, top);
    }
    wasm._lua_pushnil(state);
    while (length === 0 && fields.length < MAX_ENTRIES && wasm._lua_next(state, index)) {
      fields.push([String(this.read(top + 1, MAX_DEPTH)), this.read(top + 2, depth)]);
      wasm._lua_settop(state, top + 1);
    }
    wasm._lua_settop(state, top);
    this.bytesRead += 100 * (items.length + fields.length);
    return fields.length > 0 ? Object.fromEntries(fields) : items;
  }

  #pushTable(table: readonly Value[] | { readonly [key: string]: Value }): void {
    const [wasm, state] = [this.#wasm, this.#state];
    wasm._lua_checkstack(state, 6);
    wasm._lua_createtable(state, 0, 0);
    for (const [key, value] of Object.entries(table)) {
      this.push(Array.isArray(table) ? Number(key) + 1 : key);
      this.push(value);
      wasm._lua_rawset(state, -3);
    }
  }

  #pushHandle({ kind, id, owner }: Handle): void {
    const [wasm, state] = [this.#wasm, this.#state];
    if (kind === LIGHT_KIND) return wasm._lua_pushlightuserdata(state, id);
    const key = `${kind} ${id} ${owner}`;
    wasm._lua_checkstack(state, 5);
    this.pushKept(this.handles);
    this.push(key);
    if (wasm._lua_rawget(state, -2) === TYPE.nil) {
      wasm._lua_settop(state, -2);
      if (!this.#kinds.includes(kind)) this.#kinds.push(kind);
      const at = wasm._lua_newuserdatauv(state, 24, 0);
      for (const [place, field] of [this.#kinds.indexOf(kind), id, owner].entries()) {
        this.#bytes().writeDoubleLE(field, at + place * 8);
      }
      this.push(key);
      wasm._lua_pushvalue(state, -2);
      wasm._lua_rawset(state, -4);
    }
    wasm._lua_copy(state, -1, -2);
    wasm._lua_settop(state, -2);
  }
}
