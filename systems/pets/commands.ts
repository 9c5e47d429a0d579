import { endFight } from "../brains/fighting.ts";
import { addHate, clearHate } from "../brains/hate.ts";
import { enemyTargetOf } from "../combat/attack.ts";
import { aimAt, tunablesAt } from "../combat/state.ts";
import { oneOf } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { sendLive, tell } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import { stop } from "../movement/course.ts";
import { refreshView } from "../views/index.ts";
import { companionsOf, dismiss, fightersOf, petsOf } from "./ownership.ts";
import { viewOfPet } from "./window.ts";

function requireFighters(world: World, player: Entity): [Entity, ...Entity[]] {
  const [first, ...rest] = fightersOf(world, player);
  return first ? [first, ...rest] : refuse("You have no pet that takes orders.");
}

function setStaying(world: World, player: Entity, staying: boolean): string {
  for (const npc of requireFighters(world, player)) {
    read(world.components.Pet, npc).staying = staying;
    if (staying) stop(world, npc);
  }
  return staying ? "Your pet stays where it is." : "Your pet follows you.";
}

function toggleGuard(world: World, player: Entity, guard: "guardsOwner" | "guardsSelf"): string {
  const fighters = requireFighters(world, player);
  const isOn = !read(world.components.Pet, fighters[0])[guard];
  for (const npc of fighters) read(world.components.Pet, npc)[guard] = isOn;
  return `Your pet will ${isOn ? "now" : "no longer"} defend ${guard === "guardsOwner" ? "you" : "itself"}.`;
}

/** NP-25. Each gives the line that the player is told. */
const ORDERS = {
  attack(world, player) {
    const fighters = requireFighters(world, player);
    const enemy = enemyTargetOf(world, player) ?? refuse("You need an enemy as your target.");
    for (const npc of fighters) {
      clearHate(world, npc);
      addHate(world, npc, enemy, tunablesAt(world, npc)["Pet.OrderHate"]);
    }
    return "Your pet attacks.";
  },
  backoff(world, player) {
    for (const npc of requireFighters(world, player)) if (world.components.Alert[npc]) endFight(world, npc);
    return "Your pet backs off.";
  },
  stay: (world, player) => setStaying(world, player, true),
  follow: (world, player) => setStaying(world, player, false),
  preserve_master: (world, player) => toggleGuard(world, player, "guardsOwner"),
  preserve_self: (world, player) => toggleGuard(world, player, "guardsSelf"),
  hide(world, player) {
    const { Pet, Gated, Spawn } = world.components;
    const companions = companionsOf(world, player);
    const hidden = !read(Pet, companions[0] ?? refuse("You have no deity or cosmetic pet.")).hidden;
    for (const npc of companions) {
      read(Pet, npc).hidden = hidden;
      attach(world, npc, Gated, true);
    }
    for (const viewer of read(Spawn, player).viewers) refreshView(world, viewer);
    return hidden ? "Your pet is hidden." : "Your pet can be seen.";
  },
  getlost(world, player) {
    const fighters = fightersOf(world, player);
    const leaving = fighters.length > 0 ? fighters : petsOf(world, player);
    if (leaving.length === 0) refuse("You have no pet.");
    for (const npc of leaving) if (world.components.Pet[npc]) dismiss(world, npc);
    return "You dismiss your pet.";
  },
} satisfies Record<string, (world: World, player: Entity) => string>;

export const petCommands = [
  playerCommand({
    name: "pet",
    summary: "Gives your pet an order.",
    args: { order: oneOf(...(Object.keys(ORDERS) as (keyof typeof ORDERS)[])) },
    run: (world, player, { order }) => tell(world, player, ORDERS[order](world, player)),
  }),
  playerCommand({
    name: "petoptions",
    summary: "Opens the window of your pet's settings.",
    run(world, player) {
      sendLive(world, player, { type: "petOptions", pet: viewOfPet(world, requireFighters(world, player)[0]) });
    },
  }),
  playerCommand({
    name: "target_pet",
    summary: "Targets your pet.",
    run: (world, player) => aimAt(world, player, requireFighters(world, player)[0]),
  }),
];
