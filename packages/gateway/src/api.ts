import type { MessagePort } from "node:worker_threads";
import type { Dialect } from "@shardwright/codec";
import type { Lobby } from "@shardwright/schema/lobby";
import type { LogFields, LogType } from "@shardwright/schema/log";
import type { SessionId } from "@shardwright/schema/tick";
import type { SessionStats } from "@shardwright/transport";

/** A session's id, modulo this, is the index of its worker. */
export const MAX_WORKERS = 64;

export interface WorkerTask {
  index: number;
  bind: string;
  worldPort: number;
  /** Only the first worker has it. */
  loginPort: number | undefined;
  dialects: readonly Dialect[];
  input: SharedArrayBuffer;
  output: SharedArrayBuffer;
  /** Counts the sessions of all workers, and outlives each of them. */
  serials: Uint32Array;
  calls: MessagePort;
}

export interface SessionFigures extends SessionStats {
  session: SessionId;
  accountId: number;
  characterId: number;
  clientVersion: number;
  address: string;
}

export interface WorkerFigures {
  /** The busy share of the thread's time, over the last second or more. */
  load: number;
  loginSessions: number;
  /** Datagrams, and packets within them, by cause. */
  dropped: Record<string, number>;
  /** Requests by opcode name. */
  unserved: Record<string, number>;
  inputBytes: number;
  outputWaitMs: number;
  sessions: SessionFigures[];
}

export interface WorkerStats extends Omit<WorkerFigures, "dropped" | "unserved" | "sessions"> {
  index: number;
  port: number;
  restarts: number;
  sessions: number;
  outputBytes: number;
  inputWaitMs: number;
}

export interface GatewayStats extends Pick<WorkerFigures, "dropped" | "unserved" | "sessions"> {
  /** Those that answered. */
  workers: WorkerStats[];
}

export interface TappedPacket {
  session: SessionId;
  direction: "in" | "out";
  name: string;
  bytes: number;
  /** Of the first 512 bytes. Empty where the packet may hold a password or a code. */
  hex: string;
  fields?: unknown;
}

export interface Ports {
  worldPort: number;
  loginPort: number | undefined;
}

/** What the main thread serves to a worker. */
export interface MainApi {
  lobby(method: keyof Lobby, args: unknown[]): unknown;
  listening(ports: Ports): void;
  log(category: string, type: LogType, text: string, fields?: LogFields): void;
  tapped(packet: TappedPacket): void;
}

/** What a worker serves to the main thread. */
export interface WorkerApi {
  /** There is output in the ring. */
  wake(): void;
  figures(): WorkerFigures;
  trace(tapped: SessionId[], isLogging: boolean): void;
  stop(): void;
}
