// What the processes of a cluster agree on through the database. A process holds its lease for as long as its row
// exists, and its zones and accounts go with that row.
import { defineService } from "@shardwright/engine";

/** One running copy of a zone. */
export interface ZoneCopy {
  zoneId: number;
  /** Empty for the public one. */
  instance: string;
}

export interface Member {
  /** Names one lease, and is never reused. */
  node: string;
  name: string;
  players: number;
  zones: number;
  isDraining: boolean;
}

/** Takes a lease, and ends those that have run out. */
export const takeLease = defineService<{ node: string; name: string; seconds: number }, null>("takeLease");

/**
 * Extends a lease, gives up its zones that are not `open`, and ends the leases that have run out. Answers with the
 * members, oldest first. If the caller is not among them, it has lost its lease.
 */
export const renewLease = defineService<{ node: string; seconds: number; players: number; open: ZoneCopy[] }, Member[]>(
  "renewLease",
);
export const endLease = defineService<{ node: string }, null>("endLease");
export const listMembers = defineService<null, Member[]>("listMembers");

/** Gives up the process's zones, and keeps new ones from it. Answers false, and does neither, if it is the last one. */
export const beginDrain = defineService<{ node: string }, boolean>("beginDrain");

/** Answers with the process that holds the zone. One that nobody holds goes to the least loaded candidate, if any. */
export const placeZone = defineService<ZoneCopy & { candidates: string[] }, string | null>("placeZone");

/** The private instance that a character was last saved in, or an empty text. */
export const findInstance = defineService<{ characterId: number }, string>("findInstance");

/** An account plays only in the process that has its seat. Answers with that process; null if the caller has no lease. */
export const takeSeat = defineService<{ node: string; accountId: number }, string | null>("takeSeat");
export const leaveSeat = defineService<{ node: string; accountId: number }, null>("leaveSeat");
