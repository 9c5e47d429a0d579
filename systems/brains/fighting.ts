import type { Brain } from "@shardwright/components/brains";
import { interrupt } from "../abilities/casting.ts";
import { endEffects, isHarmful } from "../abilities/effects.ts";
import { swingReady } from "../combat/attack.ts";
import { prowessOf } from "../combat/prowess.ts";
import { aimAt, isPlayerSide, isRestrained, tunablesAt } from "../combat/state.ts";
import { restore } from "../combat/vitals.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { distance } from "../core/geometry.ts";
import { infoOf, nameOf, poseChanged, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { face, setCourse, stop, turnTo } from "../movement/course.ts";
import { templateOf } from "../spawning/template.ts";
import { setState, topSpeedOf, trace } from "./brain.ts";
import { clearEncounter } from "./encounters.ts";
import { combatReset } from "./events.ts";
import { clearHate, mostHated } from "./hate.ts";
import { castInCombat } from "./spells.ts";

/** A chaser stops at this share of its reach, so that a small step does not take its enemy out of it. */
const CLOSE_IN = 0.75;
const AT_HOME_METRES = 1;
/** The bit of `Pose.motion` that a client sets while it is in water. */
const IN_WATER = 0x800;

/** NP-13, with the end of the fight: NP-14 and NP-15. */
export function fight(world: World, npc: Entity, brain: Brain): void {
  const { Pose, Casting } = world.components;
  const enemy = mostHated(world, npc);
  if (!enemy || givesUp(world, npc, brain, enemy)) {
    endFight(world, npc);
    return;
  }
  if (infoOf(world, npc).target !== spawnIdOf(world, enemy)) {
    aimAt(world, npc, enemy);
    trace(world, npc, 2, () => `turns on ${nameOf(world, enemy)}`);
  }
  if (Casting[npc] || castInCombat(world, npc, enemy)) return;
  const there = read(Pose, enemy);
  const reach = tunablesAt(world, npc)["Combat.MaxCombatRange"];
  if (distance(read(Pose, npc), there) <= reach) {
    stop(world, npc);
    face(world, npc, there);
    swingReady(world, npc, enemy, prowessOf(world, npc).melee);
    return;
  }
  const speed = isRestrained(world, npc, "fear") ? 0 : topSpeedOf(world, npc);
  if (speed > 0) setCourse(world, npc, there, speed, reach * CLOSE_IN);
  else stop(world, npc);
}

function givesUp(world: World, npc: Entity, { home }: Brain, enemy: Entity): boolean {
  const { Pose, Pet, Player } = world.components;
  const tuning = tunablesAt(world, npc);
  const template = templateOf(world, npc);
  const anchor = home ?? Pose[Pet[npc]?.owner ?? 0];
  const limit = template?.chaseDistance || tuning["Combat.MaxChaseDistance"] || tuning["Brain.LeashDistance"];
  if (anchor && distance(anchor, read(Pose, npc)) > limit) return true;
  return template?.swimsOnly === true && Player[enemy] !== undefined && (read(Pose, enemy).motion & IN_WATER) === 0;
}

export function endFight(world: World, npc: Entity): void {
  const brain = read(world.components.Brain, npc);
  clearHate(world, npc);
  interrupt(world, npc);
  aimAt(world, npc, 0);
  stop(world, npc);
  const isAway = brain.home !== undefined && distance(brain.home, read(world.components.Pose, npc)) > AT_HOME_METRES;
  brain.settlesAtMs = 0;
  setState(world, npc, isAway ? "returning" : "idle");
  if (brain.home && !isAway) turnTo(world, npc, brain.home.heading);
  clearEncounter(world, npc);
  if (!isPlayerSide(world, npc)) {
    endEffects(world, npc, (effect) => isHarmful(world, effect));
    restore(world, npc);
  }
  emit(world, combatReset, { npc });
}

/** NP-15. */
export function returnHome(world: World, npc: Entity, brain: Brain): void {
  const pose = read(world.components.Pose, npc);
  const home = brain.home ?? pose;
  if (distance(pose, home) > (world.components.Course[npc] ? 0 : AT_HOME_METRES)) {
    const speed = 2 * topSpeedOf(world, npc);
    if (speed > 0) setCourse(world, npc, home, speed);
    return;
  }
  brain.settlesAtMs ||= world.clock.nowMs + tunablesAt(world, npc)["Brain.SettleMs"];
  if (world.clock.nowMs < brain.settlesAtMs) return;
  pose.heading = home.heading;
  pose.gridId = home.gridId;
  poseChanged(world, npc);
  restore(world, npc);
  setState(world, npc, "idle");
}
