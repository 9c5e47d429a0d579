import type { VoiceOver } from "@shardwright/schema/messages/dialogue";
import type { TextTone } from "@shardwright/schema/messages/session";
import { emote, say, sayOutOfCharacter, shout } from "@shardwright/systems/chat/speech";
import { send, tell } from "@shardwright/systems/core/outbox";
import { playFlavour } from "@shardwright/systems/effects/display";
import { knows, learnLanguage } from "@shardwright/systems/languages/knowledge";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";

const LEAST_POPUP_SECONDS = 5;
const TONES = new Map<string, TextTone>([
  ["red", "refusal"],
  ["3", "refusal"],
  ["yellow", "info"],
  ["5", "info"],
]);

export const voiceOf = (file: string, key1: number, key2: number): VoiceOver | undefined =>
  file ? { file, key1, key2 } : undefined;

const speaking = (summary: string, speak: typeof say) =>
  define(
    summary,
    { spawn: t.spawn, text: t.text, listener: t.optional(t.player), range: t.measure, language: t.integer },
    t.nothing,
    ({ world }, { spawn, text, ...manner }) => text && speak(world, spawn, text, manner),
  );

export const speech: Library = {
  title: "Speech and messages",
  functions: {
    Say: speaking("Says the text to those nearby, or to one listener.", say),
    Shout: speaking("Shouts the text to the zone, or to one listener.", shout),
    SayOOC: speaking("Says the text out of character.", sayOutOfCharacter),
    Emote: define(
      "Describes what the spawn does.",
      { spawn: t.spawn, text: t.text, target: t.optional(t.spawn), listener: t.optional(t.player) },
      t.nothing,
      ({ world }, { spawn, text, listener }) => text && emote(world, spawn, text, { listener }),
    ),
    PlayFlavor: define(
      "Has the spawn speak with a voice and a gesture, each of which may be empty.",
      {
        spawn: t.spawn,
        voiceFile: t.text,
        text: t.text,
        gesture: t.text,
        key1: t.integer,
        key2: t.integer,
        listener: t.optional(t.player),
        language: t.integer,
      },
      t.nothing,
      ({ world }, { spawn, voiceFile, key1, key2, ...flavour }) =>
        playFlavour(world, spawn, { ...flavour, voice: voiceOf(voiceFile, key1, key2) }),
    ),
    SendMessage: define(
      "Writes a line in the player's chat window: narrative, or else `red` or `yellow`.",
      { player: t.player, text: t.text, color: t.text },
      t.nothing,
      ({ world }, { player, text, color }) =>
        text && tell(world, player, text, TONES.get(color.toLowerCase()) ?? "narrative"),
    ),
    DisplayText: define(
      "Writes a line in the chat window: red for channel 3, yellow for 5, and otherwise narrative.",
      { player: t.player, channel: t.text, text: t.text },
      t.nothing,
      ({ world }, { player, channel, text }) => text && tell(world, player, text, TONES.get(channel) ?? "narrative"),
    ),
    SendPopUpMessage: define(
      "Shows the text in the middle of the screen, for a second a word.",
      { player: t.player, text: t.text, red: t.integer, green: t.integer, blue: t.integer },
      t.nothing,
      ({ world }, { player, text, red, green, blue }) => {
        const seconds = Math.max(LEAST_POPUP_SECONDS, text.split(" ").length);
        send(world, player, { type: "popup", text, seconds, color: [red, green, blue] });
      },
    ),
    HasLanguage: define(
      "Whether it knows the language.",
      { spawn: t.spawn, language: t.integer },
      t.boolean,
      ({ world }, { spawn, language }) => knows(world, spawn, language),
    ),
    AddLanguage: define(
      "Teaches the language.",
      { player: t.player, language: t.integer },
      t.nothing,
      ({ world }, { player, language }) => learnLanguage(world, player, language),
    ),
  },
};
