import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";

/** Counts lines against the player's allowance, and refuses with a warning once that is spent. */
export function spendLines(world: World, player: Entity, lines = 1): void {
  const talker = read(world.components.Talker, player);
  const { "Chat.FloodLines": burst, "Chat.FloodLinesPerSecond": rate } = tunables(world);
  const { nowMs } = world.clock;
  talker.allowance = Math.min(burst, talker.allowance + ((nowMs - talker.countedAtMs) / 1000) * rate);
  talker.countedAtMs = nowMs;
  if (talker.allowance < Math.min(lines, burst)) refuse("You are sending too fast. Wait a moment, and try again.");
  talker.allowance -= lines;
}
