import type { Dialogue } from "@shardwright/components/dialogue";
import type { RequestOf } from "@shardwright/schema/messages/index";
import { integer, rest } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { detach } from "../core/entities.ts";
import { leavingZone, loggingOut } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { requireStorage } from "../core/saving.ts";
import { distanceBetween, spawnById, spawnIdOf, viewersOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { closeDialogue, MAX_INPUT } from "./dialogue.ts";

function current(world: World, player: Entity, dialogueId: number): Dialogue | undefined {
  const dialogue = world.components.Dialogue[player];
  return dialogue?.id === dialogueId ? dialogue : undefined;
}

/** Ends the dialogue as answered, or refuses. */
function takeAnswer(world: World, player: Entity, { partner }: Dialogue): void {
  requireStorage(world);
  const spawn = spawnById(world, partner);
  if (partner && !(spawn && distanceBetween(world, player, spawn) <= tunables(world)["Dialogue.Range"])) {
    closeDialogue(world, player);
    refuse("You are too far away to go on talking.");
  }
  detach(world, player, world.components.Dialogue);
}

function choose(world: World, player: Entity, { dialogueId, choice }: RequestOf<"dialogueChoice">): void {
  const dialogue = current(world, player, dialogueId);
  const offered = dialogue?.choices[choice];
  if (!dialogue || !offered) return;
  takeAnswer(world, player, dialogue);
  // Before the choice runs, since it may open the next dialogue.
  send(world, player, { type: "dialogueClosed", dialogueId });
  offered.chosen?.();
}

function dismiss(world: World, player: Entity, { dialogueId }: { dialogueId: number }): void {
  if (current(world, player, dialogueId)) closeDialogue(world, player);
}

export const dialogue: Feature = {
  name: "dialogue",
  requests: { dialogueChoice: choose, dialogueDismissed: dismiss },
  commands: [
    playerCommand({
      name: "dialogue answer",
      summary: "Answers a question. The client's window sends it for you.",
      args: { dialogueId: integer(1), text: rest(MAX_INPUT) },
      run(world, player, { dialogueId, text }) {
        const asked = current(world, player, dialogueId);
        if (!asked?.input) refuse("Nobody is waiting for that answer.");
        if (text.length > asked.input.maxLength)
          refuse(`The answer takes ${asked.input.maxLength} characters at most.`);
        takeAnswer(world, player, asked);
        asked.input.answered(text);
      },
    }),
    playerCommand({
      name: "dialogue cancel",
      summary: "Declines to answer a question. The client's window sends it for you.",
      args: { dialogueId: integer(1) },
      run(world, player, values) {
        if (!current(world, player, values.dialogueId)) refuse("Nobody is waiting for that answer.");
        closeDialogue(world, player);
      },
    }),
  ],
  listeners: [
    on(leavingZone, (world, { spawn }) => {
      closeDialogue(world, spawn);
      const id = spawnIdOf(world, spawn);
      for (const viewer of viewersOf(world, spawn)) {
        if (world.components.Dialogue[viewer]?.partner === id) closeDialogue(world, viewer);
      }
    }),
    on(loggingOut, (world, { player }) => closeDialogue(world, player)),
  ],
};
