import { historyPart } from "@shardwright/schema/saves/variables";
import { read } from "../core/entities.ts";
import { commit } from "../core/saving.ts";
import { refreshRegard } from "../core/sight.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { refreshView } from "../views/index.ts";

const NEVER = [0, 0] as const;

export const historyOf = (world: World, player: Entity, eventId: number): readonly [number, number] =>
  world.components.History[player]?.get(eventId) ?? NEVER;

/** Spawns that require a history follow at once. */
export function setHistory(world: World, player: Entity, eventId: number, values: readonly [number, number]): void {
  const { History, Player, Access } = world.components;
  const history = read(History, player);
  if (!history.has(eventId) && history.size >= tunables(world)["Scripts.VariablesPerOwner"]) {
    throw new RangeError("the character's history is full (Scripts.VariablesPerOwner)");
  }
  if (![eventId, ...values].every(Number.isSafeInteger)) throw new RangeError("that is too large for a history");
  history.set(eventId, values);
  commit(world, player, historyPart);
  refreshView(world, player);
  const affected = [...read(Player, player).sees].filter((spawn) => Access[spawn]?.history.has(eventId));
  refreshRegard(world, player, affected);
}
