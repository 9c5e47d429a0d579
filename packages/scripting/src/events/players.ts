import { classChanged, levelChanged } from "@shardwright/systems/character/events";
import { died } from "@shardwright/systems/combat/events";
import { loggingOut, playerEntered } from "@shardwright/systems/core/events";
import { type Listener, on } from "@shardwright/systems/core/feature";
import { levelOf, zoneOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { reckoning } from "@shardwright/systems/hooks/formulas";
import { scriptsOf } from "../binding.ts";
import type { Scripts } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";

/** What `on_level_up` returns to hold a character at its level. */
const REFUSED = -1;

export function playerListeners(scripts: Scripts): Listener[] {
  const tell = (world: World, player: Entity, name: string, ...more: Value[]) =>
    scriptsOf(world, player).map((path) =>
      scripts.call(world, path, name, [t.zone.to(world, zoneOf(world, player)), t.spawn.to(world, player), ...more]),
    );
  return [
    on(playerEntered, (world, { player, isLogin }) => {
      if (isLogin) tell(world, player, "on_login");
      tell(world, player, "on_zone_entry");
    }),
    on(loggingOut, (world, { player, isHandOver }) => isHandOver || tell(world, player, "on_logout")),
    on(reckoning, (world, reckoned) => {
      const [player] = reckoned.spawns;
      if (reckoned.formula !== "earnedLevel" || !player) return;
      const experience = world.components.Progress[player]?.experience;
      for (let level = levelOf(world, player); level < reckoned.value; level++) {
        if (tell(world, player, "on_level_up", level, level + 1, experience).some(({ value }) => value === REFUSED))
          reckoned.value = level;
      }
    }),
    on(levelChanged, (world, { player, from, to }) => tell(world, player, "on_level_up_complete", from, to, 0)),
    on(classChanged, (world, { player, from, to }) => tell(world, player, "on_class_change", from, to)),
    on(
      died,
      (world, { victim, killer }) =>
        world.components.Player[victim] && tell(world, victim, "on_death", t.spawn.to(world, killer)),
    ),
  ];
}
