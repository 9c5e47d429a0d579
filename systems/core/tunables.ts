import type { TunableValues } from "@shardwright/schema/tunables/index";
import { resolveTunables } from "@shardwright/schema/tunables/resolve";
import type { Entity, World } from "./world.ts";

/** The values that hold in a zone (give its entity), or in the world at large (SC-1). */
export function tunables(world: World, zone: Entity = 0): TunableValues {
  const zoneId = world.components.Zone[zone]?.id;
  let values = world.resources.tunables.get(zoneId);
  if (!values) {
    const events = [...world.resources.runningEvents];
    values = resolveTunables(world.content, { settings: world.settings.tunables, zoneId, events }).values;
    world.resources.tunables.set(zoneId, values);
  }
  return values;
}
