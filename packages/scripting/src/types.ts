import type { Zone } from "@shardwright/schema/pack/zones";
import { spawnById, spawnIdOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { findZone } from "@shardwright/systems/zones/lifecycle";
import { Handle, type Value } from "./values.ts";

/** How one argument or result crosses between Lua and the game. Reading is as lenient as EQ2Emu's scripts need. */
export interface Type<Is> {
  /** Its name in LuaLS annotations. */
  readonly lua: string;
  /** It names a thing, and the function cannot run without it. */
  readonly isNeeded?: boolean;
  /** As an argument it takes all that remain; as a result it is several values. */
  readonly isSpread?: boolean;
  /** The result of a function that did not run. */
  readonly zero?: Value;
  from(world: World, value: Value): Is | undefined;
  to(world: World, value: Is): Value;
}

/** Clients take no longer text in one message. */
const MAX_TEXT = 8000;

const MAX_MEASURE = 100_000;
const MAX_INTEGER = 2 ** 48;

const within = (value: number, most: number) => Math.max(-most, Math.min(most, value));

function numberFrom(value: Value): number {
  const read = typeof value === "string" ? Number(value) : value;
  return typeof read === "number" && Number.isFinite(read) ? read : 0;
}

const plain = <Is extends Value>(lua: string, read: (value: Value) => Is): Type<Is> => ({
  lua,
  zero: read(undefined),
  from: (_, value) => read(value),
  to: (_, value) => read(value),
});

/** Anything that is no number reads as 0. */
export const number = plain("number", numberFrom);
/** A coordinate, a speed or a radius. The world's grids and the clients take no greater. */
export const measure = plain("number", (value) => within(numberFrom(value), MAX_MEASURE));
export const integer = plain("integer", (value) => Math.trunc(within(numberFrom(value), MAX_INTEGER)));
/** Anything but text and numbers reads as "". */
export const text = plain("string", (value) =>
  typeof value === "string" || typeof value === "number" ? `${value}`.slice(0, MAX_TEXT) : "",
);
/** Lua's truth, in which 0 is true. */
export const boolean = plain("boolean", (value) => value !== undefined && value !== false);
/** A switch that scripts write as 1 or 0, or as true or false. */
export const flag = plain("boolean|integer", (value) => value === true || numberFrom(value) !== 0);
export const anything = plain<Value>("any", (value) => value);
export const nothing: Type<unknown> = { lua: "nil", isSpread: true, zero: [], from: () => undefined, to: () => [] };

/** Nil, and a handle to something that is gone, read as undefined. */
export const optional = <Is>(type: Type<Is>): Type<Is | undefined> => ({
  lua: `${type.lua}?`,
  from: (world, value) => (value === undefined ? undefined : type.from(world, value)),
  to: (world, value) => (value === undefined ? undefined : type.to(world, value)),
});

/** A Lua sequence. */
export const list = <Is>(type: Type<Is>): Type<Is[]> => ({
  lua: `${type.lua}[]`,
  from: (world, value) => (Array.isArray(value) ? value.flatMap((item) => type.from(world, item) ?? []) : []),
  to: (world, items) => items.map((item) => type.to(world, item)),
});

/** The remaining arguments, or several results. */
export const several = <Is>(type: Type<Is>): Type<Is[]> => ({ ...list(type), lua: type.lua, isSpread: true, zero: [] });

/** A kind of handle. `find` gives undefined once the thing is gone, so `idsOf` must give ids that are never reused. */
export const handleType = <Is>(
  kind: string,
  idsOf: (world: World, thing: Is) => readonly [id: number, owner?: number],
  find: (world: World, id: number, owner: number) => Is | undefined,
): Type<Is> => ({
  lua: kind,
  isNeeded: true,
  from: (world, value) =>
    value instanceof Handle && value.kind === kind ? find(world, value.id, value.owner) : undefined,
  to(world, thing) {
    const [id, owner] = idsOf(world, thing);
    return id ? new Handle(kind, id, owner) : undefined;
  },
});

/** An NPC, an object or a player. */
export const spawn = handleType<Entity>("Spawn", (world, eid) => [spawnIdOf(world, eid)], spawnById);

const spawnWith = (component: "Player" | "Brain" | "Vitals"): Type<Entity> => ({
  ...spawn,
  from(world, value) {
    const eid = spawn.from(world, value);
    return eid && world.components[component][eid] ? eid : undefined;
  },
});
export const player = spawnWith("Player");
export const npc = spawnWith("Brain");
/** A player or an NPC. */
export const creature = spawnWith("Vitals");

/** A running zone. One that a script got by id or name has a negative id, and means the copy that everyone shares. */
export const zone = handleType<Entity>(
  "Zone",
  (world, eid) => [world.components.Zone[eid]?.key ?? 0, eid],
  (world, key, eid) => {
    if (key < 0) return findZone(world, -key);
    return world.components.Zone[eid]?.key === key && !world.components.Doomed[eid] ? eid : undefined;
  },
);

/** A zone, running or not. */
export const place = handleType<Zone>(
  "Zone",
  (_, { id }) => [-id],
  (world, key, eid) => {
    const running = world.components.Zone[eid];
    return world.content.zones.get(key < 0 ? -key : running?.key === key ? running.id : 0);
  },
);

/** One kind of item in a character's hands. It outlasts the last of them, so a dialogue may use the item up. */
export const item = handleType<{ player: Entity; itemId: number }>(
  "Item",
  (world, held) => [held.itemId, spawnIdOf(world, held.player)],
  (world, itemId, owner) => {
    const holder = spawnById(world, owner);
    return holder ? { player: holder, itemId } : undefined;
  },
);

export const point = { x: measure, y: measure, z: measure };
