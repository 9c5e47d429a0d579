import type { Quest } from "@shardwright/components/quests";
import { emit } from "../core/emit.ts";
import { refuse } from "../core/faults.ts";
import { send } from "../core/outbox.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { questAccepted, questDeclined, questDeleted } from "./events.ts";
import { activeLine, headingOf, previewOf, sendDetails, sendLines, strikeOut } from "./journal.ts";
import { commitLog, logOf, outdateMarkers } from "./log.ts";
import { copyFor, freshRecord, obstacleToTaking, planOf } from "./plans.ts";

/** Past this, the oldest offer lapses. */
const MAX_OFFERS = 20;
const MAX_OWED = 100;
const NOT_OFFERED = "That quest is not on offer.";

function putOnOffer(world: World, player: Entity, questId: number, giver: number): Quest {
  const plan = planOf(world, questId) ?? refuse(`Quest ${questId} has no definition, or no working script.`);
  const obstacle = obstacleToTaking(world, player, plan);
  if (obstacle) refuse(obstacle);
  const { offered } = logOf(world, player);
  const quest = copyFor(world, player, plan, freshRecord(questId, giver));
  offered.set(questId, quest);
  for (const id of [...offered.keys()].slice(0, -MAX_OFFERS)) offered.delete(id);
  return quest;
}

/** Whoever offers has judged the requirements. `giver` is a template's id. */
export function offerQuest(world: World, player: Entity, questId: number, giver = 0): void {
  const quest = putOnOffer(world, player, questId, giver);
  const [heading, rewards] = [headingOf(world, player, quest), previewOf(world, quest)];
  send(world, player, { type: "questOffer", quest: heading, description: quest.description, rewards });
}

/** Puts a quest in the journal without asking. */
export function assignQuest(world: World, player: Entity, questId: number, giver = 0): void {
  putOnOffer(world, player, questId, giver);
  acceptQuest(world, player, questId);
}

export function acceptQuest(world: World, player: Entity, questId: number): void {
  const { offered, active, dormant, owed, unshown } = logOf(world, player);
  const quest = offered.get(questId) ?? refuse(NOT_OFFERED);
  // The client's window has closed, so the offer is spent even if it is refused.
  offered.delete(questId);
  if (active.size >= tunables(world)["Quest.MaxActive"])
    refuse("Your journal is full. Finish or delete a quest first.");
  if (owed.length >= MAX_OWED) refuse("Take the rewards that are waiting for you first.");
  quest.record.acceptedAtMs = world.clock.nowMs;
  dormant.delete(questId);
  active.set(questId, quest);
  commitLog(world, player);
  outdateMarkers(world, player);
  emit(world, questAccepted, { player, quest });
  if (active.get(questId) !== quest) return;
  unshown.delete(questId);
  sendLines(world, player, [activeLine(world, player, quest)], "accepted");
  // The quest helper opens only when it sees a quest go from untracked to tracked.
  sendDetails(world, player, { ...quest, record: { ...quest.record, tracked: false } });
  sendDetails(world, player, quest);
}

export function declineQuest(world: World, player: Entity, questId: number): void {
  const { offered } = logOf(world, player);
  const quest = offered.get(questId) ?? refuse(NOT_OFFERED);
  emit(world, questDeclined, { player, quest });
  if (offered.get(questId) === quest) offered.delete(questId);
}

export function deleteQuest(world: World, player: Entity, questId: number, isForced = false): void {
  const quest = logOf(world, player).active.get(questId) ?? refuse("That quest is not in your journal.");
  if (!quest.deletable && !isForced) refuse(`${quest.name} cannot be deleted.`);
  emit(world, questDeleted, { player, quest });
  strikeOut(world, player, quest);
  commitLog(world, player);
  outdateMarkers(world, player);
}
