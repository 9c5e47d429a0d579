import type { Components } from "@shardwright/components/index";
import type { Topic } from "@shardwright/engine";
import type { ClientRequest, RequestOf } from "@shardwright/schema/messages/index";
import type { Part } from "@shardwright/schema/saves/part";
import type { Command } from "./command.ts";
import type { Entity, World } from "./world.ts";

type ComponentName = keyof Components;

export interface System {
  readonly name: string;
  readonly reads: readonly ComponentName[];
  readonly writes: readonly ComponentName[];
  run(world: World, components: Components): void;
}

/** `run` gets just the components that it declares. The runner times it and catches what it throws. */
export const defineSystem = <Reads extends ComponentName = never, Writes extends ComponentName = never>(system: {
  name: string;
  reads?: readonly Reads[];
  writes?: readonly Writes[];
  run(world: World, components: Pick<Components, Reads | Writes>): void;
}): System => ({ reads: [], writes: [], ...system });

export interface Listener {
  readonly topic: string;
  hear(world: World, payload: unknown): void;
}

/** Hears an event of the tick or a notice from outside it, at once and in schedule order. */
export const on = <Payload>(topic: Topic<Payload>, hear: (world: World, payload: Payload) => void): Listener => ({
  topic: topic.name,
  hear,
});

export interface StoredPart {
  readonly part: Part<unknown>;
  load(world: World, player: Entity, data: unknown): void;
  save(world: World, player: Entity): unknown;
}

/** Ties a part of the stored character to components. `load` gets undefined if the part was never saved. */
export const storedPart = <Data>(
  part: Part<Data>,
  mapping: {
    load(world: World, player: Entity, data: Data | undefined): void;
    save(world: World, player: Entity): Data;
  },
): StoredPart => ({ part, ...mapping });

/** The things that a client waits for while it loads. `systems/loading` decides their order. */
export type LoadingSlot =
  | "skillMaps"
  | "quickbar"
  | "journal"
  | "collections"
  | "factions"
  | "commands"
  | "languages"
  | "relationships"
  | "spawns"
  | "self"
  | "sheet"
  | "skillBook"
  | "spellBook"
  | "inventory"
  | "channels"
  | "titles"
  | "groupOptions"
  | "recipeBook";

export type RequestHandlers = {
  readonly [Type in ClientRequest["type"]]?: (world: World, player: Entity, request: RequestOf<Type>) => void;
};

/** All that one folder of `systems/` adds to the game. */
export interface Feature {
  readonly name: string;
  readonly systems?: readonly System[];
  readonly commands?: readonly Command[];
  /** Where several features handle one type, each gets it. */
  readonly requests?: RequestHandlers;
  readonly listeners?: readonly Listener[];
  readonly parts?: readonly StoredPart[];
  readonly loading?: { readonly [Slot in LoadingSlot]?: (world: World, player: Entity) => void };
}
