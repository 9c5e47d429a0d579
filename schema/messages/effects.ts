import type { Point, SpawnId } from "../spawn.ts";
import type { VoiceOver } from "./dialogue.ts";

/** The client's tutorial reports what the player has done. */
export type EffectsRequest = { type: "signal"; name: string };

export type EffectsMessage =
  /** Words over a spawn, with a voice and a gesture. */
  | {
      type: "flavour";
      spawn: SpawnId;
      name: string;
      text: string;
      language: number;
      understood: boolean;
      voice?: VoiceOver | undefined;
      /** Later clients play a gesture by its name, and earlier ones by its animation. */
      gesture?: { name: string; animation?: number | undefined } | undefined;
    }
  | { type: "voice"; spawn: SpawnId; voice: VoiceOver }
  /** An animation plays once; a state lasts until the next. */
  | { type: "animation"; spawn: SpawnId; animation: number }
  | { type: "animationState"; spawn: SpawnId; state: number }
  /** What a double click on the spawn does. */
  | { type: "defaultVerb"; spawn: SpawnId; command: string; distance: number }
  | { type: "cameraShake"; intensity: number; direction: number }
  | { type: "knockback"; from: Point; vertical: number; horizontal: number; alongHeading: boolean }
  | {
      type: "instructions";
      text: string;
      /** Negative keeps the window open. */
      seconds: number;
      voice: VoiceOver;
      /** Comes back as a `signal` request once the window has closed. */
      signal: string;
      goals: readonly { goal: string; task: string }[];
    }
  | { type: "instructionGoalMet"; goal: number }
  | { type: "instructionsClosed" }
  | { type: "windowShown"; window: string; isShown: boolean }
  | { type: "windowFlashed"; window: string; seconds: number };
