import { on } from "@shardwright/systems/core/feature";
import { distanceBetween, zoneOf } from "@shardwright/systems/core/spawns";
import type { World } from "@shardwright/systems/core/world";
import {
  actionDue,
  planningQuest,
  type QuestEvent,
  questAccepted,
  questDeclined,
  questDeleted,
  questResumed,
  stepReplayed,
} from "@shardwright/systems/quests/events";
import { copiesOf } from "@shardwright/systems/spawning/template";
import type { Scripts } from "../define.ts";
import { optional, spawn } from "../types.ts";
import { quest as questType } from "./quest-handle.ts";

/** The nearest copy of whoever gave the quest, if the player's zone has one. */
function giverOf(world: World, { player, quest }: QuestEvent) {
  const zone = zoneOf(world, player);
  const copies = zone ? copiesOf(world, zone, quest.record.giver) : [];
  return copies.sort((a, b) => distanceBetween(world, player, a) - distanceBetween(world, player, b))[0];
}

/** Every function of a quest's script but `Init` takes (Quest, QuestGiver, Player), and some a number after those. */
export function questListeners(scripts: Scripts) {
  function call(world: World, event: QuestEvent, name: string, figure?: number): void {
    const { quest, player } = event;
    if (!quest.script) return;
    const giver = optional(spawn).to(world, giverOf(world, event));
    scripts.call(world, quest.script, name, [questType.to(world, quest), giver, spawn.to(world, player), figure]);
  }
  return [
    on(planningQuest, (world, planning) => {
      const { quest } = planning;
      if (!quest.script) return;
      planning.isPlanned ||= scripts.call(world, quest.script, "Init", [questType.to(world, quest)]).status === "done";
    }),
    on(questAccepted, (world, event) => call(world, event, "Accepted")),
    on(questDeclined, (world, event) => call(world, event, "Declined")),
    on(questDeleted, (world, event) => call(world, event, "Deleted")),
    on(stepReplayed, (world, event) => call(world, event, "Reload", event.stepId)),
    on(questResumed, (world, event) => call(world, event, "CurrentStep", event.stepId)),
    on(actionDue, (world, event) => call(world, event, event.action, event.amount)),
  ];
}
