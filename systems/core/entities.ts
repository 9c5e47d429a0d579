import type { Table } from "@shardwright/components/table";
import { addComponent, addEntity, getEntityComponents, query, removeComponent, removeEntity } from "bitecs";
import type { Entity, World } from "./world.ts";

const MAX_ENTITIES = 500_000;

/** Players' ids are set aside in runs of this many. Their slots in each component then share cache lines. */
const PLAYER_ID_RUN = 32;
export const HIGHEST_ENTITY = MAX_ENTITIES + PLAYER_ID_RUN;

export function createEntity(world: World, isPlayer = false): Entity {
  if (world.tally.entities >= MAX_ENTITIES) throw new Error(`The world is full: it holds ${MAX_ENTITIES} entities.`);
  world.tally.entities++;
  if (!isPlayer) return addEntity(world);
  const { spareIds } = world.resources.players;
  if (spareIds.length === 0) spareIds.push(...Array.from({ length: PLAYER_ID_RUN }, () => addEntity(world)));
  return spareIds.shift() as Entity;
}

/** Gives the entity the component, or replaces its record. */
export function attach<Row>(world: World, eid: Entity, component: Table<Row>, row: NoInfer<Row>): Row {
  // Growing without holes keeps the array in V8's fast form.
  while (component.length <= eid) component.push(undefined);
  if (component[eid] === undefined) addComponent(world, eid, component);
  component[eid] = row;
  return row;
}

export function detach<Row>(world: World, eid: Entity, component: Table<Row>): void {
  if (component[eid] === undefined) return;
  component[eid] = undefined;
  removeComponent(world, eid, component);
}

/** The record of a component that the entity must have. */
export function read<Row>(component: Table<Row>, eid: Entity): Row {
  const row = component[eid];
  if (row === undefined) throw new Error(`Entity ${eid} lacks a component that it must have.`);
  return row;
}

/** The entities that have all these components, as a copy, so the loop over it may change anything. */
export function each(world: World, ...components: Table<unknown>[]): Entity[] {
  const { Doomed } = world.components;
  const found: Entity[] = [];
  const all = query(world, components);
  for (let at = 0; at < all.length; at++) if (!Doomed[all[at] as Entity]) found.push(all[at] as Entity);
  world.tally.handled += found.length;
  return found;
}

/** The entity stays readable until the tick ends, and then its id may be reused. For a spawn, use `despawn`. */
export function destroy(world: World, eid: Entity): void {
  attach(world, eid, world.components.Doomed, true);
}

export function removeDoomed(world: World): void {
  for (const eid of [...query(world, [world.components.Doomed])]) {
    for (const timer of world.components.Timers[eid] ?? []) world.resources.timers.cancel(timer);
    for (const component of getEntityComponents(world, eid)) if (Array.isArray(component)) component[eid] = undefined;
    removeEntity(world, eid);
    world.tally.entities--;
  }
}
