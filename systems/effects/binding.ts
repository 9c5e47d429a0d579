import type { BindPoint } from "@shardwright/components/scripts";
import { bindPointPart } from "@shardwright/schema/saves/bind-point";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { storedPart } from "../core/feature.ts";
import { zoneDefinitionOf } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";
import { requireAdmission, travel } from "../zones/travel.ts";

export const storedBindPoint = storedPart(bindPointPart, {
  load(world, player, point) {
    if (point) attach(world, player, world.components.BindPoint, point);
  },
  save: (world, player) => world.components.BindPoint[player] ?? null,
});

/** With no point, binds the character where it stands, if its zone allows that. */
export function bind(world: World, player: Entity, point?: BindPoint): void {
  const zone = zoneDefinitionOf(world, player);
  const { x, y, z, heading } = read(world.components.Pose, player);
  const here = zone?.canBind ? { zoneId: zone.id, x, y, z, heading } : undefined;
  attach(world, player, world.components.BindPoint, point ?? here ?? refuse("You cannot bind here."));
  commit(world, player, bindPointPart);
}

export function recall(world: World, player: Entity): void {
  const point = world.components.BindPoint[player] ?? refuse("You have no home to return to.");
  const home = world.content.zones.get(point.zoneId) ?? refuse("Your home is gone.");
  if (!zoneDefinitionOf(world, player)?.canGate) refuse("You cannot recall from here.");
  requireAdmission(world, player, home);
  travel(world, player, home, point);
}
