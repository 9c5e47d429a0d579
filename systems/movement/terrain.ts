import type { Point } from "@shardwright/schema/spawn";
import { distance } from "../core/geometry.ts";

/** All that the server knows of the ground: with no terrain files, a way is a straight line between two known heights. */
export function pointAlong(from: Point, to: Point, metres: number): Point {
  const whole = distance(from, to);
  const share = whole > metres ? metres / whole : 1;
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    z: from.z + (to.z - from.z) * share,
  };
}
