import type { Components, Resources } from "@shardwright/components/index";
import type { Meter, Random } from "@shardwright/engine";
import type { Content } from "@shardwright/schema/content";
import type { Logs } from "@shardwright/schema/log";
import type { Wire } from "@shardwright/schema/tick";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import type { Rules } from "./rules.ts";

export type { Entity } from "@shardwright/components/table";

/** What the operator chose at start-up. Plain JSON, since a recording keeps it. */
export interface Settings {
  readonly name: string;
  readonly seed: number;
  readonly stepMs: number;
  /** The process is one of several, and so runs the schedule of `systems/cluster`. */
  readonly isClustered?: boolean;
  /** These win over every pack. */
  readonly tunables: Partial<TunableValues>;
}

/** Everything outside the tick that it may write to. None of it answers, or changes the game. */
export interface Ports {
  readonly wire: Wire;
  readonly logs: Logs;
  readonly meter: Meter;
  /** Starts a service's work. Its answer must come back as an input with this id. */
  ask(id: number, service: string, request: unknown): void;
  /** Passes on news that needs no answer, such as a line for Discord. */
  announce(topic: string, payload: unknown): void;
}

export interface World extends Ports {
  readonly components: Components;
  readonly resources: Resources;
  readonly settings: Settings;
  readonly rules: Rules;
  readonly random: Random;
  /** Replaced whole between two ticks, so keep ids rather than definitions. */
  content: Content;
  /** `nowMs` is the time of day that the tick was given; `elapsedMs` is since the previous tick. */
  readonly clock: { tick: number; nowMs: number; elapsedMs: number };
  /** Entities alive, and those handled by the running system. */
  readonly tally: { entities: number; handled: number };
}
