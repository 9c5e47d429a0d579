import { characterCreated } from "@shardwright/systems/character/events";
import { type Listener, on } from "@shardwright/systems/core/feature";
import { zoneOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { reckoning } from "@shardwright/systems/hooks/formulas";
import type { Scripts } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";

/** SC-2: the hook of the zone's rule set, or else of the world's. */
export function hookListeners(scripts: Scripts): Listener[] {
  function runHook(world: World, hook: string, spawn: Entity, args: () => Value[]): Value {
    const { ruleSets, zones, variables } = world.content;
    const { Player, Zone } = world.components;
    const zoneId = Player[spawn]?.zoneId ?? Zone[zoneOf(world, spawn)]?.id ?? 0;
    for (const id of [zones.get(zoneId)?.ruleSet, Number(variables.get("default_ruleset_id")?.value)]) {
      const ruleSet = id ? ruleSets.get(id) : undefined;
      const name = ruleSet?.hooks[hook];
      if (name && ruleSet.script) return scripts.call(world, ruleSet.script, name, args()).value;
    }
    return undefined;
  }
  return [
    on(reckoning, (world, reckoned) => {
      const { formula, spawns, value } = reckoned;
      const answer = runHook(world, formula, spawns[0] ?? 0, () => [
        value,
        ...spawns.map((eid) => t.spawn.to(world, eid)),
      ]);
      if (typeof answer === "number" && answer >= 0 && answer <= Number.MAX_SAFE_INTEGER) reckoned.value = answer;
    }),
    on(characterCreated, (world, { player }) =>
      runHook(world, "newCharacter", player, () => [t.spawn.to(world, player)]),
    ),
  ];
}
