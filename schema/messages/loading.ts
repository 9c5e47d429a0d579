import type { Point, SpawnId } from "../spawn.ts";

/** What a client reports having loaded, in order. Clients after 561 skip `interface`. */
export type LoadingStep = "zone" | "entities" | "interface" | "ready";

export type LoadingRequest = { type: "loaded"; step: LoadingStep };

/** Norrath's calendar. Months and days count from 0. */
export interface GameDate {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
}

export type LoadingMessage =
  /** The world port's answer to a valid code. */
  | { type: "admitted" }
  | {
      type: "zoneInfo";
      worldName: string;
      file: string;
      description: string;
      /** A character that falls below this height has left the world. */
      underworld: number;
      characterName: string;
      at: Point;
      date: GameDate;
    }
  | { type: "gameTime"; date: GameDate; unixSeconds: number }
  /** How far away furniture may be placed. */
  | { type: "placementLimits" }
  | { type: "firstSpawnsSent" }
  /** Gives the client its character to look through and to steer. */
  | { type: "takeControl"; spawn: SpawnId; speedPercent: number }
  /** How much faster than normal the character runs. */
  | { type: "runSpeed"; speedPercent: number }
  /** Clients after 561 wait for their alternate advancement trees and their traits. The game has neither. */
  | { type: "noAdvancements" }
  | { type: "noTraits" }
  | { type: "interfaceAccepted" };
