// All that the console knows of a server.
import type { Profiler, Tail } from "@shardwright/engine";
import type { LoginRefusal } from "@shardwright/schema/lobby";
import type { Logs } from "@shardwright/schema/log";
import type { SpawnId } from "@shardwright/schema/spawn";
import type * as Shape from "./shapes.ts";

/** Reads a world between its ticks, and changes nothing. */
export interface WorldView {
  census(): Shape.Census;
  zones(): Shape.ZoneRow[];
  map(zoneKey: number): Shape.MapMark[];
  entity(spawn: SpawnId): Shape.EntityDetails | undefined;
  players(): Shape.PlayerRow[];
  /** 0 if the character has no client just now. */
  sessionOf(characterId: number): number;
  catalog(name: Shape.CatalogName): Shape.CatalogSheet;
  tunables(): Shape.TunableRow[];
}

/** What a running server has, and a replay lacks. */
export interface LiveServer {
  /** Why players cannot log in just now. */
  problem(): string | undefined;
  /** Resolves as a tick ends, when the thread has the most time to spare. */
  afterTick(): Promise<unknown>;
  network(): Promise<Shape.NetworkFigures>;
  tap(session: number, onPacket: (packet: Shape.Packet) => void): () => void;
  store(): Shape.StoreFigures;
  lastLoad(): Shape.LoadReport;
  run(staff: Shape.Staff, line: string): Promise<Shape.Reply[]>;
  login(name: string, password: string, address: string): Promise<Shape.Staff | { refusal: LoginRefusal }>;
  bots: { read(): Shape.BotCrowd; set(count: number): void };
}

export interface Subject {
  world: WorldView;
  profiler: Profiler;
  logs: Logs;
  logTail: Tail<Shape.LogEntry>;
  live?: LiveServer;
}
