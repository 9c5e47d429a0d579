import { attach, detach, each, read } from "@shardwright/systems/core/entities";
import { leavingZone } from "@shardwright/systems/core/events";
import { defineSystem, type Feature, on } from "@shardwright/systems/core/feature";
import { distanceSquared } from "@shardwright/systems/core/geometry";
import { spawnById, spawnIdOf, zoneOf } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import { spawned } from "@shardwright/systems/spawning/events";
import { awaitingZone } from "@shardwright/systems/zones/travel";
import { scriptsOf } from "../binding.ts";
import type { Runtime } from "../runtime.ts";
import * as t from "../types.ts";

/**
 * Runs each new spawn's `prespawn` and `spawn`. A loading zone has thousands, so they take the room that each tick has
 * left, and a player who arrives waits only for those that it will see.
 */
export function firstRuns(scripts: Runtime): Feature {
  function begin(world: World, spawn: Entity, isRespawn: boolean): void {
    const handle = t.spawn.to(world, spawn);
    for (const path of scriptsOf(world, spawn)) {
      scripts.call(world, path, "prespawn", [handle]);
      scripts.call(world, path, isRespawn && scripts.defines(world, path, "respawn") ? "respawn" : "spawn", [handle]);
    }
  }

  /** Says whether there was room for them all. */
  function beginWhileThereIsRoom(world: World, zone: Entity, spawns: Iterable<Entity>): boolean {
    const unscripted = read(world.components.Unscripted, zone);
    for (const spawn of spawns) {
      if (!scripts.hasRoom(world)) return false;
      if (unscripted.delete(spawn)) begin(world, spawn, false);
    }
    return true;
  }

  const catchUp = defineSystem({
    name: "spawnScripts",
    reads: ["Zone", "Arriving"],
    writes: ["Unscripted"],
    run(world, { Zone, Arriving, Unscripted }) {
      // Players who wait at a zone's edge come first, later in the tick. The rest still gets every fourth.
      if (world.clock.tick % 4 !== 0 && each(world, Arriving).length > 0) return;
      for (const zone of each(world, Unscripted)) {
        if (read(Zone, zone).state !== "open") continue;
        if (beginWhileThereIsRoom(world, zone, read(Unscripted, zone))) detach(world, zone, Unscripted);
      }
    },
  });

  const listeners = [
    on(spawned, (world, { spawn, isRespawn }) => {
      const { Unscripted, Zone } = world.components;
      const [zone, id, path] = [zoneOf(world, spawn), spawnIdOf(world, spawn), scriptsOf(world, spawn).at(-1)];
      if (path === undefined) return;
      // A script that makes a spawn expects it to be set up by its next line.
      if (scripts.isRunning) begin(world, spawn, isRespawn);
      else if (Zone[zone]?.state !== "loading" && !Zone[zone]?.unplaced.length) {
        scripts.later(world, path, () => spawnById(world, id) && begin(world, spawn, isRespawn));
      } else (Unscripted[zone] ?? attach(world, zone, Unscripted, new Set<Entity>())).add(spawn);
    }),
    on(leavingZone, (world, { spawn, zone }) => world.components.Unscripted[zone]?.delete(spawn)),
    on(awaitingZone, (world, wait) => {
      const { Pose, Unscripted } = world.components;
      const unscripted = Unscripted[wait.zone];
      if (!unscripted) return;
      const [eye, sight] = [read(Pose, wait.player), tunables(world, wait.zone)["Zone.ViewDistance"]];
      const inSight = [...unscripted].filter((spawn) => distanceSquared(eye, read(Pose, spawn)) <= sight * sight);
      if (!beginWhileThereIsRoom(world, wait.zone, inSight)) wait.isReady = false;
    }),
  ];
  return { name: "spawnScripts", systems: [catchUp], listeners };
}
