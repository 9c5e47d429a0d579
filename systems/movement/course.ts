import { defineTopic } from "@shardwright/engine";
import type { Point, Pose } from "@shardwright/schema/spawn";
import { emit } from "../core/emit.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distance, headingTowards } from "../core/geometry.ts";
import { poseChanged } from "../core/spawns.ts";
import { strollingStride } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { pointAlong } from "./terrain.ts";

/** A goal that shifts less than this is not worth telling viewers again. */
const RETELL_METRES = 1;

/** The spawn has come to the end of its course. Stopping or a new course does not count. */
export const courseEnded = defineTopic<{ spawn: Entity }>("courseEnded");

/** Sends an NPC or object to a point, at metres a second, to stop `within` metres short. Cheap to repeat while chasing. */
export function setCourse(world: World, eid: Entity, goal: Point, speed: number, within = 0): void {
  const pose = read(world.components.Pose, eid);
  const left = distance(pose, goal) - within;
  const end = pointAlong(pose, goal, Math.max(0, left));
  // Spelled out, since V8 gives each spread copy its own hidden class, which slows every distance in the tick.
  attach(world, eid, world.components.Course, { x: end.x, y: end.y, z: end.z, speed });
  const isKnown = pose.speed === speed && distance(end, { x: pose.toX, y: pose.toY, z: pose.toZ }) < RETELL_METRES;
  if (isKnown || left <= 0) return;
  aim(pose, end, speed);
  pose.heading = headingTowards(pose, goal);
  poseChanged(world, eid);
}

export function stop(world: World, eid: Entity): void {
  detach(world, eid, world.components.Course);
  const pose = read(world.components.Pose, eid);
  if (pose.speed !== 0) stand(world, eid, pose);
}

export function turnTo(world: World, eid: Entity, heading: number): void {
  const pose = read(world.components.Pose, eid);
  if (Math.abs(pose.heading - heading) < 1) return;
  pose.heading = heading;
  poseChanged(world, eid);
}

export function face(world: World, eid: Entity, point: Point): void {
  turnTo(world, eid, headingTowards(read(world.components.Pose, eid), point));
}

function stand(world: World, eid: Entity, pose: Pose): void {
  aim(pose, pose, 0);
  poseChanged(world, eid);
}

function aim(pose: Pose, { x, y, z }: Point, speed: number): void {
  pose.speed = speed;
  pose.toX = x;
  pose.toY = y;
  pose.toZ = z;
}

/** Clients follow a course by themselves, so only its start and its end are news. */
export const followCourses = defineSystem({
  name: "movement",
  reads: ["Alert"],
  writes: ["Course", "Pose"],
  run(world, { Course, Pose, Alert }) {
    const { tick, elapsedMs } = world.clock;
    const ticksApart = strollingStride(world);
    for (const eid of each(world, Course)) {
      if ((tick + eid) % ticksApart !== 0 && !Alert[eid]) continue;
      const seconds = (elapsedMs * (Alert[eid] ? 1 : ticksApart)) / 1000;
      const course = Course[eid];
      if (!course) continue;
      const pose = read(Pose, eid);
      const stride = course.speed * seconds;
      const hasArrived = distance(pose, course) <= stride;
      const { x, y, z } = hasArrived ? course : pointAlong(pose, course, stride);
      pose.x = x;
      pose.y = y;
      pose.z = z;
      poseChanged(world, eid, false);
      if (!hasArrived) continue;
      stop(world, eid);
      emit(world, courseEnded, { spawn: eid });
    }
  },
});
