import type { Profiler } from "@shardwright/engine";
import type { Logs } from "@shardwright/schema/log";
import { saveBatch } from "@shardwright/schema/services/storage";
import type { TickInput, Wire } from "@shardwright/schema/tick";
import type { Feature } from "@shardwright/systems/core/feature";
import type { World } from "@shardwright/systems/core/world";
import { createGame, swapContent, tick } from "@shardwright/systems/game";
import { type ChangedDefinition, type Header, questionCounter, type RecordedInput } from "./format.ts";
import type { PastContent } from "./past-content.ts";
import { linesOf } from "./reader.ts";
import { foldWorld } from "./world-hash.ts";

const ignore = () => {};
const NO_WIRE: Wire = {
  send: ignore,
  flush: ignore,
  spawns: { define: ignore, patch: ignore, move: ignore, forget: ignore },
};

export interface RerunOptions {
  path: string;
  header: Header;
  packs: PastContent;
  /** The packs differ on purpose, so recorded reloads are left out. */
  isOnOtherData: boolean;
  features: readonly Feature[];
  profiler: Profiler;
  logs: Logs;
  untilTick: number;
}

export interface Outcome {
  world: World;
  end: "whole" | "cutOff" | "stopped";
  /** The last tick at which the hash was the recorded one, and the first at which it was not. */
  agreedTick: number;
  divergedTick?: number;
  /** A reload here was too large to be recorded. */
  unrecordedReloadTick?: number;
}

/** Each definition that a recorded reload touched, with what it was at the start. */
async function firstStates(path: string): Promise<ChangedDefinition[]> {
  const first = new Map<string, ChangedDefinition>();
  for await (const line of linesOf(path, '{"reloaded"')) {
    for (const changed of ("reloaded" in line && line.reloaded) || []) {
      if (!first.has(`${changed.kind} ${changed.id}`)) first.set(`${changed.kind} ${changed.id}`, changed);
    }
  }
  return [...first.values()];
}

export async function rerun({ path, header, packs, isOnOtherData, ...options }: RerunOptions): Promise<Outcome> {
  const { features, profiler, logs, untilTick } = options;
  const undone = isOnOtherData ? [] : await firstStates(path);
  if (undone.length > 0) await packs.revise(undone, "before");

  const count = questionCounter();
  const questions = new Map<string, number>();
  const ownAnswers: TickInput[] = [];
  function ask(id: number, service: string): void {
    // Other data makes other saves, and nothing must wait for one that was never recorded.
    if (isOnOtherData && service === saveBatch.name) ownAnswers.push({ kind: "answer", id, value: { stale: [] } });
    else questions.set(`${service} ${count(service)}`, id);
  }
  function restore(input: RecordedInput): TickInput[] {
    if (input.kind !== "answer") return [input];
    const key = `${input.service} ${input.nth}`;
    const id = questions.get(key);
    return id !== undefined && questions.delete(key) ? [{ ...input, id }] : [];
  }

  const ports = { wire: NO_WIRE, logs, meter: profiler, ask, announce: ignore };
  const world = createGame({ features, content: packs.content, settings: header.settings, ports, nowMs: header.nowMs });
  const outcome: Outcome = { world, end: "cutOff", agreedTick: 0 };
  let hash = 0;
  for await (const line of linesOf(path)) {
    if (world.clock.tick >= untilTick) return { ...outcome, end: "stopped" };
    if ("ended" in line) outcome.end = "whole";
    if ("reloaded" in line && !isOnOtherData) {
      const changes = line.reloaded && (await packs.revise(line.reloaded, "after"));
      if (changes) swapContent(world, packs.content, changes);
      else outcome.unrecordedReloadTick ??= world.clock.tick;
    }
    if (!Array.isArray(line)) continue;
    const [elapsedMs, inputs, recordedHash] = line;
    const nowMs = world.clock.nowMs + elapsedMs;
    profiler.beginTick(world.clock.tick + 1, nowMs, 0);
    tick(world, nowMs, [...ownAnswers.splice(0), ...inputs.flatMap(restore)]);
    profiler.endTick();
    hash = foldWorld(world, hash);
    if (recordedHash === hash) outcome.agreedTick = world.clock.tick;
    else if (recordedHash !== undefined) outcome.divergedTick ??= world.clock.tick;
  }
  return outcome;
}
