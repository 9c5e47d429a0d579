import {
  cameraShake,
  flashWindow,
  instructionWindow,
  instructionWindowGoal,
  playFlavor,
  playVoice,
  showWindow,
} from "@shardwright/schema/layouts/dialogue";
import { signal } from "@shardwright/schema/layouts/loading";
import { playerKnockback } from "@shardwright/schema/layouts/movement";
import { cannedEmote, spawnState } from "@shardwright/schema/layouts/spawns";
import { setDefaultCommand } from "@shardwright/schema/layouts/verbs";
import { defineWire } from "./define.ts";

const NO_TARGET = 0xffffffff;
const LAST_WITHOUT_NAMED_GESTURES = 561;
/** As EQ2Emu sends them; their meaning is not known. */
const FLAVOUR_FLAGS = [0, 1, 0, 0, 0, 0, 1, 0, 0, 0];

export const effectsWire = defineWire({
  encode: {
    flavour({ spawn, name, text, language, understood, voice, gesture }, codec) {
      const isByName = codec.version > LAST_WITHOUT_NAMED_GESTURES;
      const words = codec.encode(playFlavor, {
        ...{ spawnId: spawn, targetId: NO_TARGET, name, text, language, understood, unknown5: FLAVOUR_FLAGS },
        ...(voice && { mp3: voice.file, key: [voice.key1, voice.key2] }),
        emote: isByName ? gesture?.name : "",
      });
      if (isByName || !gesture?.animation) return words;
      return [codec.encode(cannedEmote, { spawnId: spawn, animType: gesture.animation }), words];
    },
    voice: ({ spawn, voice }, codec) =>
      codec.encode(playVoice, { spawnId: spawn, mp3: voice.file, key: [voice.key1, voice.key2] }),
    animation: ({ spawn, animation }, codec) => codec.encode(cannedEmote, { spawnId: spawn, animType: animation }),
    animationState: ({ spawn, state }, codec) => codec.encode(spawnState, { spawnId: spawn, state }),
    defaultVerb: ({ spawn, command, distance }, codec) =>
      codec.encode(setDefaultCommand, { spawnId: spawn, commandName: command, distance }),
    cameraShake: ({ intensity, direction }, codec) => codec.encode(cameraShake, { intensity, direction }),
    knockback: ({ from, vertical, horizontal, alongHeading }, codec) =>
      codec.encode(playerKnockback, {
        ...{ targetX: from.x, targetY: from.y, targetZ: from.z },
        ...{ verticalMovement: vertical, horizontalMovement: horizontal, usePlayerHeading: alongHeading },
      }),
    instructions: ({ text, seconds, voice, signal, goals }, codec) =>
      codec.encode(instructionWindow, {
        ...{ text, signal, openSecondsMax: seconds, completeSound: "click" },
        ...{ voice: voice.file, voiceKey1: voice.key1, voiceKey2: voice.key2 },
        goals: goals.map(({ goal, task }) => ({ goalText: goal, tasks: [{ taskText: task }] })),
      }),
    instructionGoalMet: ({ goal }, codec) => codec.encode(instructionWindowGoal, { goalNum: goal }),
    instructionsClosed: (_, codec) => codec.command("OP_EqInstructionWindowCloseCmd"),
    windowShown: ({ window, isShown }, codec) => codec.encode(showWindow, { window, show: isShown }),
    windowFlashed: ({ window, seconds }, codec) => codec.encode(flashWindow, { window, flashSeconds: seconds }),
  },
  decode: {
    OP_SignalMsg: (body, { codec }) => ({ type: "signal", name: codec.read(signal, body).signal }),
  },
});
