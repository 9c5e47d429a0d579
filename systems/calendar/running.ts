import { defineTopic } from "@shardwright/engine";
import type { ScheduledEvent } from "@shardwright/schema/pack/events";
import { EVENT_RECORD, type EventState } from "@shardwright/schema/saves/calendar";
import { Cron } from "croner";
import { emit } from "../core/emit.ts";
import { defineSystem } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { onlinePlayers } from "../core/players.ts";
import { commitRecord, onceStored } from "../core/saving.ts";
import { isTurn } from "../core/timers.ts";
import type { World } from "../core/world.ts";

const MINUTE_MS = 60_000;

/** `isResumed`: it was running already when the server stopped. */
export const eventStarted = defineTopic<{ event: ScheduledEvent; isResumed: boolean }>("eventStarted");
export const eventEnded = defineTopic<{ event: ScheduledEvent }>("eventEnded");

export const stateOf = (world: World, id: number): EventState =>
  world.resources.calendar.states.get(id) ?? { endsAtMs: 0, handledMs: 0, changedAtMs: 0 };

/** It may lie in the past: a start that the server was not there for still counts while the event would be running. */
export function nextStartMs(world: World, { id, schedule, timeZone, durationMinutes }: ScheduledEvent): number {
  const { nextStartsMs } = world.resources.calendar;
  let next = nextStartsMs.get(id);
  if (next === undefined) {
    const fromMs = Math.max(stateOf(world, id).handledMs, world.clock.nowMs - Math.max(1, durationMinutes) * MINUTE_MS);
    const start = schedule ? new Cron(schedule, { timezone: timeZone }).nextRun(new Date(fromMs)) : null;
    next = start?.getTime() ?? Number.POSITIVE_INFINITY;
    nextStartsMs.set(id, next);
  }
  return next;
}

/** Stores the state, and starts or ends the event if that is what it comes to. */
export function setState(world: World, event: ScheduledEvent, state: EventState): void {
  const { states, nextStartsMs } = world.resources.calendar;
  const [wasRunning, isRunning] = [stateOf(world, event.id).endsAtMs > 0, state.endsAtMs > 0];
  states.set(event.id, state);
  nextStartsMs.delete(event.id);
  commitRecord(world, { kind: EVENT_RECORD, key: String(event.id), data: state });
  if (wasRunning === isRunning) return;
  applyEffects(world, event.id, isRunning);
  const text =
    (isRunning ? event.startMessage : event.endMessage) || `${event.name} has ${isRunning ? "begun" : "ended"}.`;
  onceStored(world, () => broadcast(world, onlinePlayers(world), { type: "text", tone: "broadcast", text }));
  world.logs("EVENT").info(text);
  if (isRunning) emit(world, eventStarted, { event, isResumed: false });
  else emit(world, eventEnded, { event });
}

/** Tunables, placements, transporters and seasons all follow `runningEvents`. */
export function applyEffects({ resources }: World, id: number, isRunning: boolean): void {
  if (isRunning) resources.runningEvents.add(id);
  else resources.runningEvents.delete(id);
  resources.tunables.clear();
}

/** Starts, ends and resumes whatever is due. */
export function catchUpWithCalendar(world: World): void {
  const { nowMs } = world.clock;
  for (const event of world.content.events.list()) {
    const state = stateOf(world, event.id);
    const startMs = nextStartMs(world, event);
    if (startMs <= nowMs) {
      const endsAtMs = Math.max(state.endsAtMs, startMs + event.durationMinutes * MINUTE_MS);
      setState(world, event, { ...state, endsAtMs, handledMs: startMs });
    } else if (state.endsAtMs > 0 && state.endsAtMs <= nowMs) setState(world, event, { ...state, endsAtMs: 0 });
    else if (state.endsAtMs > 0 && !world.resources.runningEvents.has(event.id)) {
      applyEffects(world, event.id, true);
      emit(world, eventStarted, { event, isResumed: true });
    }
  }
}

/** Every process of a cluster reads the same calendar, so only what staff change needs sharing. */
export const followCalendar = defineSystem({
  name: "calendar",
  run(world) {
    if (!world.resources.calendar.isLoaded || !isTurn(world, 1000)) return;
    catchUpWithCalendar(world);
  },
});
