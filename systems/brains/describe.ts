import { nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { playersOf } from "../groups/membership.ts";
import { aggroRadiusOf } from "./aggro.ts";
import { ENCOUNTER_STATES, encounterStateOf } from "./encounters.ts";
import { rankHate } from "./hate-list.ts";

/** Lines for `/npc info`; none for a spawn without a brain. */
export function describeBrain(world: World, npc: Entity): string[] {
  const { Brain, DefaultBrain, ScriptedBrain, Pet, Hate, Encounter, Vitals, Dead } = world.components;
  const [brain, vitals, pet] = [Brain[npc], Vitals[npc], Pet[npc]];
  if (!brain || !vitals) return [];
  const kind = pet ? `${pet.kind} pet` : DefaultBrain[npc] ? "default" : ScriptedBrain[npc] ? "scripted" : "blank";
  const hate = rankHate(Hate[npc] ?? new Map()).map(
    ({ enemy, amount, percent }) => `${nameOf(world, enemy)} ${amount} (${Math.round(percent)}%)`,
  );
  const state = encounterStateOf(world, npc);
  const members = playersOf(world, Encounter[npc]?.members ?? []).map((player) => nameOf(world, player));
  return [
    `State: ${Dead[npc] ? "dead" : brain.state}; ${kind} brain${brain.active ? "" : ", inactive"}; aggro radius ${aggroRadiusOf(world, npc)}`,
    `Health: ${vitals.health} of ${vitals.maxHealth}; power: ${vitals.power} of ${vitals.maxPower}`,
    `Hate: ${hate.join(", ") || "none"}`,
    `Encounter: ${[`${state} (${ENCOUNTER_STATES.indexOf(state)})`, ...members].join(", ")}`,
  ];
}
