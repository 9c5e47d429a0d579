import { spawnById, spawnIdOf, targetOf } from "@shardwright/systems/core/spawns";
import type { Entity } from "@shardwright/systems/core/world";
import {
  askForText,
  closeDialogue,
  MAX_INPUT,
  openDialogue,
  type Speech,
} from "@shardwright/systems/dialogue/dialogue";
import { callbackScript } from "../binding.ts";
import type { Call } from "../define.ts";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";
import { voiceOf } from "./speech.ts";

const MAX_CONVERSATIONS = 500;
const MAX_OPTIONS = 100;
const MAX_OPTION_TEXT = 1000;
/** By the `type` of StartDialogConversation. */
const SHOWN_IN = [undefined, "window", "window", "ownBubble", "ownBubble"] as const;

const conversation = t.handleType<number>(
  "Conversation",
  (_, id) => [id],
  (world, id) => (world.resources.conversations.byId.has(id) ? id : undefined),
);

const create = define(
  "Starts a list of choices.",
  {},
  conversation,
  ({
    world: {
      resources: { conversations },
    },
  }) => {
    conversations.byId.delete(conversations.lastId - MAX_CONVERSATIONS);
    conversations.byId.set(++conversations.lastId, []);
    return conversations.lastId;
  },
);

function addOption({ world }: Call, id: number, text: string, callback: string): void {
  const options = world.resources.conversations.byId.get(id);
  if (!options || !text || options.length >= MAX_OPTIONS) return;
  options.push({ text: text.slice(0, MAX_OPTION_TEXT), callback: callback.slice(0, MAX_OPTION_TEXT) });
}

/** Makes the answers of a dialogue with a spawn or an item. Each is called with that subject, then the player. */
function answering({ world, scripts, script }: Call, subject: Value, player: Entity) {
  const playerId = spawnIdOf(world, player);
  return (name: string, ...more: Value[]) => {
    if (!name) return;
    const itemScript = world.content.items.get(t.item.from(world, subject)?.itemId ?? 0)?.script;
    const path = itemScript ?? callbackScript(world, scripts, t.spawn.from(world, subject) ?? 0, name, script);
    scripts.call(world, path, name, [subject, t.spawn.to(world, spawnById(world, playerId) ?? 0), ...more]);
  };
}

const speechArgs = {
  player: t.player,
  text: t.text,
  voiceFile: t.text,
  key1: t.integer,
  key2: t.integer,
  language: t.integer,
  canClose: t.optional(t.flag),
  onClose: t.text,
};

interface Opening extends Pick<Speech, "partner" | "shownIn"> {
  choices: number;
  subject: Value;
  player: Entity;
  text: string;
  voiceFile?: string;
  key1?: number;
  key2?: number;
  language?: number;
  canClose?: boolean | undefined;
  onClose: string;
}

function start(call: Call, { choices, subject, player, text, language, partner, shownIn, ...rest }: Opening): void {
  const { world } = call;
  if (!text) return;
  const answer = answering(call, subject, player);
  const options = world.resources.conversations.byId.get(choices) ?? [];
  openDialogue(world, player, {
    ...{ partner, shownIn, language, closable: rest.canClose !== false || options.length === 0 },
    text,
    voice: voiceOf(rest.voiceFile ?? "", rest.key1 ?? 0, rest.key2 ?? 0),
    choices: options.map(({ text, callback }) => ({ text, chosen: () => answer(callback) })),
    cleanUp: () => answer(rest.onClose),
  });
}

const close = define(
  "Ends the player's dialogue.",
  { subject: t.anything, player: t.player },
  t.nothing,
  ({ world }, { player }) => closeDialogue(world, player),
);

export const dialogue: Library = {
  title: "Dialogue",
  functions: {
    CreateConversation: create,
    AddConversationOption: define(
      "Adds a choice. Its callback gets the spawn or item, and the player.",
      { choices: conversation, text: t.text, callback: t.text },
      t.nothing,
      (call, { choices, text, callback }) => addOption(call, choices, text, callback),
    ),
    StartConversation: define(
      "Shows the spawn's words with the choices. `onClose` is called if it ends with no answer.",
      { choices: conversation, spawn: t.spawn, ...speechArgs },
      t.nothing,
      (call, { spawn, ...opening }) =>
        start(call, { ...opening, subject: t.spawn.to(call.world, spawn), partner: spawn }),
    ),
    StartDialogConversation: define(
      "As StartConversation, for a spawn or an item: types 1 and 2 show a window, and 3 and 4 the player's own bubble.",
      { choices: conversation, type: t.integer, subject: t.anything, ...speechArgs },
      t.nothing,
      (call, { type, ...opening }) =>
        start(call, {
          ...opening,
          partner: t.spawn.from(call.world, opening.subject),
          shownIn: SHOWN_IN[type] ?? "window",
        }),
    ),
    CloseConversation: close,
    CloseItemConversation: close,
    AskForText: define(
      "Asks for a line of text. The callback gets the subject, the player and the text.",
      {
        subject: t.anything,
        player: t.player,
        question: t.text,
        callback: t.text,
        maxLength: t.integer,
        onClose: t.text,
      },
      t.nothing,
      (call, { subject, player, question, callback, maxLength, onClose }) => {
        const answer = answering(call, subject, player);
        askForText(call.world, player, {
          ...{ text: question, maxLength: maxLength || MAX_INPUT, partner: t.spawn.from(call.world, subject) },
          answered: (text) => answer(callback, text),
          cleanUp: () => answer(onClose),
        });
      },
    ),
    CreateOptionWindow: create,
    AddOptionWindowOption: define(
      "Adds a choice with a description.",
      {
        choices: conversation,
        name: t.text,
        description: t.text,
        iconSheet: t.integer,
        icon: t.integer,
        callback: t.text,
      },
      t.nothing,
      (call, { choices, name, description, callback }) =>
        addOption(call, choices, [name, description].join(": ").replace(/\s+/g, " ").trim(), callback),
    ),
    SendOptionWindow: define(
      "Shows the choices as a dialogue with the player's target, which every client can draw.",
      { choices: conversation, player: t.player, text: t.text, onClose: t.text },
      t.nothing,
      (call, opening) =>
        start(call, {
          ...opening,
          subject: t.spawn.to(call.world, targetOf(call.world, opening.player) ?? 0),
          shownIn: "window",
        }),
    ),
  },
};
