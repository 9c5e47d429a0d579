import type { Vitals } from "./combat.ts";
import { table } from "./table.ts";

/** Plain JSON that names characters by id, so that it means the same in every process. */
export interface Group {
  readonly id: string;
  readonly leader: number;
  /** In order of joining, the leader included. */
  readonly members: readonly number[];
}

/** What a group needs to know of a member who may be in another process. */
export interface Sighting {
  readonly zoneId: number;
  readonly instance: string;
  readonly vitals: Vitals;
}

export const createGroupComponents = () => ({
  /** The invitation that a player has yet to answer. `from` is a character id. */
  Invitation: table<{ from: number; endsAtMs: number }>(),
  /** What the player's group window last showed, as JSON. */
  GroupWindow: table<string>(),
});

export const createGroupResources = () => ({
  groups: {
    byId: new Map<string, Group>(),
    byMember: new Map<number, Group>(),
    sightings: new Map<number, Sighting>(),
  },
});
