import { type Listener, on } from "@shardwright/systems/core/feature";
import { targetOf } from "@shardwright/systems/core/spawns";
import type { World } from "@shardwright/systems/core/world";
import {
  type ItemEvent,
  itemDestroyed,
  itemEquipped,
  itemExamined,
  itemGained,
  itemLost,
  itemUnequipped,
  itemUsed,
} from "@shardwright/systems/items/events";
import type { Scripts } from "../define.ts";
import * as t from "../types.ts";

export function itemListeners(scripts: Scripts): Listener[] {
  /** Says whether the item's script has the function. */
  function tell(world: World, name: string, event: ItemEvent): boolean {
    const path = world.content.items.get(event.itemId)?.script;
    if (!path) return false;
    const spawns = [event.player, targetOf(world, event.player) ?? 0].map((eid) => t.spawn.to(world, eid));
    return scripts.call(world, path, name, [t.item.to(world, event), ...spawns]).status !== "absent";
  }
  return [
    on(itemGained, (world, event) => tell(world, "obtained", event)),
    on(itemLost, (world, event) => tell(world, "removed", event)),
    on(itemDestroyed, (world, event) => tell(world, "destroyed", event)),
    on(itemEquipped, (world, event) => tell(world, "equipped", event)),
    on(itemUnequipped, (world, event) => tell(world, "unequipped", event)),
    on(itemExamined, (world, event) => {
      const before = world.components.Dialogue[event.player];
      tell(world, "examined", event);
      event.answered ||= world.components.Dialogue[event.player] !== before;
    }),
    on(itemUsed, (world, event) => {
      event.handled ||= tell(world, "used", event) || tell(world, "cast", event);
    }),
  ];
}
