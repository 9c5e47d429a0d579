import { conOf } from "../combat/con.ts";
import { canAttack, isPlayerSide, tunablesAt } from "../combat/state.ts";
import { read } from "../core/entities.ts";
import { distanceSquared } from "../core/geometry.ts";
import { levelOf, playersNear, spawnsNear } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { attitudeOf, factionOf, HOSTILE } from "../factions/standing.ts";
import { templateOf } from "../spawning/template.ts";
import { raiseAlarm } from "./hate.ts";

/** NP-6: clear `Brain.aggroRadius` to go back to the template's. */
export const aggroRadiusOf = (world: World, npc: Entity): number =>
  world.components.Brain[npc]?.aggroRadius ?? templateOf(world, npc)?.aggroRadius ?? 0;

/** NP-5 and NP-6: attacks the nearest enemy within its aggro radius. Players come before NPCs. */
export function lookForEnemies(world: World, npc: Entity): void {
  const { Spawn, Pose, Brain } = world.components;
  const factionId = factionOf(world, npc);
  const radius = aggroRadiusOf(world, npc);
  if (factionId === 0 || radius <= 0) return;
  const { zone, viewers } = read(Spawn, npc);
  const here = read(Pose, npc);
  let enemies = playersNear(world, zone, here, radius).filter(
    (player) =>
      viewers.has(player) &&
      attitudeOf(world, player, factionId) === HOSTILE &&
      conOf(levelOf(world, player), levelOf(world, npc)) !== "grey" &&
      canAttack(world, npc, player),
  );
  const rivals = world.content.factions.get(factionId)?.enemies ?? [];
  if (enemies.length === 0 && rivals.length > 0) {
    enemies = spawnsNear(world, zone, here, radius).filter(
      (other) =>
        Brain[other] &&
        Brain[other].state !== "returning" &&
        rivals.includes(factionOf(world, other)) &&
        !isPlayerSide(world, other) &&
        canAttack(world, npc, other),
    );
  }
  const away = (enemy: Entity) => distanceSquared(here, read(Pose, enemy));
  const [nearest] = enemies.sort((a, b) => away(a) - away(b));
  if (nearest) raiseAlarm(world, npc, nearest, tunablesAt(world, npc)["Brain.AggroHate"]);
}
