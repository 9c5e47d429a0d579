import { topSpeedOf } from "../brains/brain.ts";
import { read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distanceBetween, spawnById } from "../core/spawns.ts";
import { eachInTurn } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { setCourse } from "../movement/course.ts";
import { pauseRoute } from "../spawning/routes.ts";

const TURN_MS = 500;
const SLACK_METRES = 1;

/** Metres a second at which a script's errand is run, unless it names a speed. */
export const paceOf = (world: World, eid: Entity): number =>
  world.components.Pace[eid] ?? (world.components.Brain[eid] ? topSpeedOf(world, eid) : 2);

export const followLeaders = defineSystem({
  name: "followers",
  reads: ["Follower", "Busy", "Dead", "Pose"],
  run(world, { Follower, Busy, Dead, Pose }) {
    for (const eid of eachInTurn(world, TURN_MS, Follower)) {
      const { leader: id, distance, isOn } = read(Follower, eid);
      const leader = spawnById(world, id);
      if (!isOn || !leader || Busy[eid] || Dead[eid]) continue;
      const gap = distanceBetween(world, eid, leader);
      if (gap === Number.POSITIVE_INFINITY) continue;
      pauseRoute(world, eid, 2 * TURN_MS);
      if (gap > distance + SLACK_METRES) setCourse(world, eid, read(Pose, leader), paceOf(world, eid), distance);
    }
  },
});
