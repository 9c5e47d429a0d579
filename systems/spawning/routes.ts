import type { Route, Waypoint } from "@shardwright/components/spawning";
import type { Placement } from "@shardwright/schema/pack/placements";
import { emit } from "../core/emit.ts";
import { attach, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { distance } from "../core/geometry.ts";
import { eachInTurn, strollingStride } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { setCourse, stop, turnTo } from "../movement/course.ts";
import { waypointReached } from "./events.ts";

const MAX_WAYPOINTS = 2000;
const ARRIVED_WITHIN = 0.01;
const LEAST_SPEED = 0.1;

function routeOf(world: World, eid: Entity): Route {
  const { Route } = world.components;
  return Route[eid] ?? attach(world, eid, Route, { errands: [], loop: [], next: 0, restsUntilMs: 0 });
}

export function startRoute(world: World, eid: Entity, { patrol = [], wander }: Placement): void {
  for (const waypoint of patrol) addPatrolPoint(world, eid, waypoint);
  if (wander) routeOf(world, eid).wander = { ...wander, around: read(world.components.Placed, eid).origin };
}

export function addPatrolPoint(world: World, eid: Entity, waypoint: Waypoint): void {
  append(routeOf(world, eid).loop, waypoint);
}

/** Walks there once, after its earlier errands, before going on with any patrol. */
export function addErrand(world: World, eid: Entity, waypoint: Waypoint): void {
  append(routeOf(world, eid).errands, waypoint);
}

function append(waypoints: Waypoint[], waypoint: Waypoint): void {
  if (waypoints.length >= MAX_WAYPOINTS) throw new RangeError(`A route holds at most ${MAX_WAYPOINTS} points.`);
  waypoints.push(waypoint);
}

export function clearErrands(world: World, eid: Entity): void {
  routeOf(world, eid).errands.length = 0;
  pauseRoute(world, eid, 0);
}

/** Stands still for a while, then takes up the same leg again. */
export function pauseRoute(world: World, eid: Entity, milliseconds: number): void {
  const route = world.components.Route[eid];
  if (!route || world.components.Busy[eid]) return;
  route.restsUntilMs = Math.max(route.restsUntilMs, world.clock.nowMs + milliseconds);
  route.boundFor = undefined;
  stop(world, eid);
}

/** Only NPCs that some player sees set out, so the rest of a zone stands still and costs nothing. */
export const followRoutes = defineSystem({
  name: "routes",
  reads: ["Awake", "Busy", "Course"],
  writes: ["Route"],
  run(world, { Route, Awake, Busy, Course }) {
    for (const eid of eachInTurn(world, strollingStride(world) * world.settings.stepMs, Route, Awake)) {
      if (Course[eid] || Busy[eid]) continue;
      const route = read(Route, eid);
      if (world.clock.nowMs < route.restsUntilMs) continue;
      const waypoint = route.errands[0] ?? route.loop[route.next] ?? stroll(world, route);
      route.boundFor = waypoint;
      if (waypoint) setCourse(world, eid, waypoint, Math.max(LEAST_SPEED, waypoint.speed));
    }
  },
});

function stroll({ random }: World, { wander }: Route): Waypoint | undefined {
  if (!wander) return undefined;
  const { around, radius, speed, pauseSeconds } = wander;
  const [angle, reach] = [random.between(0, 2 * Math.PI), radius * Math.sqrt(random.fraction())];
  const [x, z] = [around.x + reach * Math.cos(angle), around.z + reach * Math.sin(angle)];
  return { x, y: around.y, z, speed, pauseSeconds: pauseSeconds * random.between(0.5, 1.5) };
}

export function arriveOnRoute(world: World, spawn: Entity): void {
  const route = world.components.Route[spawn];
  const waypoint = route?.boundFor;
  if (!route || !waypoint) return;
  route.boundFor = undefined;
  // A fight may have taken it elsewhere.
  if (distance(read(world.components.Pose, spawn), waypoint) > ARRIVED_WITHIN) return;
  if (waypoint === route.errands[0]) route.errands.shift();
  else if (waypoint === route.loop[route.next]) route.next = (route.next + 1) % route.loop.length;
  route.restsUntilMs = world.clock.nowMs + waypoint.pauseSeconds * 1000;
  if (waypoint.heading !== undefined) turnTo(world, spawn, waypoint.heading);
  emit(world, waypointReached, { spawn, waypoint });
}
