import type { Loot } from "@shardwright/components/combat";
import { tunablesAt } from "../combat/state.ts";
import { attach } from "../core/entities.ts";
import { changeRegard } from "../core/sight.ts";
import { despawn, restyle } from "../core/spawns.ts";
import { after, cancelTimer } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { characterIdOf } from "../groups/membership.ts";
import { rollCoin, rollDrops, tablesFor } from "./tables.ts";

const DECAY_TIMER = "decay";
/** No corpse holds more drops than this. */
const MAX_DROPS = 50;

/** What is put in a living NPC's loot is on its corpse, along with what its tables give. */
export function lootOf(world: World, npc: Entity): Loot {
  const { Loot } = world.components;
  return Loot[npc] ?? attach(world, npc, Loot, { coin: 0, drops: [], looters: [] });
}

export function isLootable(world: World, corpse: Entity): boolean {
  const loot = world.components.Loot[corpse];
  return loot !== undefined && loot.looters.length > 0 && (loot.coin > 0 || loot.drops.length > 0);
}

export function fillCorpse(world: World, corpse: Entity, players: readonly Entity[]): void {
  const loot = lootOf(world, corpse);
  for (const table of tablesFor(world, corpse)) {
    loot.coin += rollCoin(world, table);
    loot.drops = [...loot.drops, ...rollDrops(world, table, players)].slice(0, MAX_DROPS);
  }
  loot.looters = players.map((player) => characterIdOf(world, player));
}

/** Shows whether the corpse has loot, and starts the time that it stays for. */
export function decay(world: World, corpse: Entity): void {
  const lootable = isLootable(world, corpse);
  const seconds = tunablesAt(world, corpse)[lootable ? "Loot.CorpseSeconds" : "Loot.EmptyCorpseSeconds"];
  restyle(world, corpse, { lootable });
  changeRegard(world, corpse);
  cancelTimer(world, corpse, DECAY_TIMER);
  after(world, corpse, DECAY_TIMER, seconds * 1000, () => despawn(world, corpse));
}
