import type { Brain } from "@shardwright/components/brains";
import { tunablesAt } from "../combat/state.ts";
import { emit } from "../core/emit.ts";
import { each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distanceBetween } from "../core/spawns.ts";
import { eachInTurn, isTurn, strollingStride } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { lookForEnemies } from "./aggro.ts";
import { canThink, takesTurn } from "./brain.ts";
import { thinking } from "./events.ts";
import { endFight, fight, returnHome } from "./fighting.ts";
import { clearHate, mostHated } from "./hate.ts";
import { keepUp } from "./spells.ts";

/** An idle brain has only its look around to do, and only while some player sees it. */
export const watch = defineSystem({
  name: "idleBrains",
  reads: ["DefaultBrain", "Awake", "Alert"],
  writes: ["Brain"],
  run(world, { DefaultBrain, Awake, Alert }) {
    const periodMs = tunables(world)["Brain.AggroCheckMs"];
    const stride = strollingStride(world);
    for (const npc of eachInTurn(world, periodMs, DefaultBrain, Awake)) {
      if (Alert[npc] || !canThink(world, npc)) continue;
      // In a crowded world, all that does not concern a player can wait a few turns.
      const hasLeisure = stride === 1 || isTurn(world, periodMs * stride, npc);
      lookForEnemies(world, npc, hasLeisure);
      if (hasLeisure && !Alert[npc]) keepUp(world, npc);
    }
  },
});

export const act = defineSystem({
  name: "alertBrains",
  reads: ["DefaultBrain", "Alert", "Pet"],
  writes: ["Brain"],
  run(world, { DefaultBrain, Alert, Brain, Pet }) {
    for (const npc of each(world, Alert)) {
      const brain = read(Brain, npc);
      if (Pet[npc]) continue;
      if (!DefaultBrain[npc] || !brain.active) letFightLapse(world, npc, brain);
      else if (!takesTurn(world, npc, brain)) continue;
      else if (brain.state === "fighting") fight(world, npc, brain);
      else if (brain.state === "returning") returnHome(world, npc, brain);
    }
  },
});

/** A brain that does not chase never reaches its leash, and would keep its enemies in combat for ever. */
function letFightLapse(world: World, npc: Entity, brain: Brain): void {
  const { Hate } = world.components;
  if (brain.state === "idle" || (brain.state === "returning" && !brain.active)) return;
  const leash = tunablesAt(world, npc)["Brain.LeashDistance"];
  for (const enemy of Hate[npc]?.keys() ?? [])
    if (distanceBetween(world, npc, enemy) > leash) clearHate(world, npc, enemy);
  if (Hate[npc]) return;
  brain.home = undefined;
  endFight(world, npc);
}

export const thinkByScript = defineSystem({
  name: "scriptedBrains",
  reads: ["ScriptedBrain", "Awake"],
  writes: ["Brain"],
  run(world, { ScriptedBrain, Awake, Brain }) {
    for (const npc of each(world, ScriptedBrain, Awake)) {
      if (takesTurn(world, npc, read(Brain, npc))) emit(world, thinking, { npc, enemy: mostHated(world, npc) });
    }
  },
});
