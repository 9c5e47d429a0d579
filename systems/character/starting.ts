import type { Registry } from "@shardwright/schema/content";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { COMMONER, pathOf } from "./classes.ts";

interface StartingRow {
  race?: number | undefined;
  class?: number | undefined;
}

/** The rows of a `starting…` kind for this character's race, and for its class or one above it. */
export function startingRows<Row extends StartingRow>(
  world: World,
  player: Entity,
  rows: Pick<Registry<Row>, "filter">,
): Row[] {
  const { look, classId = COMMONER } = infoOf(world, player);
  const classes = classId === COMMONER ? [COMMONER] : pathOf(world.content, classId).slice(1);
  return rows.filter(
    (row) =>
      (row.race === undefined || row.race === look.race) && (row.class === undefined || classes.includes(row.class)),
  );
}
