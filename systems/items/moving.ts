import type { Container, HeldItem } from "@shardwright/schema/saves/items";
import { refuse } from "../core/faults.ts";
import {
  areAlike,
  type Draft,
  freeSpotFor,
  freeSpotIn,
  inDraft,
  NO_ROOM,
  nextUniqueId,
  removeFrom,
  type Spot,
  slotsIn,
  stackSizeOf,
} from "./draft.ts";
import { contentsOf, type Held, isInBags, itemAt } from "./holdings.ts";

/** Reads the client's way of naming a slot: bag 0 is the carried slots, and slot -1 any free one. */
export function spotNamed(draft: Draft, moved: Held, bag: number, slot: number): Spot {
  const container: Container = bag === 0 ? "carried" : bag;
  if (bag !== 0 && !draft.items.some((held) => held.uniqueId === bag && held.container === "carried")) {
    refuse("You carry no such bag.");
  }
  if (slot >= slotsIn(draft, container)) refuse("There is no such slot.");
  if (slot >= 0) return { container, slot };
  return (bag === 0 ? freeSpotFor(draft, moved) : freeSpotIn(draft, container)) ?? refuse(NO_ROOM);
}

export function put(draft: Draft, held: HeldItem, { container, slot }: Spot): void {
  if (container === held.uniqueId) refuse("A bag cannot go inside itself.");
  if (container !== "carried" && contentsOf(draft.items, held).length > 0) refuse("Empty that bag first.");
  Object.assign(held, { container, slot });
}

/** Moves `count` of a stack, or with 0 all of it. It joins a like stack, and changes places with anything else. */
export function moveItem(draft: Draft, stack: Held, to: Spot, count: number): void {
  const held = inDraft(draft, stack);
  const there = itemAt(draft.items, to.container, to.slot);
  if (count > held.count) refuse(`That stack holds only ${held.count}.`);
  if (there === held) return;
  const moved = count || held.count;
  const room = there && areAlike(there, held) ? stackSizeOf(draft.world, there) - there.count : 0;
  if (there && room > 0) {
    const joining = Math.min(moved, room);
    there.count += joining;
    removeFrom(draft, held, joining);
  } else if (moved < held.count) {
    if (there) refuse("That slot is taken.");
    held.count -= moved;
    draft.items.push({ ...held, ...to, count: moved, uniqueId: nextUniqueId(draft) });
  } else {
    if (there && !isInBags(draft.items, held)) refuse("That slot is taken.");
    if (there) put(draft, there, held);
    put(draft, held, to);
  }
}
