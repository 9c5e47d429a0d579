import { type Regard, sameRegard } from "@shardwright/schema/spawn";
import type { Sight, Spawn, Viewer } from "./state.ts";

// Viewers who were told the same of a spawn share one sight. A round then works out each step once, and for a viewer
// only reads and writes a number: with a record for each pair, most of its time went in fetching them from memory.

export const UNSEEN = 0;

export const sightOf = (spawn: Spawn, { seat }: Viewer): Sight | undefined => spawn.sights[spawn.seats[seat] ?? UNSEEN];

export const viewersOf = ({ seats, zone }: Spawn): Viewer[] =>
  seats.flatMap((number, seat) => (number === UNSEEN ? [] : (zone.viewers[seat] ?? [])));

/** The equal regard that a viewer of the spawn already has, if any, so that regards can be compared by identity. */
export function sharedRegard({ sights }: Spawn, regard: Regard): Regard {
  for (const sight of sights)
    if (sight && (sight.regard === regard || sameRegard(sight.regard, regard))) return sight.regard;
  return regard;
}

const isSame = (a: Sight, b: Sight): boolean =>
  a.position === b.position &&
  a.regard === b.regard &&
  a.revision === b.revision &&
  a.info === b.info &&
  a.visual === b.visual &&
  a.encoder === b.encoder;

/** The number of the spawn's sight that equals this one, which is added if there is none. */
export function numberOf({ sights }: Spawn, sight: Sight): number {
  let vacant = sights.length;
  for (let number = sights.length - 1; number > UNSEEN; number--) {
    const known = sights[number];
    if (!known) vacant = number;
    else if (isSame(known, sight)) return number;
  }
  sights[vacant] = sight;
  return vacant;
}

/** Gives the viewer in that seat the sight with that number. A sight that nobody holds any more is dropped. */
export function hold({ seats, sights }: Spawn, seat: number, number: number): void {
  while (seats.length <= seat) seats.push(UNSEEN);
  const [before, after] = [sights[seats[seat] as number], sights[number]];
  if (after) after.holders++;
  if (before && --before.holders === 0) sights[seats[seat] as number] = undefined;
  seats[seat] = number;
}
