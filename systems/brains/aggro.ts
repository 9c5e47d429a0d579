import type { Grid } from "@shardwright/engine";
import { conSeenBy } from "../combat/con.ts";
import { canAttack, isPlayerSide, tunablesAt } from "../combat/state.ts";
import { read } from "../core/entities.ts";
import { measuringFrom, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { attitudeOf, factionOf, HOSTILE } from "../factions/standing.ts";
import { templateOf } from "../spawning/template.ts";
import { raiseAlarm } from "./hate.ts";

/** NP-6: clear `Brain.aggroRadius` to go back to the template's. */
export const aggroRadiusOf = (world: World, npc: Entity): number =>
  world.components.Brain[npc]?.aggroRadius ?? templateOf(world, npc)?.aggroRadius ?? 0;

/** NP-5 and NP-6: attacks the nearest enemy within its aggro radius. Players come before NPCs. */
export function lookForEnemies(world: World, npc: Entity, seeksRivals = true): void {
  const factionId = factionOf(world, npc);
  const radius = factionId === 0 ? 0 : aggroRadiusOf(world, npc);
  if (radius <= 0) return;
  const enemy =
    nearestPlayer(world, npc, factionId, radius) || (seeksRivals && nearestRival(world, npc, factionId, radius));
  if (enemy) raiseAlarm(world, npc, enemy, tunablesAt(world, npc)["Brain.AggroHate"]);
}

function nearestPlayer(world: World, npc: Entity, factionId: number, radius: number): Entity {
  const { Spawn, Zone } = world.components;
  const { zone, viewers } = read(Spawn, npc);
  const isPrey = (player: Entity) =>
    attitudeOf(world, player, factionId) === HOSTILE && viewers.has(player) && conSeenBy(world, player, npc) !== "grey";
  return nearest(world, npc, read(Zone, zone).playerGrid, radius, isPrey);
}

function nearestRival(world: World, npc: Entity, factionId: number, radius: number): Entity {
  const { Allegiance, Brain, Zone } = world.components;
  const rivals = world.content.factions.get(factionId)?.enemies;
  if (!rivals?.length) return 0;
  const isRival = (other: Entity) =>
    rivals.includes(Allegiance[other] ?? 0) && Brain[other]?.state !== "returning" && !isPlayerSide(world, other);
  return nearest(world, npc, read(Zone, zoneOf(world, npc)).spawnGrid, radius, isRival);
}

/** 0 if there is none. */
function nearest(world: World, npc: Entity, grid: Grid, radius: number, isWanted: (eid: Entity) => boolean): Entity {
  const here = read(world.components.Pose, npc);
  const measure = measuringFrom(world, here);
  let found = 0;
  let least = radius * radius;
  grid.forEachAround(here.x, here.z, radius, (other) => {
    const away = measure(other);
    if (away > least || !isWanted(other) || !canAttack(world, npc, other)) return;
    found = other;
    least = away;
  });
  return found;
}
