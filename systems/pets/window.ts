import type { PetView } from "@shardwright/schema/messages/pets";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { nameOf, spawnIdOf } from "../core/spawns.ts";
import { isTurn } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { fightersOf } from "./ownership.ts";

const REFRESH_MS = 250;

export function viewOfPet(world: World, npc: Entity): PetView {
  const { staying, guardsOwner, guardsSelf } = read(world.components.Pet, npc);
  const vitals = read(world.components.Vitals, npc);
  return { spawn: spawnIdOf(world, npc), name: nameOf(world, npc), ...vitals, staying, guardsOwner, guardsSelf };
}

export const showPets = defineSystem({
  name: "showPets",
  reads: ["Pets", "Player"],
  writes: ["PetWindow"],
  run(world, { Pets, Player, PetWindow }) {
    for (const owner of new Set([...each(world, Pets, Player), ...each(world, PetWindow)])) {
      if (!isTurn(world, REFRESH_MS, owner)) continue;
      const [npc] = fightersOf(world, owner);
      const pet = npc ? viewOfPet(world, npc) : undefined;
      const shown = pet && JSON.stringify(pet);
      if (shown === PetWindow[owner]) continue;
      if (shown) attach(world, owner, PetWindow, shown);
      else detach(world, owner, PetWindow);
      sendLive(world, owner, { type: "petWindow", pet });
    }
  },
});
