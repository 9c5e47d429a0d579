import type { Placement } from "@shardwright/schema/pack/placements";
import { each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { isTurn } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { gameDate } from "../loading/game-time.ts";

const [DAY, NIGHT, DRY] = [1, 2, 4];

export function isNight(world: World): boolean {
  const { hour } = gameDate(world);
  return hour < tunables(world)["World.DawnHour"] || hour >= tunables(world)["World.DuskHour"];
}

/** While the world names no expansion, or no holiday, all of them are on, as EQ2Emu's data expects. */
export function isReleased(world: World, zone: Entity, flags: { expansionFlag: number; holidayFlag: number }): boolean {
  const values = tunables(world, zone);
  const admits = (wanted: number, current: number) => wanted === 0 || current === 0 || (wanted & current) !== 0;
  return (
    admits(flags.expansionFlag, values["Expansion.GlobalExpansionFlag"]) &&
    admits(flags.holidayFlag, values["Expansion.GlobalHolidayFlag"])
  );
}

export function isPossibleNow(
  world: World,
  zone: Entity,
  { event }: Placement,
  entry: Placement["spawns"][0],
): boolean {
  const template = world.content.spawns.get(entry.spawn);
  if (!template || !isReleased(world, zone, template)) return false;
  if (event !== undefined && !world.resources.runningEvents.has(event)) return false;
  // The server has no weather, so it is always dry.
  return entry.condition === 0 || (entry.condition & ~((isNight(world) ? NIGHT : DAY) | DRY)) === 0;
}

export function isConditional(world: World, { event, spawns }: Placement): boolean {
  const dependsOnRelease = (id: number) => {
    const template = world.content.spawns.get(id);
    return Boolean(template?.holidayFlag || template?.expansionFlag);
  };
  return event !== undefined || spawns.some(({ condition, spawn }) => condition !== 0 || dependsOnRelease(spawn));
}

export const watchConditions = defineSystem({
  name: "spawnConditions",
  reads: ["Population"],
  writes: ["Zone"],
  run(world, { Population, Zone }) {
    if (!isTurn(world, 250)) return;
    const { placementConditions, runningEvents } = world.resources;
    const { "Expansion.GlobalExpansionFlag": expansions, "Expansion.GlobalHolidayFlag": holidays } = tunables(world);
    const signature = [isNight(world), expansions, holidays, ...runningEvents].join();
    if (signature === placementConditions.signature) return;
    placementConditions.signature = signature;
    for (const zone of each(world, Population)) read(Zone, zone).unplaced.push(...read(Population, zone).conditional);
  },
});
