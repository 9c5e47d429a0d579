import type { Con } from "@shardwright/schema/spawn";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import { levelOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { tunablesAt } from "./state.ts";

/** NP-7: how hard an opponent looks. A level counts for more early on. */
export function conOf(tuning: TunableValues, ownLevel: number, otherLevel: number): Con {
  const early = ownLevel < 10 ? tuning["Con.WeightBelow10"] : tuning["Con.WeightTo20"];
  const gap = (otherLevel - ownLevel) * (ownLevel > 20 ? 1 : early);
  if (gap <= -tuning["Con.GreyGap"]) return "grey";
  if (gap <= -tuning["Con.GreenGap"]) return "green";
  if (gap < 0) return "blue";
  if (gap === 0) return "white";
  if (gap < tuning["Con.OrangeGap"]) return "yellow";
  return gap < tuning["Con.RedGap"] ? "orange" : "red";
}

export const conSeenBy = (world: World, viewer: Entity, spawn: Entity): Con =>
  conOf(tunablesAt(world, spawn), levelOf(world, viewer), levelOf(world, spawn));
