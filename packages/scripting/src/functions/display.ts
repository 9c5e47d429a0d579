import { attach, read } from "@shardwright/systems/core/entities";
import { broadcast, send } from "@shardwright/systems/core/outbox";
import { spawnIdOf, viewersOf } from "@shardwright/systems/core/spawns";
import { audienceOf, playAnimation } from "@shardwright/systems/effects/display";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";

const ENTRANCE_MS = 5000;
const ALL_BUT_THE_PLAYER = 2;
const LEAST_INSTRUCTION_SECONDS = 2;
const GOALS = [0, 2, 4, 6];

export const display: Library = {
  title: "Animation, sound and the client's windows",
  functions: {
    PlayAnimation: define(
      "Plays an animation once: for all nearby, for only the player, or with `mode` 2 for all but the player.",
      { spawn: t.spawn, animation: t.integer, player: t.optional(t.player), mode: t.integer },
      t.nothing,
      ({ world }, { spawn, animation, player, mode }) =>
        playAnimation(
          world,
          spawn,
          animation,
          mode === ALL_BUT_THE_PLAYER
            ? audienceOf(world, spawn).filter((viewer) => viewer !== player)
            : audienceOf(world, spawn, player),
        ),
    ),
    SetSpawnAnimation: define(
      "Plays an animation as the spawn appears, if anyone sees it within so many milliseconds.",
      { spawn: t.spawn, animation: t.integer, withinMs: t.integer },
      t.nothing,
      ({ world }, { spawn, animation, withinMs }) =>
        attach(world, spawn, world.components.Entrance, {
          animation,
          untilMs: world.clock.nowMs + (withinMs || ENTRANCE_MS),
        }),
    ),
    SendStateCommand: define(
      "Puts the spawn in a lasting animation, for those who see it now or for one player.",
      { spawn: t.spawn, state: t.integer, player: t.optional(t.player) },
      t.boolean,
      ({ world }, { spawn, state, player }) => {
        broadcast(world, player ? audienceOf(world, spawn, player) : viewersOf(world, spawn), {
          type: "animationState",
          spawn: spawnIdOf(world, spawn),
          state,
        });
        return true;
      },
    ),
    ApplySpellVisual: define(
      "Shows a spell's effect on the spawn.",
      { spawn: t.spawn, visual: t.integer },
      t.nothing,
      ({ world }, { spawn, visual }) => {
        const caster = spawnIdOf(world, spawn);
        broadcast(world, audienceOf(world, spawn), {
          type: "castSeen",
          caster,
          targets: [caster],
          id: 0,
          visual,
          seconds: 0,
        });
      },
    ),
    PlaySound: define(
      "Plays a sound file, at a point unless that is all zeros.",
      { spawn: t.spawn, file: t.text, ...t.point, player: t.optional(t.player) },
      t.nothing,
      ({ world }, { spawn, file, x, y, z, player }) =>
        file &&
        broadcast(world, player ? [player] : viewersOf(world, spawn), {
          type: "sound",
          file,
          at: x || y || z ? { x, y, z } : undefined,
        }),
    ),
    PlayVoice: define(
      "Plays a voice file from the spawn.",
      { spawn: t.spawn, file: t.text, key1: t.integer, key2: t.integer, player: t.optional(t.player) },
      t.nothing,
      ({ world }, { spawn, player, ...voice }) =>
        voice.file &&
        broadcast(world, audienceOf(world, spawn, player), { type: "voice", spawn: spawnIdOf(world, spawn), voice }),
    ),
    PerformCameraShake: define(
      "Shakes the player's view, by 0 to 1.",
      { player: t.player, intensity: t.number, direction: t.integer },
      t.nothing,
      ({ world }, { player, ...shake }) => send(world, player, { type: "cameraShake", ...shake }),
    ),
    Knockback: define(
      "Throws the player away from a spawn.",
      {
        from: t.spawn,
        player: t.player,
        milliseconds: t.integer,
        vertical: t.measure,
        horizontal: t.measure,
        alongHeading: t.flag,
      },
      t.nothing,
      ({ world }, { from, player, vertical, horizontal, alongHeading }) => {
        const { x, y, z } = read(world.components.Pose, from);
        send(world, player, { type: "knockback", from: { x, y, z }, vertical, horizontal, alongHeading });
      },
    ),
    InstructionWindow: define(
      "Opens the tutorial's window, with up to four pairs of goal and task. Its signal reaches the zone's `signal_changed`.",
      {
        player: t.player,
        seconds: t.number,
        text: t.text,
        file: t.text,
        key1: t.integer,
        key2: t.integer,
        signal: t.text,
        goalsAndTasks: t.several(t.text),
      },
      t.nothing,
      ({ world }, { player, seconds, text, signal, goalsAndTasks: pairs, ...voice }) =>
        send(world, player, {
          ...{ type: "instructions", text, voice, signal },
          seconds: seconds < 0 ? seconds : Math.max(LEAST_INSTRUCTION_SECONDS, seconds),
          goals: GOALS.filter((at) => at === 0 || pairs[at + 1]).map((at) => ({
            goal: pairs[at] ?? "",
            task: pairs[at + 1] ?? "",
          })),
        }),
    ),
    InstructionWindowGoal: define(
      "Ticks off a goal of the tutorial's window.",
      { player: t.player, goal: t.integer },
      t.nothing,
      ({ world }, { player, goal }) => send(world, player, { type: "instructionGoalMet", goal }),
    ),
    InstructionWindowClose: define(
      "Closes the tutorial's window.",
      { player: t.player },
      t.nothing,
      ({ world }, { player }) => send(world, player, { type: "instructionsClosed" }),
    ),
    ShowWindow: define(
      "Shows or hides one of the client's windows.",
      { player: t.player, window: t.text, isShown: t.flag },
      t.nothing,
      ({ world }, { player, ...shown }) => send(world, player, { type: "windowShown", ...shown }),
    ),
    FlashWindow: define(
      "Makes one of the client's windows flash.",
      { player: t.player, window: t.text, seconds: t.number },
      t.nothing,
      ({ world }, { player, ...flash }) => send(world, player, { type: "windowFlashed", ...flash }),
    ),
  },
};
