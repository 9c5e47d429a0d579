import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Dialect } from "@shardwright/codec";
import type { Lobby } from "@shardwright/schema/lobby";
import type { Logs } from "@shardwright/schema/log";
import type { SessionId, SessionInput, Wire } from "@shardwright/schema/tick";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { Piscina } from "piscina";
import type { GatewayStats, MainApi, Ports, TappedPacket } from "./api.ts";
import { Lane } from "./lane.ts";
import { createWire } from "./ring-wire.ts";
import { gatherStats } from "./stats.ts";

/** Keeps a worker that cannot start from being retried in a tight loop. */
const RESTART_PAUSE_MS = 250;

export interface GatewayOptions {
  workerFile: string;
  lobby: Lobby;
  logs: Logs;
  bind: string;
  /** World ports follow it. With 0, every port is chosen by the system. */
  loginPort: number;
  /** At most 64. By default one for every four cores, up to four. */
  workers?: number | undefined;
  /** Further client versions, beside those built in. */
  dialects?: readonly Dialect[] | undefined;
}

export interface Gateway {
  readonly wire: Wire;
  readonly loginPort: number;
  readonly worldPorts: readonly number[];
  /** Hands over what has come since the last call. */
  drain(onInput: (input: SessionInput) => void): void;
  stats(): Promise<GatewayStats>;
  /** Reports one session's packets, until the function that it returns is called. */
  tap(session: SessionId, onPacket: (packet: TappedPacket) => void): () => void;
  /** Sends what is left, disconnects every client and ends the workers. */
  stop(): Promise<void>;
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { lobby, logs, bind, dialects = [] } = options;
  const count = options.workers || Math.min(Math.ceil(availableParallelism() / 4), 4);
  const log = logs("NET");
  const packetLog = logs("PACKET");
  // With its default atomics, piscina freezes a worker's sockets and timers between tasks.
  const pool = new Piscina({ filename: options.workerFile, minThreads: count, maxThreads: count, atomics: "disabled" });
  pool.on("error", (error) => log.error(`A gateway worker failed: ${messageOf(error)}`));

  const serials = new Uint32Array(new SharedArrayBuffer(4));
  const taps = new Set<{ session: SessionId; onPacket(packet: TappedPacket): void }>();
  const api: Omit<MainApi, "listening"> = {
    lobby: (method, args) => Reflect.apply(lobby[method], lobby, args),
    log: (category, type, text, fields) => logs(category)[type](text, fields),
    tapped(packet) {
      for (const tap of taps) if (tap.session === packet.session) tap.onPacket(packet);
    },
  };
  const openLane = (index: number, ports: Ports) => new Lane(pool, { index, bind, dialects, serials, ...ports }, api);
  const lanes = Array.from({ length: count }, (_, index) =>
    openLane(index, {
      worldPort: options.loginPort && options.loginPort + 1 + index,
      loginPort: index === 0 ? options.loginPort : undefined,
    }),
  );
  const ports = await Promise.all(lanes.map((lane) => lane.listening)).catch(async (error: unknown) => {
    await pool.destroy();
    // A worker gives text for a fault that the user can mend.
    throw typeof error === "string" ? new UserError(error) : error;
  });

  const restarts = lanes.map(() => 0);
  const dead: Lane[] = [];
  let isStopping = false;
  let isLogging = false;
  const shareTracing = () => {
    const tapped = [...taps].map((tap) => tap.session);
    for (const lane of lanes) lane.calls.tell("trace", tapped, isLogging);
  };

  async function supervise(first: Lane, index: number): Promise<void> {
    for (let lane = first, pauseMs = 0; ; ) {
      const cause = await lane.ended;
      if (isStopping) return;
      log.error(`Gateway worker ${index} ended, and is being replaced: ${messageOf(cause)}`);
      await sleep(pauseMs);
      if (isStopping) return;
      dead.push(lane);
      lane = lanes[index] = openLane(index, ports[index] as Ports);
      restarts[index] = (restarts[index] ?? 0) + 1;
      shareTracing();
      pauseMs = await lane.listening.then(
        () => 0,
        () => RESTART_PAUSE_MS,
      );
    }
  }
  for (const [index, lane] of lanes.entries()) void supervise(lane, index);

  return {
    wire: createWire(lanes),
    loginPort: ports[0]?.loginPort ?? 0,
    worldPorts: ports.map(({ worldPort }) => worldPort),
    drain(onInput) {
      for (const lane of dead.splice(0)) {
        lane.drain(onInput);
        for (const session of lane.sessions) onInput({ kind: "disconnected", session });
        onInput({ kind: "workerReplaced" });
      }
      for (const lane of lanes) lane.drain(onInput);
      if (isLogging === packetLog.enabled("packet")) return;
      isLogging = !isLogging;
      shareTracing();
    },
    stats: () => gatherStats(lanes, ports, restarts),
    tap(session, onPacket) {
      const tap = { session, onPacket };
      taps.add(tap);
      shareTracing();
      return () => {
        taps.delete(tap);
        shareTracing();
      };
    },
    async stop() {
      isStopping = true;
      await Promise.all(lanes.map((lane) => lane.stop()));
      await pool.destroy();
    },
  };
}
