import type { QuestStep, StepKind } from "@shardwright/components/quests";
import { castOn } from "../abilities/events.ts";
import { killCredited } from "../combat/events.ts";
import { read } from "../core/entities.ts";
import { playerEntered, playerMoved } from "../core/events.ts";
import { on } from "../core/feature.ts";
import { distance } from "../core/geometry.ts";
import { infoOf, nameOf, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { harvested } from "../harvesting/events.ts";
import { itemGained } from "../items/events.ts";
import { baseRaceType, raceTypeOf } from "../templates/race-types.ts";
import { openSteps, queueChange } from "./log.ts";

/** The numbers by which a step may name a spawn's kind: its race, its race type, and that type's base. */
export function racesOf(world: World, spawn: Entity): number[] {
  const raceType = raceTypeOf(world, spawn);
  return [infoOf(world, spawn).look.race ?? 0, raceType, baseRaceType(raceType)];
}

export const templateIdOf = (world: World, spawn: Entity): number => world.components.Placed[spawn]?.templateId ?? 0;

function credit(world: World, player: Entity, counts: (step: QuestStep) => boolean, amount = 1, subject?: string) {
  for (const quest of world.components.QuestLog[player]?.active.values() ?? []) {
    for (const { id } of openSteps(quest).filter(counts)) {
      queueChange(world, player, { kind: "advance", questId: quest.id, stepId: id, amount, subject });
    }
  }
}

const wants =
  (kind: StepKind, ...ids: number[]) =>
  (step: QuestStep) =>
    step.kind === kind && ids.some((id) => step.targets.includes(id));

function creditPlace(world: World, { player }: { player: Entity }): void {
  const { QuestLog, Pose, Zone } = world.components;
  if (!QuestLog[player]?.sought.hasPlaces) return;
  const [here, pose] = [Zone[zoneOf(world, player)]?.id, read(Pose, player)];
  credit(world, player, ({ places }) =>
    places.some((place) => (place.zoneId || here) === here && distance(pose, place) <= place.radius),
  );
}

/** What counts towards steps. A kill counts for everyone who shares in it. */
export const creditListeners = [
  on(killCredited, (world, { victim, players }) => {
    const tests = [wants("kill", templateIdOf(world, victim)), wants("killRace", ...racesOf(world, victim))];
    const counts = (step: QuestStep) => tests.some((test) => test(step));
    for (const player of players) credit(world, player, counts, 1, nameOf(world, victim));
  }),
  on(itemGained, (world, { player, itemId, count }) => credit(world, player, wants("item", itemId), count)),
  on(harvested, (world, { player, itemId, count }) => credit(world, player, wants("harvest", itemId), count)),
  on(castOn, (world, { caster, ability }) => {
    const log = world.components.QuestLog[caster];
    // One cast may reach several targets.
    if (!log || log.lastCastTick === world.clock.tick) return;
    log.lastCastTick = world.clock.tick;
    credit(world, caster, wants("spell", ability.id));
  }),
  on(playerMoved, creditPlace),
  on(playerEntered, creditPlace),
];
