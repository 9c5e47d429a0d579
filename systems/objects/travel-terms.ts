import { defineTopic } from "@shardwright/engine";
import type { Destination, Transporter, TravelTerms } from "@shardwright/schema/pack/transporters";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { statusOf } from "../core/players.ts";
import { infoOf, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { isReleased } from "../spawning/conditions.ts";

const TERMS_OF_OTHERS = ["quest", "questDone", "variable", "test"] as const;

/** A condition that quests or scripts must judge. It fails unless a listener sets `met`. */
export const judgingTerm = defineTopic<{
  player: Entity;
  /** The transporter, unless it is a zone line. */
  spawn: Entity | undefined;
  term: (typeof TERMS_OF_OTHERS)[number];
  terms: TravelTerms;
  met: boolean;
}>("judgingTerm");

/** A destination with the cost and conditions of the menus above it filled in (OB-6). */
export interface Stop extends Destination {
  /** Its place in each menu on the way down. */
  path: readonly number[];
}

/** The stops of the menu at `path` that the player may take now; none if a menu above is closed to it. */
export function stopsOpenTo(
  world: World,
  player: Entity,
  spawn: Entity | undefined,
  { destinations, ...top }: Transporter,
  path: readonly number[] = [],
): Stop[] {
  const open = (menu: readonly Destination[], above: TravelTerms, at: readonly number[]): Stop[] =>
    menu
      .map((destination, index) => ({ ...termsOf(above), ...destination, path: [...at, index] }))
      .filter((stop) => isReleased(world, zoneOf(world, player), stop) && meets(world, player, spawn, stop));
  return path.reduce(
    (stops, index) => {
      const chosen = stops.find((stop) => stop.path.at(-1) === index);
      return chosen?.menu ? open(chosen.menu, chosen, chosen.path) : [];
    },
    open(destinations, top, []),
  );
}

const INHERITED = [
  ...TERMS_OF_OTHERS,
  ...([
    "cost",
    "minLevel",
    "maxLevel",
    "classes",
    "minStatus",
    "event",
    "questStep",
    "minClient",
    "maxClient",
  ] as const),
];
const termsOf = (above: TravelTerms): TravelTerms => Object.fromEntries(INHERITED.map((term) => [term, above[term]]));

const isWithin = (value: number, low = 0, high = 0) => value >= low && (high === 0 || value <= high);

function meets(world: World, player: Entity, spawn: Entity | undefined, terms: TravelTerms): boolean {
  const { level = 0, classId = 0 } = infoOf(world, player);
  return (
    isWithin(level, terms.minLevel, terms.maxLevel) &&
    isWithin(statusOf(world, player), terms.minStatus) &&
    isWithin(read(world.components.Link, player).clientVersion, terms.minClient, terms.maxClient) &&
    (!terms.classes?.length || terms.classes.includes(classId)) &&
    (terms.event === undefined || world.resources.runningEvents.has(terms.event)) &&
    TERMS_OF_OTHERS.every(
      (term) => !terms[term] || emit(world, judgingTerm, { player, spawn, term, terms, met: false }).met,
    )
  );
}
