import { type Codec, createCodecs, type Dialect } from "@shardwright/codec";
import type { Lobby } from "@shardwright/schema/lobby";
import type { LogFields, Logger, LogText, LogType } from "@shardwright/schema/log";
import { dialects } from "@shardwright/schema/opcodes";
import type { MainApi } from "./api.ts";
import type { Calls } from "./calls.ts";
import { Tally } from "./tally.ts";
import { Tracer } from "./tracer.ts";

/** What both ports of a worker share. */
export interface Context {
  readonly lobby: Lobby;
  readonly log: Logger;
  readonly tally: Tally;
  readonly tracer: Tracer;
  codecFor(version: number): Codec | undefined;
  /** Asks for a flush at the end of this turn of the event loop. */
  flushSoon(): void;
}

export function createContext(main: Calls<MainApi>, extraDialects: readonly Dialect[], flushSoon: () => void): Context {
  const lobbyCall = <Name extends keyof Lobby>(name: Name) =>
    ((...args: unknown[]) => main.ask("lobby", name, args)) as Lobby[Name];
  // The main thread holds the switches, and a worker says little, so it passes on everything.
  const logCall = (type: LogType) => (text: LogText, fields?: LogFields) =>
    main.tell("log", "NET", type, typeof text === "string" ? text : text(), fields);
  const log: Logger = {
    packet: logCall("packet"),
    detail: logCall("detail"),
    debug: logCall("debug"),
    info: logCall("info"),
    warning: logCall("warning"),
    error: logCall("error"),
    critical: logCall("critical"),
    enabled: () => true,
  };
  return {
    lobby: {
      world: lobbyCall("world"),
      login: lobbyCall("login"),
      characters: lobbyCall("characters"),
      create: lobbyCall("create"),
      delete: lobbyCall("delete"),
      play: lobbyCall("play"),
      redeem: lobbyCall("redeem"),
    },
    log,
    tally: new Tally(log),
    tracer: new Tracer(main),
    codecFor: createCodecs([...dialects, ...extraDialects]),
    flushSoon,
  };
}
