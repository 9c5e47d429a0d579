type Pointer = number;
type Index = number;

/** The part of Lua's C API that is used, as the WebAssembly module exports it. Its proxies cost 20 µs a call. */
export interface Wasm {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  addFunction(callback: (...args: number[]) => unknown, signature: string): Pointer;
  _malloc(size: number): Pointer;
  _realloc(block: Pointer, size: number): Pointer;
  _free(block: Pointer): void;
  _lua_newstate(allocator: Pointer, data: Pointer): Pointer;
  _luaopen_base(state: Pointer): number;
  _luaopen_math(state: Pointer): number;
  _luaopen_string(state: Pointer): number;
  _luaopen_table(state: Pointer): number;
  _luaopen_utf8(state: Pointer): number;
  _lua_sethook(state: Pointer, hook: Pointer, mask: number, count: number): void;
  _lua_checkstack(state: Pointer, slots: number): number;
  _lua_gettop(state: Pointer): Index;
  _lua_settop(state: Pointer, index: Index): void;
  _lua_pushvalue(state: Pointer, index: Index): void;
  _lua_copy(state: Pointer, from: Index, to: Index): void;
  _lua_type(state: Pointer, index: Index): number;
  _lua_toboolean(state: Pointer, index: Index): number;
  _lua_tonumberx(state: Pointer, index: Index, isNumber: Pointer): number;
  _lua_tolstring(state: Pointer, index: Index, length: Pointer): Pointer;
  _lua_touserdata(state: Pointer, index: Index): Pointer;
  _lua_pushnil(state: Pointer): void;
  _lua_pushboolean(state: Pointer, value: number): void;
  _lua_pushinteger(state: Pointer, value: bigint): void;
  _lua_pushnumber(state: Pointer, value: number): void;
  _lua_pushlstring(state: Pointer, text: Pointer, length: number): void;
  _lua_pushlightuserdata(state: Pointer, value: Pointer): void;
  _lua_pushcclosure(state: Pointer, callback: Pointer, upvalues: number): void;
  _lua_newuserdatauv(state: Pointer, size: number, values: number): Pointer;
  _lua_createtable(state: Pointer, items: number, fields: number): void;
  _lua_gettable(state: Pointer, table: Index): number;
  _lua_rawget(state: Pointer, table: Index): number;
  _lua_rawset(state: Pointer, table: Index): void;
  _lua_rawgeti(state: Pointer, table: Index, key: bigint): number;
  _lua_rawlen(state: Pointer, index: Index): bigint;
  _lua_next(state: Pointer, table: Index): number;
  _lua_getmetatable(state: Pointer, index: Index): number;
  _lua_pcallk(state: Pointer, args: number, results: number, handler: Index, context: 0, continuation: 0): number;
  _lua_error(state: Pointer): number;
  _luaL_where(state: Pointer, level: number): void;
  _luaL_ref(state: Pointer, table: Index): number;
  _luaL_unref(state: Pointer, table: Index, reference: number): void;
  _luaL_loadbufferx(state: Pointer, text: Pointer, length: number, name: Pointer, mode: Pointer): number;
}

export const REGISTRY = -1_001_000;
export const TYPE = { nil: 0, boolean: 1, light: 2, number: 3, string: 4, table: 5, function: 6, userdata: 7 } as const;

export async function loadWasm(): Promise<Wasm> {
  const { LuaWasm } = await import("wasmoon");
  // These would differ between machines, and their length shifts every address, which orders table keys.
  const { module } = await LuaWasm.initialize(undefined, { _: "lua", LANG: "C" });
  return module as unknown as Wasm;
}

/** Lua seeds its string hashes, and so the order of `pairs`, with the time at which a state is made. */
export function newRepeatableState(wasm: Wasm, allocator: Pointer): Pointer {
  const { now } = Date;
  Date.now = () => 0;
  try {
    return wasm._lua_newstate(allocator, 0);
  } finally {
    Date.now = now;
  }
}
