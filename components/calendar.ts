import type { EventState } from "@shardwright/schema/saves/calendar";

export const createCalendarResources = () => ({
  /** Both maps are by event id. */
  calendar: {
    isLoaded: false,
    states: new Map<number, EventState>(),
    /** Infinite for one that is not scheduled again. Worked out again when its state or the content changes. */
    nextStartsMs: new Map<number, number>(),
  },
});
