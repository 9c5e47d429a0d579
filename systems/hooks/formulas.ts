import { defineTopic } from "@shardwright/engine";
import { emit } from "../core/emit.ts";
import type { Entity, World } from "../core/world.ts";

/** The figures that a rule set may have a script work out (SC-2), with the spawns that its hook is given. */
const FORMULAS = {
  maxHealth: ["player"],
  maxPower: ["player"],
  damage: ["victim", "attacker"],
  killExperience: ["player", "victim"],
  /** The level that experience has just earned. A lower answer holds the character back. */
  earnedLevel: ["player"],
} as const;

export const reckoning = defineTopic<{ formula: keyof typeof FORMULAS; spawns: readonly Entity[]; value: number }>(
  "reckoning",
);

/** The built-in figure, unless a hook gives another. The first spawn's zone decides which rule set counts. */
export const reckon = (world: World, formula: keyof typeof FORMULAS, spawns: readonly Entity[], builtIn: number) =>
  emit(world, reckoning, { formula, spawns, value: builtIn }).value;
