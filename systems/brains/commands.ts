import { emote } from "../chat/speech.ts";
import { integer, oneOf, word } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { playerNamed } from "../core/players.ts";
import { nameOf, targetOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { setBrainKind } from "./brain.ts";
import { describeBrain } from "./describe.ts";
import { forfeit } from "./encounters.ts";
import { shiftRank } from "./hate-list.ts";

function targetedNpc(world: World, player: Entity): Entity {
  const { Brain, Pet } = world.components;
  const npc = targetOf(world, player);
  return npc && Brain[npc] && !Pet[npc] ? npc : refuse("Target an NPC that is nobody's pet first.");
}

export const brainCommands = [
  playerCommand({
    name: "yell",
    summary: "Calls for help, and gives up the rewards of your fight.",
    run(world, player) {
      if (!forfeit(world, player)) refuse("You hold no encounter to give up.");
      emote(world, player, "yells for help!");
    },
  }),
  playerCommand({
    name: "npc brain",
    summary: "Gives the NPC that you target another kind of brain.",
    status: STAFF,
    args: { kind: oneOf("default", "blank", "scripted") },
    run(world, player, { kind }) {
      const npc = targetedNpc(world, player);
      setBrainKind(world, npc, kind);
      tell(world, player, `${nameOf(world, npc)} now has a ${kind} brain.`);
    },
  }),
  playerCommand({
    name: "npc hate",
    summary: "Moves a character one rank up or down in the hate of the NPC that you target.",
    status: STAFF,
    args: { character: word(), direction: oneOf("up", "down") },
    run(world, player, { character, direction }) {
      const npc = targetedNpc(world, player);
      const [hate, enemy] = [world.components.Hate[npc], playerNamed(world, character)];
      if (!enemy || !hate?.has(enemy)) refuse(`${nameOf(world, npc)} does not hate ${character}.`);
      shiftRank(hate, enemy, direction);
      for (const line of describeBrain(world, npc)) tell(world, player, line);
    },
  }),
  playerCommand({
    name: "npc debug",
    summary: "Logs the changes of state (1), and of target too (2), of the NPC that you target.",
    status: STAFF,
    args: { level: integer(0, 2) },
    run(world, player, { level }) {
      const npc = targetedNpc(world, player);
      read(world.components.Brain, npc).debugLevel = level;
      tell(world, player, `${nameOf(world, npc)} now has debug level ${level}.`);
    },
  }),
];
