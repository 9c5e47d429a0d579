import type { Pose, Regard, SpawnId } from "../spawn.ts";

export type SpawnRequest = ({ type: "move" } & Pose) | { type: "target"; spawn: SpawnId };

export type SpawnMessage =
  /** Nearest first. */
  | { type: "spawnsAppear"; spawns: readonly { id: SpawnId; regard: Regard }[] }
  | { type: "spawnsVanish"; spawns: readonly SpawnId[] }
  | { type: "regardChanged"; spawn: SpawnId; regard: Regard }
  /** Changes only that much of a regard. It is sent for every fight, to all who see it. */
  | { type: "lockChanged"; spawn: SpawnId; lockedOut: boolean }
  /** Repeats a spawn's name and titles, which later clients want once they have their list of titles. */
  | { type: "nameplate"; spawn: SpawnId }
  /** Moves the player's own character within its zone. */
  | { type: "teleport"; x: number; y: number; z: number; heading: number };
