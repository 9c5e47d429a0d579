import type { Pet, PetKind } from "@shardwright/components/brains";
import { endEffects } from "../abilities/effects.ts";
import { setBrainKind, setState } from "../brains/brain.ts";
import { clearEncounter } from "../brains/encounters.ts";
import { dropFromFights } from "../brains/hate.ts";
import { aimAt, isAlive } from "../combat/state.ts";
import { attach, detach, read } from "../core/entities.ts";
import { changeRegard } from "../core/sight.ts";
import { despawn, nameOf, restyle } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { stop } from "../movement/course.ts";
import { templateOf } from "../spawning/template.ts";

export const petsOf = (world: World, owner: Entity): readonly Entity[] => world.components.Pets[owner] ?? [];

const petsOfKinds = (world: World, owner: Entity, ...kinds: PetKind[]) =>
  petsOf(world, owner).filter((pet) => kinds.includes(read(world.components.Pet, pet).kind));

/** Those that take orders. */
export const fightersOf = (world: World, owner: Entity): Entity[] => petsOfKinds(world, owner, "combat", "charmed");
/** Those that never fight. */
export const companionsOf = (world: World, owner: Entity): Entity[] => petsOfKinds(world, owner, "deity", "cosmetic");

/** Makes a living NPC a pet. An owner has one of each kind, dumbfire aside, so an older one is dismissed. */
export function adopt(world: World, owner: Entity, npc: Entity, kind: PetKind, abilityId = 0): void {
  const { Pet, Pets, Brain } = world.components;
  if (Pet[npc]) disown(world, npc);
  if (kind !== "dumbfire") for (const older of petsOfKinds(world, owner, kind)) dismiss(world, older);
  attach(world, npc, Pet, {
    owner,
    kind,
    abilityId,
    staying: false,
    guardsOwner: true,
    guardsSelf: true,
    hidden: false,
  });
  attach(world, owner, Pets, [...petsOf(world, owner), npc]);
  read(Brain, npc).home = undefined;
  setBrainKind(world, npc, "blank");
  calm(world, npc);
  clearEncounter(world, npc);
  restyle(world, npc, { subtitle: `<${nameOf(world, owner)}'s pet>` });
  changeRegard(world, npc);
}

function calm(world: World, npc: Entity): void {
  dropFromFights(world, npc);
  aimAt(world, npc, 0);
  stop(world, npc);
  setState(world, npc, "idle");
}

/** Cuts the tie between a pet and its owner, and gives what it was. */
export function disown(world: World, npc: Entity): Pet {
  const { Pet, Pets } = world.components;
  const pet = read(Pet, npc);
  const rest = petsOf(world, pet.owner).filter((other) => other !== npc);
  detach(world, npc, Pet);
  if (rest.length > 0) attach(world, pet.owner, Pets, rest);
  else detach(world, pet.owner, Pets);
  return pet;
}

/** A charmed pet goes back to its own life; any other vanishes. The ability that kept it is left as it is. */
export function release(world: World, npc: Entity): Pet {
  const pet = disown(world, npc);
  if (pet.kind !== "charmed") despawn(world, npc);
  else if (isAlive(world, npc)) {
    const template = templateOf(world, npc);
    calm(world, npc);
    setBrainKind(world, npc, template?.brain ?? "default");
    restyle(world, npc, { subtitle: template?.subtitle ?? "" });
    changeRegard(world, npc);
  }
  return pet;
}

export function endUpkeep(world: World, { owner, kind, abilityId }: Pet): void {
  if (kind !== "dumbfire") endEffects(world, owner, (effect) => effect.abilityId === abilityId);
}

/** Releases a pet for good. */
export function dismiss(world: World, npc: Entity): void {
  endUpkeep(world, release(world, npc));
}
