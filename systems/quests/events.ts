import type { Quest } from "@shardwright/components/quests";
import { defineTopic } from "@shardwright/engine";
import type { Entity } from "../core/world.ts";

export interface QuestEvent {
  player: Entity;
  quest: Quest;
}

/** A listener gives the plan its first steps and sets `isPlanned`. Without that, nobody can take the quest. */
export const planningQuest = defineTopic<{ quest: Quest; isPlanned: boolean }>("planningQuest");
export const questAccepted = defineTopic<QuestEvent>("questAccepted");
export const questDeclined = defineTopic<QuestEvent>("questDeclined");
/** It is still in the journal. */
export const questDeleted = defineTopic<QuestEvent>("questDeleted");
/** While a stored quest is rebuilt: first for step 0, then for each finished step, whose listener adds what follows. */
export const stepReplayed = defineTopic<QuestEvent & { stepId: number }>("stepReplayed");
/** `stepId` is the step that it has got to. */
export const questResumed = defineTopic<QuestEvent & { stepId: number }>("questResumed");
/** A step has moved on by `amount`, been completed or failed, or a timer has run out. */
export const actionDue = defineTopic<QuestEvent & { action: string; amount?: number }>("actionDue");
