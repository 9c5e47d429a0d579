import { defineTopic } from "@shardwright/engine";

/** An event that the other processes of a cluster must hear too. */
export const shared = defineTopic<{ topic: string; payload: unknown }>("shared");
