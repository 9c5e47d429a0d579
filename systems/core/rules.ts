import type { ClientRequest } from "@shardwright/schema/messages/index";
import type { Command } from "./command.ts";
import type { Feature, Listener, StoredPart, System } from "./feature.ts";
import type { Entity, World } from "./world.ts";

type Handler = (world: World, player: Entity, request: ClientRequest) => void;

/** The schedule's features, indexed for the tick. */
export interface Rules {
  readonly features: readonly Feature[];
  readonly systems: readonly System[];
  /** By name and by alias. */
  readonly commands: ReadonlyMap<string, Command>;
  readonly listeners: ReadonlyMap<string, readonly Listener[]>;
  readonly handlers: ReadonlyMap<string, readonly Handler[]>;
  readonly parts: ReadonlyMap<string, StoredPart>;
}

export function indexRules(features: readonly Feature[]): Rules {
  const listeners = features.flatMap((feature) => feature.listeners ?? []);
  const handlers = features.flatMap((feature) => Object.entries(feature.requests ?? {}) as [string, Handler][]);
  const commands = features.flatMap((feature) => feature.commands ?? []);
  const parts = features.flatMap((feature) => feature.parts ?? []);
  return {
    features,
    listeners: grouped(listeners.map((listener) => [listener.topic, listener])),
    handlers: grouped(handlers),
    systems: features.flatMap((feature) => feature.systems ?? []),
    commands: uniquely("command", commands, (command) => [command.name, ...command.aliases]),
    parts: uniquely("part", parts, (stored) => [stored.part.name]),
  };
}

function uniquely<Item>(what: string, items: Item[], namesOf: (item: Item) => string[]): Map<string, Item> {
  const byName = new Map<string, Item>();
  for (const item of items) {
    for (const name of namesOf(item)) {
      if (byName.has(name)) throw new Error(`Two features define the ${what} "${name}".`);
      byName.set(name, item);
    }
  }
  return byName;
}

function grouped<Item>(pairs: [string, Item][]): Map<string, Item[]> {
  const byKey = new Map<string, Item[]>();
  for (const [key, item] of pairs) byKey.set(key, [...(byKey.get(key) ?? []), item]);
  return byKey;
}
