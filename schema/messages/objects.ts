import type { Point, SpawnId, Verb } from "../spawn.ts";

export type ObjectsRequest =
  | { type: "listVerbs"; spawn: SpawnId }
  /** `verb` is a command or a label, as the client chooses. */
  | { type: "useVerb"; spawn: SpawnId; verb: string }
  | { type: "chooseDestination"; spawn: SpawnId; choice: number };

export interface TravelChoice {
  name: string;
  cost: number;
  mapX?: number;
  mapY?: number;
}

export type ObjectsMessage =
  | { type: "verbs"; spawn: SpawnId; verbs: readonly Verb[] }
  /** A choice is named by its place in the list. */
  | { type: "travelMenu"; spawn: SpawnId; map: string; choices: readonly TravelChoice[] }
  /** With no point, it plays in the listener's ears. */
  | { type: "sound"; file: string; at?: Point };
