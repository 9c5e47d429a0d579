import type { Loot } from "@shardwright/components/combat";
import { addCoin, describeCoin } from "../character/coin.ts";
import { gapTo } from "../combat/attack.ts";
import { refuseIfDead } from "../combat/commands.ts";
import { tunablesAt } from "../combat/state.ts";
import { read } from "../core/entities.ts";
import { Refusal, refuse } from "../core/faults.ts";
import { send, tell } from "../core/outbox.ts";
import { requireStorage } from "../core/saving.ts";
import { nameOf, spawnIdOf, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { characterIdOf, playersOf } from "../groups/membership.ts";
import { giveItems } from "../items/inventory.ts";
import { describeItem } from "../items/showing.ts";
import { decay, isLootable } from "./corpses.ts";

export const mayLoot = (world: World, player: Entity, corpse: Entity): boolean =>
  isLootable(world, corpse) && read(world.components.Loot, corpse).looters.includes(characterIdOf(world, player));

function requireLoot(world: World, player: Entity, corpse: Entity): Loot {
  refuseIfDead(world, player);
  if (!world.components.Dead[corpse]) refuse("Only a corpse can be looted.");
  if (!isLootable(world, corpse)) refuse("There is nothing to loot.");
  if (!mayLoot(world, player, corpse)) refuse("That loot belongs to those who made the kill.");
  if (gapTo(world, player, corpse) > tunablesAt(world, player)["Loot.LootRadius"])
    refuse("You are too far away to loot that.");
  requireStorage(world);
  return read(world.components.Loot, corpse);
}

/** The looter keeps what does not divide evenly. */
function takeCoin(world: World, looter: Entity, corpse: Entity, loot: Loot): void {
  const isHere = (player: Entity) => player !== looter && zoneOf(world, player) === zoneOf(world, corpse);
  const others = tunablesAt(world, corpse)["Loot.SplitCoin"] ? playersOf(world, loot.looters).filter(isHere) : [];
  const share = Math.floor(loot.coin / (others.length + 1));
  const own = loot.coin - share * others.length;
  loot.coin = 0;
  for (const player of [looter, ...others]) {
    const coin = player === looter ? own : share;
    if (coin === 0) continue;
    addCoin(world, player, coin);
    tell(world, player, `You loot ${describeCoin(coin)} from the corpse of ${nameOf(world, corpse)}.`, "loot");
  }
}

function showRest(world: World, player: Entity, corpse: Entity, loot: Loot): void {
  const items = loot.drops.flatMap(({ itemId, count }) => {
    const item = world.content.items.get(itemId);
    return item ? describeItem(world, item, count) : [];
  });
  const id = spawnIdOf(world, corpse);
  if (items.length > 0) {
    send(world, player, { type: "lootWindow", corpse: id, items });
    return;
  }
  loot.drops = [];
  send(world, player, { type: "lootClosed", corpse: id });
  decay(world, corpse);
}

/** Takes the coin, and shows the items. */
export function openLoot(world: World, player: Entity, corpse: Entity): void {
  const loot = requireLoot(world, player, corpse);
  takeCoin(world, player, corpse, loot);
  showRest(world, player, corpse, loot);
}

/** Takes a drop for each id given, or every drop. One that the player cannot hold stays on the corpse. */
export function takeLoot(world: World, player: Entity, corpse: Entity, itemIds?: readonly number[]): void {
  const loot = requireLoot(world, player, corpse);
  takeCoin(world, player, corpse, loot);
  const causes = new Set<string>();
  for (const itemId of itemIds ?? loot.drops.map((drop) => drop.itemId)) {
    const drop = loot.drops.find((held) => held.itemId === itemId);
    if (!drop) continue;
    try {
      giveItems(world, player, [{ item: itemId, count: drop.count }]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      causes.add(error.message);
      continue;
    }
    loot.drops = loot.drops.filter((held) => held !== drop);
    const what = `${world.content.items.get(itemId)?.name}${drop.count > 1 ? ` (${drop.count})` : ""}`;
    tell(world, player, `You loot ${what} from the corpse of ${nameOf(world, corpse)}.`, "loot");
  }
  for (const cause of causes) tell(world, player, cause, "refusal");
  showRest(world, player, corpse, loot);
}
