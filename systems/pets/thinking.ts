import { takesTurn, topSpeedOf } from "../brains/brain.ts";
import { fight } from "../brains/fighting.ts";
import { keepUp } from "../brains/spells.ts";
import { kill } from "../combat/death.ts";
import { tunablesAt } from "../combat/state.ts";
import { each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distanceBetween } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { setCourse } from "../movement/course.ts";
import { teleport } from "../zones/travel.ts";

/** A pet that is further behind than its leash appears at its owner's side. */
function follow(world: World, npc: Entity, owner: Entity): void {
  const tuning = tunablesAt(world, npc);
  const [gap, near] = [distanceBetween(world, npc, owner), tuning["Pet.FollowDistance"]];
  const there = read(world.components.Pose, owner);
  const speed = topSpeedOf(world, npc) * (gap > 3 * near ? 2 : 1);
  if (gap <= near || speed === 0) return;
  if (gap > tuning["Brain.LeashDistance"]) teleport(world, npc, there);
  else setCourse(world, npc, there, speed, near / 2);
}

/** NP-24 and NP-26. */
export const thinkAsPets = defineSystem({
  name: "petBrains",
  reads: ["Pet", "Hate", "Casting", "Awake", "Alert"],
  writes: ["Brain"],
  run(world, { Pet, Hate, Casting, Awake, Alert, Brain }) {
    for (const npc of each(world, Pet)) {
      const [pet, brain] = [Pet[npc], read(Brain, npc)];
      if (!pet || !(Alert[npc] || Awake[npc] || Awake[pet.owner]) || !takesTurn(world, npc, brain)) continue;
      if (pet.kind === "dumbfire" && !Hate[npc]) kill(world, npc);
      else if (brain.state === "fighting") fight(world, npc, brain);
      else if (!Casting[npc]) {
        if (!pet.staying) follow(world, npc, pet.owner);
        keepUp(world, npc);
      }
    }
  },
});
