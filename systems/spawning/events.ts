import type { Waypoint } from "@shardwright/components/spawning";
import { defineTopic } from "@shardwright/engine";
import type { Placement } from "@shardwright/schema/pack/placements";
import type { SpawnTemplate } from "@shardwright/schema/pack/spawns";
import type { Entity } from "../core/world.ts";

/** A template's copy is in its zone, and nobody has seen it yet. Features give it their components here. */
export const spawnCreated = defineTopic<{
  spawn: Entity;
  zone: Entity;
  template: SpawnTemplate;
  placement: Placement | undefined;
}>("spawnCreated");

/** It stands in its zone. */
export const spawned = defineTopic<{ spawn: Entity; isRespawn: boolean }>("spawned");

export const waypointReached = defineTopic<{ spawn: Entity; waypoint: Waypoint }>("waypointReached");
