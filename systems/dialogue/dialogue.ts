import type { Dialogue } from "@shardwright/components/dialogue";
import type { VoiceOver } from "@shardwright/schema/messages/dialogue";
import { attach, detach } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { send } from "../core/outbox.ts";
import { spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { asHeardBy } from "../languages/knowledge.ts";

const MAX_CHOICES = 100;
/** The most that every client's text box can be limited to. */
export const MAX_INPUT = 255;

interface Opening {
  text: string;
  /** The spawn that is talked to. Leave it out for an item, or for the world itself. */
  partner?: Entity | undefined;
  /** Runs if the dialogue ends with no answer: closed, replaced, left, or logged out of. */
  cleanUp?: (() => void) | undefined;
}

export interface Speech extends Opening {
  choices: readonly { text: string; chosen?: (() => void) | undefined }[];
  /** Where the text shows: by default in the partner's speech bubble, or with no partner in a window. */
  shownIn?: "bubble" | "ownBubble" | "window" | undefined;
  closable?: boolean | undefined;
  voice?: VoiceOver | undefined;
  language?: number | undefined;
}

export interface Question extends Opening {
  maxLength: number;
  answered(text: string): void;
}

/** Ends the character's dialogue with no answer, if it has one. */
export function closeDialogue(world: World, player: Entity): void {
  const dialogue = world.components.Dialogue[player];
  if (!dialogue) return;
  detach(world, player, world.components.Dialogue);
  if (!dialogue.input) send(world, player, { type: "dialogueClosed", dialogueId: dialogue.id });
  if (dialogue.cleanUp) attempt(world, "A dialogue's clean-up", dialogue.cleanUp);
}

function begin(world: World, player: Entity, opening: Opening, answers: Pick<Dialogue, "choices" | "input">): Dialogue {
  closeDialogue(world, player);
  const id = ++world.resources.dialogues.lastId;
  const partner = spawnIdOf(world, opening.partner ?? 0);
  return attach(world, player, world.components.Dialogue, { id, partner, cleanUp: opening.cleanUp, ...answers });
}

/** Shows text with choices. A character has one dialogue at a time, so this ends any other (SC-8). */
export function openDialogue(world: World, player: Entity, speech: Speech): void {
  const { shownIn = "bubble", closable = true, voice, language } = speech;
  const text = asHeardBy(world, player, speech.text, language);
  const offered = speech.choices.slice(0, MAX_CHOICES);
  const { id, partner } = begin(world, player, speech, { choices: offered });
  const speaker = { bubble: partner, ownBubble: spawnIdOf(world, player), window: 0 }[shownIn];
  const choices = offered.map((choice) => choice.text);
  send(world, player, { type: "dialogue", dialogueId: id, speaker, text, choices, closable, voice, language });
}

/** Asks for a line of text. */
export function askForText(world: World, player: Entity, question: Question): void {
  const maxLength = Math.max(1, Math.min(MAX_INPUT, question.maxLength));
  const { id } = begin(world, player, question, { choices: [], input: { maxLength, answered: question.answered } });
  const accept = { label: "OK", command: `dialogue answer ${id}` };
  const cancel = { label: "Cancel", command: `dialogue cancel ${id}` };
  send(world, player, { type: "prompt", text: question.text, accept, cancel, maxLength });
}
