import { canAttack, isAlive, masterOf, spawnGroupOf, updateStance } from "../combat/state.ts";
import { emit } from "../core/emit.ts";
import { attach, detach, read } from "../core/entities.ts";
import type { Entity, World } from "../core/world.ts";
import { setState } from "./brain.ts";
import { aggroed } from "./events.ts";
import { adjustHate, mostHatedIn } from "./hate-list.ts";
import { spellsOf } from "./spells.ts";

/** NP-9. */
function canHate(world: World, npc: Entity, enemy: Entity): boolean {
  const brain = world.components.Brain[npc];
  const kind = world.components.Pet[npc]?.kind;
  if (!brain || brain.state === "returning" || brain.ignoresTaunts || kind === "deity" || kind === "cosmetic")
    return false;
  return isAlive(world, npc) && canAttack(world, npc, enemy) && !spawnGroupOf(world, npc).includes(enemy);
}

function gainHate(world: World, npc: Entity, enemy: Entity, amount: number): void {
  const { Hate, HatedBy } = world.components;
  const hate = Hate[npc] ?? attach(world, npc, Hate, new Map<Entity, number>());
  const isNew = !hate.has(enemy);
  adjustHate(hate, enemy, amount);
  if (!isNew) return;
  (HatedBy[enemy] ?? attach(world, enemy, HatedBy, new Set<Entity>())).add(npc);
  updateStance(world, npc);
  updateStance(world, enemy);
  if (read(world.components.Brain, npc).state === "idle") enterCombat(world, npc, enemy);
}

/** NP-12. */
function enterCombat(world: World, npc: Entity, enemy: Entity): void {
  const { Brain, Pose, Pet } = world.components;
  const brain = read(Brain, npc);
  const { x, y, z, heading, gridId } = read(Pose, npc);
  brain.home = Pet[npc] ? undefined : { x, y, z, heading, gridId };
  brain.openers = spellsOf(world, npc).flatMap(({ onAggro, ability }) => (onAggro ? ability : []));
  setState(world, npc, "fighting");
  emit(world, aggroed, { npc, enemy });
}

/** Adds hate, or with a negative amount takes some away, and draws in the enemy's owner and the NPC's group (NP-10). */
export function addHate(world: World, npc: Entity, enemy: Entity, amount: number): void {
  if (!canHate(world, npc, enemy)) return;
  gainHate(world, npc, enemy, amount);
  const owner = masterOf(world, enemy);
  if (owner !== enemy && canHate(world, npc, owner)) gainHate(world, npc, owner, 1);
  for (const ally of spawnGroupOf(world, npc)) {
    if (!world.components.Hate[ally]?.has(enemy) && canHate(world, ally, enemy)) gainHate(world, ally, enemy, 1);
  }
}

/** NP-5: the NPC and its idle spawn group each gain the whole amount. */
export function raiseAlarm(world: World, npc: Entity, enemy: Entity, amount: number): void {
  for (const member of new Set([npc, ...spawnGroupOf(world, npc)])) {
    if (world.components.Brain[member]?.state === "idle" && canHate(world, member, enemy))
      gainHate(world, member, enemy, amount);
  }
}

/** NP-11: forgets one enemy, or all. */
export function clearHate(world: World, npc: Entity, only?: Entity): void {
  const { Hate, HatedBy } = world.components;
  const hate = Hate[npc];
  if (!hate) return;
  for (const enemy of only ? [only] : [...hate.keys()]) {
    if (!hate.delete(enemy)) continue;
    HatedBy[enemy]?.delete(npc);
    if (HatedBy[enemy]?.size === 0) detach(world, enemy, HatedBy);
    updateStance(world, enemy);
  }
  if (hate.size === 0) detach(world, npc, Hate);
  updateStance(world, npc);
}

/** NP-8: the dead and the departed hate nobody, and nobody hates them. */
export function dropFromFights(world: World, eid: Entity): void {
  clearHate(world, eid);
  for (const npc of [...(world.components.HatedBy[eid] ?? [])]) clearHate(world, npc, eid);
}

/** 0 if it hates nobody. */
export function mostHated(world: World, npc: Entity): Entity {
  const hate = world.components.Hate[npc];
  return hate ? mostHatedIn(hate) : 0;
}
