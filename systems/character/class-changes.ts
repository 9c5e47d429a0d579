import { progressPart } from "@shardwright/schema/saves/character";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { infoOf, restyle } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { COMMONER, className, obstacleToAdvancing } from "./classes.ts";
import { classChanged } from "./events.ts";
import { refreshSheet } from "./sheet.ts";
import { refreshStats } from "./stats.ts";

export function countClassUse({ resources: { classUses } }: World, classId: number): void {
  classUses.set(classId, (classUses.get(classId) ?? 0) + 1);
}

/** Sets the adventure or the tradeskill class, whichever `to` is. It refuses only an unknown id. */
export function setClass(world: World, player: Entity, to: number): void {
  const { type } = world.content.classes.get(to) ?? refuse(`There is no class ${to}.`);
  const from = infoOf(world, player).classId ?? COMMONER;
  if (type === "tradeskill") read(world.components.Progress, player).tradeskillClassId = to;
  else restyle(world, player, { classId: to });
  countClassUse(world, to);
  commit(world, player, progressPart);
  refreshStats(world, player);
  refreshSheet(world, player);
  if (isPlaying(world, player)) tell(world, player, `Your ${type} class is now ${className(world.content, to)}.`);
  if (type === "adventure" && to !== from) emit(world, classChanged, { player, from, to });
}

/** Changes the class to one of its descendants, or refuses (CL-5). */
export function advanceClass(world: World, player: Entity, to: number): void {
  const isTradeskill = world.content.classes.get(to)?.type === "tradeskill";
  const { tradeskillClassId } = read(world.components.Progress, player);
  const from = isTradeskill ? tradeskillClassId : (infoOf(world, player).classId ?? COMMONER);
  const obstacle = obstacleToAdvancing(world.content, from, to);
  if (obstacle) refuse(obstacle);
  setClass(world, player, to);
}
