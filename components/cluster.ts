import type { Parcel, SharedEvent } from "@shardwright/schema/services/cluster";

/** Where a character that is online was last loaded. */
export interface Home {
  readonly node: string;
  readonly name: string;
  /** That of its load, so the higher is the later. */
  readonly epoch: number;
}

export const createClusterResources = () => ({
  cluster: {
    /** This process; empty outside a cluster. */
    node: "",
    isDraining: false,
    /** How many events this process has shared. */
    shared: 0,
    /** By process, the number of its last event that has been heard here. */
    heard: new Map<string, number>(),
    /** The latest lines, oldest first, for characters that were between two processes when they were said. */
    recent: [] as { node: string; number: number; event: SharedEvent }[],
    /** By character id. */
    homes: new Map<number, Home>(),
    /** By account id, for the character that is being loaded. */
    parcels: new Map<number, Parcel>(),
    /** By account id, the character that another process waits for. */
    wanted: new Map<number, number>(),
    /** The accounts that may be about to go, with what each would take along. */
    going: new Map<number, Parcel | undefined>(),
    /** The zones whose holder is being asked for. */
    seeking: new Set<string>(),
  },
});
