import { defineTopic } from "@shardwright/engine";
import type { Point } from "@shardwright/schema/spawn";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { broadcast } from "../core/outbox.ts";
import { infoOf, restyle, viewersOf, zoneOf } from "../core/spawns.ts";
import { after, cancelTimer } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { setCourse, turnTo } from "../movement/course.ts";
import { copiesOf, templateOf } from "../spawning/template.ts";

const CLOSE_TIMER = "closeDoor";

/** A door or lift is about to open or close. A listener that does it instead sets `handled`. */
export const doorUsed = defineTopic<{ door: Entity; user: Entity | undefined; isOpen: boolean; handled: boolean }>(
  "doorUsed",
);

/** Works a door or lift, with the one linked to it; a switch works the one that it operates. */
export function useWidget(world: World, spawn: Entity, user?: Entity): void {
  const partner = (of: Entity, link: "operates" | "linked") => {
    const id = templateOf(world, of)?.widget?.[link];
    return id === undefined ? undefined : copiesOf(world, zoneOf(world, of), id)[0];
  };
  const worked = partner(spawn, "operates") ?? spawn;
  for (const door of new Set([worked, partner(worked, "linked") ?? worked])) {
    const state = world.components.Door[door];
    const isLiftUnderWay = templateOf(world, door)?.widget?.type === "lift" && world.components.Course[door];
    if (!state || isLiftUnderWay) continue;
    if (!emit(world, doorUsed, { door, user, isOpen: state.isOpen, handled: false }).handled) {
      setDoor(world, door, !state.isOpen);
    }
  }
}

export function setDoor(world: World, door: Entity, isOpen: boolean, isSilent = false): void {
  const state = world.components.Door[door];
  const widget = templateOf(world, door)?.widget;
  const { fixture } = infoOf(world, door);
  if (!state || !widget || !fixture || state.isOpen === isOpen) return;
  state.isOpen = isOpen;
  // An open lift is still solid.
  if (widget.type !== "lift") restyle(world, door, { fixture: { ...fixture, isOpen } });

  const { origin } = read(world.components.Placed, door);
  const { heading } = read(world.components.Pose, door);
  if (widget.openAt || widget.closedAt) {
    const goal = slidTo(origin, isOpen ? widget.openAt : widget.closedAt);
    setCourse(world, door, goal, tunables(world, zoneOf(world, door))["Spawn.DoorSpeed"]);
  }
  turnTo(world, door, isOpen ? (widget.openHeading ?? heading) : (widget.closedHeading ?? origin.heading));

  const file = isOpen ? widget.openSound : widget.closeSound;
  if (file && !isSilent) broadcast(world, viewersOf(world, door), { type: "sound", file, at: widget.origin });
  cancelTimer(world, door, CLOSE_TIMER);
  if (isOpen && widget.openSeconds > 0) {
    after(world, door, CLOSE_TIMER, widget.openSeconds * 1000, () => setDoor(world, door, false));
  }
}

/** An axis that is left at 0 stays as it was placed. */
const slidTo = (origin: Point, to: Point = origin): Point => ({
  x: to.x || origin.x,
  y: to.y || origin.y,
  z: to.z || origin.z,
});
