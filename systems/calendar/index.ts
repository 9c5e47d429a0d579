import { defineTopic } from "@shardwright/engine";
import type { ScheduledEvent } from "@shardwright/schema/pack/events";
import { EVENT_RECORD, type EventState, eventState } from "@shardwright/schema/saves/calendar";
import { contentChanged } from "@shardwright/schema/services/content";
import { loadRecords } from "@shardwright/schema/services/storage";
import { decimal, optional, phrase, word } from "../core/arguments.ts";
import { ask } from "../core/ask.ts";
import { replyLines } from "../core/catalog.ts";
import { type Caller, staffCommand } from "../core/command.ts";
import { worldStarted } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { recapping, share } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { applyEffects, catchUpWithCalendar, followCalendar, nextStartMs, setState, stateOf } from "./running.ts";

/** Shared. */
const eventChanged = defineTopic<{ id: number; state: EventState }>("eventChanged");

const find = (world: World, typed: string) =>
  world.content.events.lookup(typed) ?? refuse(`There is no event "${typed}".`);

function describeSpan(milliseconds: number): string {
  const minutes = Math.max(1, Math.ceil(milliseconds / 60_000));
  const parts = { d: Math.floor(minutes / 1440), h: Math.floor(minutes / 60) % 24, min: minutes % 60 };
  return Object.entries(parts)
    .flatMap(([unit, count]) => (count > 0 ? `${count} ${unit}` : []))
    .join(" ");
}

function describe(world: World, event: ScheduledEvent): string {
  const [{ endsAtMs }, startMs, { nowMs }] = [stateOf(world, event.id), nextStartMs(world, event), world.clock];
  if (endsAtMs > 0) return `${event.name} ends in ${describeSpan(endsAtMs - nowMs)}.`;
  return `${event.name} ${Number.isFinite(startMs) ? `begins in ${describeSpan(startMs - nowMs)}` : "is not scheduled"}.`;
}

function change(world: World, caller: Caller, event: ScheduledEvent, changes: Partial<EventState>): void {
  const state = stateOf(world, event.id);
  const changedAtMs = Math.max(world.clock.nowMs, state.changedAtMs + 1);
  share(world, eventChanged, { id: event.id, state: { ...state, ...changes, changedAtMs } });
  caller.reply(describe(world, event));
}

const commands = [
  staffCommand({
    name: "events",
    status: 0,
    summary: "Tells how long each scheduled event has left, or how soon it begins.",
    run: (world, caller) =>
      replyLines(
        caller,
        world.content.events.list().map((event) => describe(world, event)),
        "There are no events.",
      ),
  }),
  staffCommand({
    name: "event start",
    summary: "Starts an event now, for its own duration or for some minutes.",
    args: { event: word(512), minutes: optional(decimal(0.01, 1e6)) },
    commits: true,
    run(world, caller, { event: typed, minutes }) {
      const event = find(world, typed);
      if (stateOf(world, event.id).endsAtMs > 0) refuse(`${event.name} is running already.`);
      change(world, caller, event, { endsAtMs: world.clock.nowMs + (minutes ?? event.durationMinutes) * 60_000 });
    },
  }),
  staffCommand({
    name: "event end",
    summary: "Ends an event now.",
    args: { event: phrase(512) },
    commits: true,
    run(world, caller, { event: typed }) {
      const event = find(world, typed);
      if (stateOf(world, event.id).endsAtMs === 0) refuse(`${event.name} is not running.`);
      change(world, caller, event, { endsAtMs: 0 });
    },
  }),
  staffCommand({
    name: "event skip",
    summary: "Skips an event's next scheduled start.",
    args: { event: phrase(512) },
    commits: true,
    run(world, caller, { event: typed }) {
      const event = find(world, typed);
      const handledMs = nextStartMs(world, event);
      if (!Number.isFinite(handledMs)) refuse(`${event.name} is not scheduled.`);
      change(world, caller, event, { handledMs });
    },
  }),
];

export const calendar: Feature = {
  name: "calendar",
  systems: [followCalendar],
  commands,
  listeners: [
    on(worldStarted, (world) =>
      ask(world, loadRecords, { kind: EVENT_RECORD }, (records) => {
        const { calendar } = world.resources;
        calendar.isLoaded = true;
        for (const { key, data } of records) calendar.states.set(Number(key), eventState.parse(data));
        catchUpWithCalendar(world);
      }),
    ),
    on(eventChanged, (world, { id, state }) => {
      const event = world.content.events.get(id);
      if (event && state.changedAtMs > stateOf(world, id).changedAtMs) setState(world, event, state);
    }),
    on(recapping, (world, { retell }) => {
      for (const [id, state] of world.resources.calendar.states) retell(eventChanged, { id, state });
    }),
    on(contentChanged, (world, { events = [] }) => {
      for (const id of events) {
        world.resources.calendar.nextStartsMs.delete(id);
        if (!world.content.events.has(id)) applyEffects(world, id, false);
      }
    }),
  ],
};
