import { attacked, died, healthChanged } from "../combat/events.ts";
import { isAlive, spawnGroupOf, tunablesAt } from "../combat/state.ts";
import { emit } from "../core/emit.ts";
import { leavingZone, regarding } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { infoOf } from "../core/spawns.ts";
import { stop } from "../movement/course.ts";
import { spawnCreated } from "../spawning/events.ts";
import { describingSpawn } from "../templates/catalog.ts";
import { createBrain, setState } from "./brain.ts";
import { brainCommands } from "./commands.ts";
import { describeBrain } from "./describe.ts";
import { claim, creditKill, isLockedOut } from "./encounters.ts";
import { groupDied } from "./events.ts";
import { addHate, dropFromFights } from "./hate.ts";
import { useWeaponSkill } from "./skills.ts";
import { act, thinkByScript, watch } from "./think.ts";

export const brains: Feature = {
  name: "brains",
  systems: [watch, act, thinkByScript],
  commands: brainCommands,
  listeners: [
    useWeaponSkill,
    on(describingSpawn, (world, { spawn, lines }) => lines.push(...describeBrain(world, spawn))),
    on(spawnCreated, (world, { spawn }) => infoOf(world, spawn).kind === "npc" && createBrain(world, spawn)),
    on(attacked, (world, { attacker, victim, hate }) => {
      claim(world, victim, attacker);
      // A pet's orders decide whether it hits back.
      if (!world.components.Pet[victim]) addHate(world, victim, attacker, hate);
    }),
    on(healthChanged, (world, { spawn, by, change }) => {
      if (change <= 0 || !by) return;
      const hate = (change * tunablesAt(world, spawn)["Combat.HealHateShare"]) / 100;
      for (const npc of [...(world.components.HatedBy[spawn] ?? [])]) addHate(world, npc, by, hate);
    }),
    on(died, (world, { victim, killer }) => {
      dropFromFights(world, victim);
      if (!world.components.Brain[victim]) return;
      setState(world, victim, "idle");
      stop(world, victim);
      creditKill(world, victim);
      const group = spawnGroupOf(world, victim);
      if (world.components.Placed[victim]?.groupId && !group.some((member) => isAlive(world, member)))
        emit(world, groupDied, { npc: victim, killer });
    }),
    on(leavingZone, (world, { spawn }) => dropFromFights(world, spawn)),
    on(regarding, (world, { viewer, spawn, regard }) => {
      if (world.components.Encounter[spawn]) regard.lockedOut = isLockedOut(world, spawn, viewer);
    }),
  ],
};
