import type { TickInput } from "@shardwright/schema/tick";
import type { Settings } from "@shardwright/systems/core/world";

// A recording is gzipped JSON Lines: a header, then a list for each tick, with reloads between them, then an end.

export const RECORDING_FORMAT = 1;

export interface Header {
  shardwrightRecording: number;
  release: string;
  settings: Settings;
  nowMs: number;
  contentHash: string;
  packs: string[];
  localPack: string;
}

/** An answer names its question by service and by count, which still matches after other questions have shifted. */
export type RecordedInput =
  | Exclude<TickInput, { kind: "answer" }>
  | { kind: "answer"; service: string; nth: number; value?: unknown; error?: string };

/** `hash` is the world's after that tick. */
type RecordedTick = [elapsedMs: number, inputs: RecordedInput[], hash?: number];

export interface ChangedDefinition {
  kind: string;
  id: number | string;
  before?: object;
  after?: object;
}

/** `reloaded` is null for a reload too large to keep. */
export type RecordedLine = RecordedTick | { reloaded: ChangedDefinition[] | null } | { ended: true };

/** Numbers each service's questions from 1. */
export function questionCounter(): (service: string) => number {
  const counts = new Map<string, number>();
  return (service) => counts.set(service, (counts.get(service) ?? 0) + 1).get(service) ?? 0;
}
