import type { RequestOf } from "@shardwright/schema/messages/index";
import { questsPart } from "@shardwright/schema/saves/quests";
import { contentChanged } from "@shardwright/schema/services/content";
import { classChanged, levelChanged } from "../character/events.ts";
import { leavingZone, loggingOut, playerEntered, regarding } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { saveLater } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";
import { type ItemEvent, itemExamined, itemGained, itemLost, itemUsed } from "../items/events.ts";
import { questCommands } from "./commands.ts";
import { creditListeners } from "./credit.ts";
import { gateListeners, shutOut } from "./gates.ts";
import { inspect, sendDetails, sendJournal } from "./journal.ts";
import { activeQuest, logOf, outdateMarkers, storedLog } from "./log.ts";
import { mark } from "./markers.ts";
import { offerQuest } from "./offers.ts";
import { canReceive } from "./plans.ts";
import { advanceQuests, applyChanges } from "./progress.ts";
import { followReload, resumeForLoading } from "./resuming.ts";
import { offerOwed } from "./rewards.ts";

function track(world: World, player: Entity, { quests }: RequestOf<"trackQuests">): void {
  for (const { questId, tracked } of quests) {
    const record = activeQuest(world, player, questId)?.record;
    if (record) record.tracked = tracked ?? !record.tracked;
  }
  saveLater(world, player, questsPart);
}

function hide(world: World, player: Entity, { questId, hidden }: RequestOf<"hideQuest">): void {
  const record = activeQuest(world, player, questId)?.record;
  if (record) record.hidden = hidden;
  saveLater(world, player, questsPart);
}

/** Says whether the item had a quest to offer. */
function offerFromItem(world: World, { player, itemId }: ItemEvent): boolean {
  const questId = world.content.items.get(itemId)?.offersQuest;
  if (!questId || !canReceive(world, player, questId)) return false;
  offerQuest(world, player, questId);
  return true;
}

function followItem(world: World, { player, itemId }: ItemEvent): void {
  const plans = [...world.resources.quests.plans.values()];
  if (plans.some((plan) => plan?.requires.items.includes(itemId))) outdateMarkers(world, player);
}

function greet(world: World, { player }: { player: Entity }): void {
  for (const quest of logOf(world, player).active.values()) if (quest.record.tracked) sendDetails(world, player, quest);
  offerOwed(world, player);
}

export const quests: Feature = {
  name: "quests",
  systems: [advanceQuests],
  commands: questCommands,
  parts: [storedLog],
  requests: {
    inspectQuest: (world, player, { questId }) => inspect(world, player, questId),
    trackQuests: track,
    hideQuest: hide,
  },
  listeners: [
    ...creditListeners,
    ...gateListeners,
    on(regarding, (world, { viewer, spawn, regard }) => {
      mark(world, viewer, spawn, regard);
      shutOut(world, viewer, spawn, regard);
    }),
    on(playerEntered, greet),
    // The client forgets its windows.
    on(leavingZone, (world, { spawn }) => world.components.QuestLog[spawn]?.offered.clear()),
    on(loggingOut, (world, { player }) => applyChanges(world, player)),
    on(levelChanged, (world, { player }) => outdateMarkers(world, player)),
    on(classChanged, (world, { player }) => outdateMarkers(world, player)),
    on(itemGained, followItem),
    on(itemLost, followItem),
    on(itemExamined, offerFromItem),
    on(itemUsed, (world, use) => {
      use.handled ||= offerFromItem(world, use);
    }),
    on(contentChanged, followReload),
  ],
  loading: {
    journal(world, player) {
      resumeForLoading(world, player);
      sendJournal(world, player);
    },
  },
};
