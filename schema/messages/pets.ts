import type { SpawnId } from "../spawn.ts";

export interface PetView {
  spawn: SpawnId;
  name: string;
  health: number;
  maxHealth: number;
  power: number;
  maxPower: number;
  staying: boolean;
  guardsOwner: boolean;
  guardsSelf: boolean;
}

/** `pet` is left out when the player has none that takes orders. */
export type PetsMessage = { type: "petWindow"; pet?: PetView } | { type: "petOptions"; pet: PetView };
