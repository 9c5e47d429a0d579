import { progressPart } from "@shardwright/schema/saves/character";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { send, tell } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { levelOf, restyle, spawnIdOf, viewersOf, zoneOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { reckon } from "../hooks/formulas.ts";
import { levelChanged } from "./events.ts";
import { adventureLevelCost, tradeskillLevelCost } from "./level-costs.ts";
import { refreshSheet } from "./sheet.ts";
import { refreshStats } from "./stats.ts";

const LEVEL_VISUAL = 322;

/** Spends experience on levels. The surplus carries over, and at the cap none is kept (CL-10). */
function climb(from: number, earned: number, cap: number, costOf: (level: number) => number) {
  let [level, left] = [from, earned];
  while (level < cap && left >= costOf(level)) left -= costOf(level++);
  return { level, left: level < cap ? left : 0 };
}

/** Answers with what was gained, after the zone's rate. It says nothing to the player but of a new level. */
export function giveExperience(world: World, player: Entity, amount: number): number {
  const rules = tunables(world, zoneOf(world, player));
  const progress = read(world.components.Progress, player);
  const gained = Math.round(amount * rules["Player.XPMultiplier"]);
  const [from, cap] = [levelOf(world, player), rules["Player.MaxLevel"]];
  if (!(gained > 0) || from >= cap) return 0;
  const { level, left } = climb(from, progress.experience + gained, cap, (at) => adventureLevelCost(world, at));
  const wanted = level > from ? Math.floor(reckon(world, "earnedLevel", [player], level)) : level;
  const allowed = Math.max(from, Math.min(level, wanted));
  // One that a hook holds back waits a point short of the next level.
  progress.experience = allowed < level ? adventureLevelCost(world, allowed) - 1 : left;
  commit(world, player, progressPart);
  setLevel(world, player, allowed);
  refreshSheet(world, player);
  return gained;
}

export function giveTradeskillExperience(world: World, player: Entity, amount: number): number {
  const rules = tunables(world, zoneOf(world, player));
  const progress = read(world.components.Progress, player);
  const gained = Math.round(amount * rules["Player.TSXPMultiplier"]);
  const [from, cap] = [progress.tradeskillLevel, rules["Player.MaxTradeskillLevel"]];
  if (!(gained > 0) || from >= cap) return 0;
  const earned = progress.tradeskillExperience + gained;
  const { level, left } = climb(from, earned, cap, (at) => tradeskillLevelCost(world, at));
  progress.tradeskillExperience = left;
  commit(world, player, progressPart);
  setTradeskillLevel(world, player, level);
  refreshSheet(world, player);
  return gained;
}

function announceLevel(world: World, player: Entity, from: number, to: number, isTradeskill: boolean): void {
  commit(world, player, progressPart);
  if (!isPlaying(world, player)) return;
  refreshSheet(world, player);
  send(world, player, { type: "levelChanged", from, to, isTradeskill });
  const caster = spawnIdOf(world, player);
  const flourish = { type: "castSeen", caster, targets: [caster], id: 0, visual: LEVEL_VISUAL, seconds: 0 } as const;
  for (const viewer of new Set([player, ...viewersOf(world, player)])) send(world, viewer, flourish);
  tell(world, player, `Your ${isTradeskill ? "tradeskill" : "adventure"} level is now ${to}!`, "reward");
}

export function setLevel(world: World, player: Entity, to: number): void {
  const from = levelOf(world, player);
  if (to === from) return;
  const progress = read(world.components.Progress, player);
  if (progress.experience >= adventureLevelCost(world, to)) progress.experience = 0;
  restyle(world, player, { level: to });
  refreshStats(world, player);
  announceLevel(world, player, from, to, false);
  emit(world, levelChanged, { player, from, to });
}

export function setTradeskillLevel(world: World, player: Entity, to: number): void {
  const progress = read(world.components.Progress, player);
  const from = progress.tradeskillLevel;
  if (to === from) return;
  progress.tradeskillLevel = to;
  if (progress.tradeskillExperience >= tradeskillLevelCost(world, to)) progress.tradeskillExperience = 0;
  announceLevel(world, player, from, to, true);
}
