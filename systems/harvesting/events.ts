import { defineTopic } from "@shardwright/engine";
import type { Entity } from "../core/world.ts";

/** Once for each kind of item that a harvest yields, while the ground spawn is still there. */
export const harvested = defineTopic<{ player: Entity; spawn: Entity; itemId: number; count: number }>("harvested");
