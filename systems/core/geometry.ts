import type { Point, Pose } from "@shardwright/schema/spawn";

export function distanceSquared(a: Point, b: Point): number {
  const [x, y, z] = [a.x - b.x, a.y - b.y, a.z - b.z];
  return x * x + y * y + z * z;
}

export const distance = (a: Point, b: Point): number => Math.sqrt(distanceSquared(a, b));

/** Clients report small shifts even when standing. */
const STILL_WITHIN = 0.5;

export const hasStrayed = (now: Point, from: Point): boolean => distance(now, from) > STILL_WITHIN;

/** In the game's degrees: 0 faces falling z, and 90 falling x. */
export function headingTowards(from: Point, to: Point): number {
  return ((Math.atan2(to.x - from.x, to.z - from.z) * 180) / Math.PI + 180) % 360;
}

export type Place = Point & Partial<Pick<Pose, "heading" | "pitch" | "roll" | "gridId">>;

export function standingAt({ x, y, z, heading = 0, pitch = 0, roll = 0, gridId = 0 }: Place): Pose {
  return { x, y, z, heading, pitch, roll, gridId, speed: 0, toX: x, toY: y, toZ: z, motion: 0 };
}
