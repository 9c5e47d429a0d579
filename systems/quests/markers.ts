import type { QuestLog, Sought, StepKind } from "@shardwright/components/quests";
import type { Regard } from "@shardwright/schema/spawn";
import { attach, read } from "../core/entities.ts";
import { changeRegard, refreshRegard } from "../core/sight.ts";
import type { Entity, World } from "../core/world.ts";
import { refreshView } from "../views/index.ts";
import { racesOf, templateIdOf } from "./credit.ts";
import { logOf, openSteps } from "./log.ts";
import { canReceive, planOf } from "./plans.ts";

const MAX_PROVIDED = 200;

/** Puts a marker over the spawn for those who could take the quest. */
export function provideQuest(world: World, spawn: Entity, questId: number): void {
  const { QuestGiver } = world.components;
  const provided = QuestGiver[spawn] ?? attach(world, spawn, QuestGiver, new Set<number>());
  if (provided.has(questId) || provided.size >= MAX_PROVIDED) return;
  provided.add(questId);
  changeRegard(world, spawn);
}

export function soughtBy({ active }: QuestLog): Sought {
  const quests = [...active.values()];
  const steps = quests.flatMap(openSteps);
  const targets = (...kinds: StepKind[]) => steps.flatMap((step) => (kinds.includes(step.kind) ? step.targets : []));
  const awaitingReturn = quests.flatMap((quest) => (openSteps(quest).length === 0 ? (quest.giver ?? []) : []));
  return {
    talk: new Set([...targets("talk"), ...awaitingReturn]),
    prey: new Set(targets("kill", "scripted")),
    races: new Set(targets("killRace")),
    hasPlaces: steps.some(({ places }) => places.length > 0),
  };
}

function stepMarker(world: World, { talk, prey, races }: Sought, spawn: Entity): Regard["marker"] {
  const templateId = templateIdOf(world, spawn);
  if (!templateId) return undefined;
  if (talk.has(templateId)) return "handIn";
  const isPrey = prey.has(templateId) || (races.size > 0 && racesOf(world, spawn).some((race) => races.has(race)));
  return isPrey ? "update" : undefined;
}

export function mark(world: World, viewer: Entity, spawn: Entity, regard: Regard): void {
  const { QuestLog, QuestGiver } = world.components;
  const log = QuestLog[viewer];
  if (!log) return;
  const marker = stepMarker(world, log.sought, spawn);
  if (marker) regard.marker = marker;
  if (regard.marker === "handIn") return;
  for (const questId of QuestGiver[spawn] ?? []) {
    if (!canReceive(world, viewer, questId)) continue;
    regard.marker = "offer";
    regard.feather = planOf(world, questId)?.feather;
    return;
  }
}

/** Tells the client anew of just those spawns in view that quests have a say in. */
export function refreshMarkers(world: World, player: Entity): void {
  const { Player, QuestGiver, QuestGate } = world.components;
  const log = logOf(world, player);
  const before = log.sought;
  log.sought = soughtBy(log);
  log.areMarkersStale = false;
  const affected = [...read(Player, player).sees].filter(
    (spawn) =>
      QuestGiver[spawn] ||
      QuestGate[spawn] ||
      stepMarker(world, before, spawn) !== stepMarker(world, log.sought, spawn),
  );
  refreshRegard(world, player, affected);
  refreshView(world, player);
}
