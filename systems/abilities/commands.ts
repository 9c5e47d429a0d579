import type { Ability } from "@shardwright/schema/pack/abilities";
import { enemyTargetOf } from "../combat/attack.ts";
import { isAlive, isPlayerSide } from "../combat/state.ts";
import { integer, optional, phrase, word } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { playerNamed } from "../core/players.ts";
import { targetOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { listedItem } from "../items/holdings.ts";
import { takeItem } from "../items/inventory.ts";
import { hasEarned, learn } from "./book.ts";
import { beginCast, obstacleToCasting } from "./casting.ts";
import { endEffects, endMaintained, maintainedBy } from "./effects.ts";
import { abilityChosen } from "./events.ts";
import { isHostile } from "./traits.ts";

/** The client follows an id with a tier, which is ignored: the book decides. */
function knownAbility(world: World, player: Entity, text: string): Ability {
  const book = read(world.components.Book, player);
  const id = /^(\d+)( |$)/.exec(text)?.[1];
  const candidates = id ? [world.content.abilities.get(Number(id))] : world.content.abilities.allNamed(text);
  return candidates.find((ability) => ability && book.has(ability.id)) ?? refuse("You do not know that ability.");
}

/** A helpful ability goes to a friendly target, to a friend whom the target is attacking, or else to the caster. */
function aim(world: World, player: Entity, ability: Ability): Entity {
  if (isHostile(ability)) return enemyTargetOf(world, player) ?? 0;
  const target = ability.target === "friend" ? targetOf(world, player) : undefined;
  const friend = target && !isPlayerSide(world, target) ? targetOf(world, target) : target;
  return friend && isPlayerSide(world, friend) && isAlive(world, friend) ? friend : player;
}

function use(world: World, player: Entity, ability: Ability, target = aim(world, player, ability)): void {
  if (ability.toggle && endMaintained(world, player, ({ abilityId }) => abilityId === ability.id)) return;
  if (emit(world, abilityChosen, { player, ability, handled: false }).handled) return;
  const obstacle = obstacleToCasting(world, player, ability, target);
  if (obstacle) refuse(obstacle);
  beginCast(world, player, ability, read(world.components.Book, player).get(ability.id)?.tier ?? 1, target);
}

export const abilityCommands = [
  playerCommand({
    name: "useability",
    summary: "Uses an ability of your book, by id or name. A toggle that is on goes off.",
    args: { ability: phrase() },
    run: (world, player, { ability }) => use(world, player, knownAbility(world, player, ability)),
  }),
  playerCommand({
    name: "useabilityonplayer",
    summary: "Uses a helpful ability on the named player.",
    args: { name: word(), ability: phrase() },
    run(world, player, values) {
      const ability = knownAbility(world, player, values.ability);
      if (ability.target !== "friend") refuse(`${ability.name} cannot be used on another player.`);
      use(world, player, ability, playerNamed(world, values.name) ?? refuse(`${values.name} is not online.`));
    },
  }),
  playerCommand({
    name: "cancel_effect",
    summary: "Ends a helpful effect that is on you.",
    args: { id: integer() },
    run(world, player, { id }) {
      const ability = world.content.abilities.get(id);
      if (ability && isHostile(ability)) refuse("A hostile effect cannot be cancelled.");
      if (!endEffects(world, player, ({ abilityId }) => abilityId === id)) refuse("That effect is not on you.");
    },
  }),
  playerCommand({
    name: "cancel_maintained",
    summary: "Ends an effect that you keep up, by its place in the window, from 0.",
    args: { place: integer() },
    run(world, player, { place }) {
      const chosen = maintainedBy(world, player)[place] ?? refuse("You keep up no effect in that place.");
      endEffects(world, chosen.bearer, (effect) => effect === chosen.effect);
    },
  }),
  playerCommand({
    name: "scribe_scroll_item",
    summary: "Learns the ability on a scroll that you carry, which uses the scroll up.",
    commits: true,
    args: { slot: integer() },
    run(world, player, { slot }) {
      const scroll = world.content.items.get(listedItem(world, player, slot).itemId);
      const ability = world.content.abilities.get(scroll?.teaches ?? -1);
      if (!scroll || !ability) refuse("That item teaches nothing.");
      if (read(world.components.Book, player).has(ability.id)) refuse(`You already know ${ability.name}.`);
      if (ability.classes.length > 0 && !hasEarned(world, player, ability))
        refuse(`${ability.name} is not for your class and level.`);
      if (takeItem(world, player, scroll.id)) learn(world, player, ability);
    },
  }),
  playerCommand({
    name: "learnability",
    summary: "Adds any ability to your book.",
    status: STAFF,
    commits: true,
    args: { ability: word(), tier: optional(integer(1, 12)) },
    run(world, player, values) {
      const ability = world.content.abilities.lookup(values.ability) ?? refuse("There is no such ability.");
      if (!learn(world, player, ability, values.tier)) refuse(`You already know ${ability.name}.`);
    },
  }),
];
