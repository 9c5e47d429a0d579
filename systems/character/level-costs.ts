import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";

/** What it takes to leave a level (CL-10). Past the end of the table, its last row holds. */
export function adventureLevelCost({ content: { levels } }: World, level: number): number {
  const row = levels.get(level + 1) ?? levels.get(levels.summary().highestId ?? 0);
  return Math.max(1, row?.xp ?? 1);
}

export const tradeskillLevelCost = (world: World, level: number): number =>
  Math.ceil(Math.max(1, level) * tunables(world)["Player.TradeskillLevelCost"]);
