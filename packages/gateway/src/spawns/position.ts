import type { Values } from "@shardwright/codec";
import type { spawnPosition } from "@shardwright/schema/layouts/spawns";
import type { Point, Pose, SpawnInfo, SpawnKind } from "@shardwright/schema/spawn";
import { isClassic, NO_SPAWN } from "./versions.ts";

const STEPS_PER_DEGREE = 64;
const STEPS_PER_METRE = 32;
const STEPS_PER_SPEED = 300;
/** Sizes and radii count in 32nds. */
const NORMAL_SIZE = 32;
const FULL_SWIM_SPEED = 200;
const JUMPING = 1024;
const JUMPING_MODERN = 17408;
/** Keeps the height that it is given, instead of following the ground. */
const FREE_MOVEMENT = 2;
const ORIGIN: Point = { x: 0, y: 0, z: 0 };

const MOVE_TYPES: Record<SpawnKind, number> = { player: 25, npc: 25, object: 0, widget: 11, sign: 11, ground: 16 };
const STATES: Record<SpawnKind, number> = { player: 16512, npc: 16512, object: 1, widget: 1, sign: 1, ground: 129 };

const toInt16 = (value: number): number => Math.max(-0x8000, Math.min(0x7fff, Math.trunc(value)));
/** Clients count from the opposite direction. */
const angle = (degrees: number): number => toInt16(((((degrees % 360) + 360) % 360) - 180) * STEPS_PER_DEGREE);
const tilt = (degrees: number): number => (degrees === 0 ? 0 : angle(degrees));

/** A long way is shortened as a whole, so that it keeps its direction. */
function wayAhead(pose: Pose): number[] {
  const steps = [pose.toX - pose.x, pose.toY - pose.y, pose.toZ - pose.z].map((metres) => metres * STEPS_PER_METRE);
  const excess = Math.max(1, Math.max(...steps.map(Math.abs)) / 0x7fff);
  return steps.map((step) => toInt16(step / excess));
}

function stateOf(info: SpawnInfo, pose: Pose, version: number): number {
  if (info.kind === "player" && pose.motion & JUMPING) return isClassic(version) ? JUMPING : JUMPING_MODERN;
  return info.positionState ?? STATES[info.kind];
}

function movesFreely(info: SpawnInfo, pose: Pose, version: number): boolean {
  if (info.kind === "player") return false;
  if (info.floats || info.fixture?.multiFloor) return true;
  if (pose.speed !== 0) return info.isTransporter === true;
  return info.kind !== "npc" && isClassic(version);
}

export function positionValues(info: SpawnInfo, pose: Pose, version: number): Values<typeof spawnPosition> {
  const { fixture, kind } = info;
  const origin = fixture?.multiFloor ? fixture.origin : ORIGIN;
  const heading = fixture?.includeHeading === false ? 0 : angle(pose.heading);
  const size = info.look.size || NORMAL_SIZE;
  const values: Values<typeof spawnPosition> = {
    posGridId: pose.gridId,
    posHeading1: heading,
    posHeading2: heading,
    posPitch1: tilt(pose.pitch),
    posPitch2: tilt(pose.pitch),
    posRoll: tilt(pose.roll),
    posSpeed: info.dead ? 0 : toInt16(pose.speed * STEPS_PER_SPEED),
    posState: stateOf(info, pose, version),
    posMovementMode: movesFreely(info, pose, version) ? FREE_MOVEMENT : 0,
    posMoveType: MOVE_TYPES[kind],
    posCollisionRadius: info.collisionRadius || NORMAL_SIZE,
    posSize: isClassic(version) ? size : size / NORMAL_SIZE,
    posSizeRatio: 1,
    faceActorId: NO_SPAWN,
  };
  if (fixture?.includeLocation !== false) {
    values.posX = pose.x - origin.x;
    values.posY = pose.y - origin.y;
    values.posZ = pose.z - origin.z;
  }
  if (kind === "player") {
    values.posSwimSpeedModifier = FULL_SWIM_SPEED;
    if (pose.speed !== 0) [values.posXVelocity, values.posYVelocity, values.posZVelocity] = wayAhead(pose);
  } else if (pose.speed !== 0) {
    values.posDestLocOffset = values.posDestLocOffset2 = wayAhead(pose);
    values.posNextX = values.posX3 = pose.toX - origin.x;
    values.posNextY = values.posY3 = pose.toY - origin.y;
    values.posNextZ = values.posZ3 = pose.toZ - origin.z;
  } else if (info.floats || info.isTransporter || fixture?.multiFloor) {
    values.posNextX = values.posX3 = values.posX;
    values.posNextY = values.posY3 = values.posY;
    values.posNextZ = values.posZ3 = values.posZ;
  }
  return values;
}
