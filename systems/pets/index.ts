import { effectEnded, summoning } from "../abilities/events.ts";
import { addHate } from "../brains/hate.ts";
import { kill } from "../combat/death.ts";
import { attacked, died } from "../combat/events.ts";
import { fullVitalsOfNpc } from "../combat/prowess.ts";
import { tunablesAt } from "../combat/state.ts";
import { setVitals } from "../combat/vitals.ts";
import { read } from "../core/entities.ts";
import { leavingZone, sighting } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { levelOf, restyle, zoneOf } from "../core/spawns.ts";
import { after } from "../core/timers.ts";
import { spawnTemplate } from "../spawning/template.ts";
import { petCommands } from "./commands.ts";
import { adopt, dismiss, disown, endUpkeep, fightersOf, petsOf, release } from "./ownership.ts";
import { thinkAsPets } from "./thinking.ts";
import { showPets } from "./window.ts";

/** A summoned pet has its owner's level. */
const summon = on(summoning, (world, { owner, target, ability, npc: templateId, kind }) => {
  const template = world.content.spawns.get(templateId);
  const zone = zoneOf(world, owner);
  // A pet that summoned pets could do so without end.
  if (template?.kind !== "npc" || !zone || world.components.Pet[owner] || (kind === "dumbfire" && !target)) return;
  const npc = spawnTemplate(world, zone, template, read(world.components.Pose, owner));
  restyle(world, npc, { level: levelOf(world, owner) });
  setVitals(world, npc, fullVitalsOfNpc(world, npc));
  adopt(world, owner, npc, kind, ability.id);
  if (target) addHate(world, npc, target, 1);
  if (kind !== "dumbfire") return;
  const seconds = ability.durationSeconds || tunablesAt(world, owner)["Pet.DumbfireSeconds"];
  after(world, npc, "dumbfire", seconds * 1000, () => kill(world, npc));
});

const defend = on(attacked, (world, { attacker, victim, hate }) => {
  const { Pet } = world.components;
  if (Pet[victim]?.guardsSelf && Pet[victim].kind !== "dumbfire") addHate(world, victim, attacker, hate);
  if (!world.components.Pets[victim]) return;
  for (const npc of fightersOf(world, victim)) if (Pet[npc]?.guardsOwner) addHate(world, npc, attacker, hate);
});

export const pets: Feature = {
  name: "pets",
  systems: [thinkAsPets, showPets],
  commands: petCommands,
  loading: { sheet: (world, player) => send(world, player, { type: "petWindow" }) },
  listeners: [
    summon,
    defend,
    on(effectEnded, (world, { bearer, abilityId }) => {
      for (const npc of petsOf(world, bearer)) {
        const pet = world.components.Pet[npc];
        if (pet?.abilityId === abilityId && pet.kind !== "dumbfire") release(world, npc);
      }
    }),
    on(died, (world, { victim }) => {
      if (world.components.Pet[victim]) endUpkeep(world, disown(world, victim));
      for (const npc of petsOf(world, victim)) if (world.components.Pet[npc]) dismiss(world, npc);
    }),
    // The ability outlasts its pet here, and summons it again when the owner next enters a zone.
    on(leavingZone, (world, { spawn }) => {
      if (world.components.Pet[spawn]) endUpkeep(world, disown(world, spawn));
      for (const npc of petsOf(world, spawn)) release(world, npc);
    }),
    on(sighting, (world, sight) => {
      if (world.components.Pet[sight.spawn]?.hidden) sight.visible = false;
    }),
  ],
};
