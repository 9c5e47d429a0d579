// What one process asks of another. Processes of two releases meet during an upgrade, so these only ever gain fields.
import { defineService } from "@shardwright/engine";
import type { Ticket } from "@shardwright/schema/lobby";
import type { Admission } from "@shardwright/schema/services/access";
import type { Parcel, Run } from "@shardwright/schema/services/cluster";

/** Answers with the events after that number; with a recap if it is left out, or they are no longer kept. */
export const catchUp = defineService<{ after?: number }, Run & { isRecap: boolean }>("catchUp");

export const admit = defineService<Admission, Ticket>("admit");

/** Answers once the account's last save has committed, and its seat is free. */
export const vacate = defineService<{ accountId: number; characterId: number }, { parcel?: Parcel }>("vacate");

/** A process has come or gone, so the list of members is worth reading before its time. */
export const lookAgain = defineService<null, null>("lookAgain");

/** For a process that can no longer reach the database, and so cannot learn it there. */
export const expel = defineService<null, null>("expel");
