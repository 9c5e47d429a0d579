import type { Brain, BrainState } from "@shardwright/components/brains";
import { isAlive, isHelpless, isRestrained, tunablesAt } from "../combat/state.ts";
import { attach, detach, read } from "../core/entities.ts";
import { nameOf } from "../core/spawns.ts";
import { isTurn } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf } from "../spawning/template.ts";

export type BrainKind = "default" | "blank" | "scripted";

export function createBrain(world: World, npc: Entity): void {
  attach(world, npc, world.components.Brain, {
    state: "idle",
    active: true,
    thinkMs: 0,
    nextCastMs: 0,
    settlesAtMs: 0,
    debugLevel: 0,
    ignoresTaunts: false,
    openers: [],
    spent: [],
  });
  setBrainKind(world, npc, templateOf(world, npc)?.brain ?? "default");
}

/** NP-4. Its state and hate stay as they are. */
export function setBrainKind(world: World, npc: Entity, kind: BrainKind): void {
  const { DefaultBrain, ScriptedBrain } = world.components;
  detach(world, npc, DefaultBrain);
  detach(world, npc, ScriptedBrain);
  if (kind !== "blank") attach(world, npc, kind === "default" ? DefaultBrain : ScriptedBrain, true);
}

export function trace(world: World, npc: Entity, level: number, text: () => string): void {
  if (read(world.components.Brain, npc).debugLevel >= level) world.logs("NPC").info(`${nameOf(world, npc)} ${text()}`);
}

export function setState(world: World, npc: Entity, state: BrainState): void {
  const { Brain, Alert, Busy, Pet, Dead } = world.components;
  read(Brain, npc).state = state;
  trace(world, npc, 1, () => `is ${state}`);
  if (state === "idle") detach(world, npc, Alert);
  else attach(world, npc, Alert, true);
  if (state === "idle" && !Pet[npc] && !Dead[npc]) detach(world, npc, Busy);
  else attach(world, npc, Busy, true);
}

export const canThink = (world: World, npc: Entity): boolean =>
  world.components.Brain[npc]?.active === true && isAlive(world, npc) && !isHelpless(world, npc);

/** NP-3: true if it is this brain's turn and it can take it. Turns are spread over the period by entity id. */
export const takesTurn = (world: World, npc: Entity, brain: Brain): boolean =>
  isTurn(world, brain.thinkMs || tunables(world)["Brain.ThinkMs"], npc) && canThink(world, npc);

/** 0 while it is rooted. */
export function topSpeedOf(world: World, npc: Entity): number {
  if (isRestrained(world, npc, "root")) return 0;
  const percent = (templateOf(world, npc)?.stats.speed ?? 0) + (world.components.Bonuses[npc]?.speed ?? 0);
  return tunablesAt(world, npc)["Brain.RunSpeed"] * Math.max(0, 1 + percent / 100);
}
