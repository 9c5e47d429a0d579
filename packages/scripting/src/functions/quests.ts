import { emit } from "@shardwright/systems/core/emit";
import type { Entity, World } from "@shardwright/systems/core/world";
import { templateIdOf } from "@shardwright/systems/quests/credit";
import { actionDue } from "@shardwright/systems/quests/events";
import { gateSpawn } from "@shardwright/systems/quests/gates";
import {
  activeQuest,
  commitLog,
  currentStep,
  isDone,
  logOf,
  queueChange,
  stepOf,
  timesCompleted,
} from "@shardwright/systems/quests/log";
import { provideQuest } from "@shardwright/systems/quests/markers";
import { assignQuest, deleteQuest, offerQuest } from "@shardwright/systems/quests/offers";
import { canReceive } from "@shardwright/systems/quests/plans";
import { define, type Library } from "../define.ts";
import { boolean, flag, integer, nothing, optional, player, spawn, type Type } from "../types.ts";
import { questListeners } from "./quest-events.ts";
import { quest } from "./quest-handle.ts";
import { questSteps } from "./quest-steps.ts";
import { questTerms } from "./quest-terms.ts";

const ofQuest = { player, questId: integer };
const ofStep = { ...ofQuest, step: integer };

const question = <Answer>(
  summary: string,
  returns: Type<Answer>,
  answer: (world: World, player: Entity, questId: number) => NoInfer<Answer> | undefined,
) => define(summary, ofQuest, returns, ({ world }, { player, questId }) => answer(world, player, questId));

const standing: Library = {
  title: "Quests",
  listeners: questListeners,
  functions: {
    ProvidesQuest: define(
      "Marks the spawn for those who could take the quest.",
      { spawn, questId: integer },
      nothing,
      ({ world }, { spawn, questId }) => provideQuest(world, spawn, questId),
    ),
    SetRequiredQuest: define(
      "Makes the spawn scenery, or with `hidden` unseen, for all who are not on that step (or past it, with `lasting`).",
      { spawn, questId: integer, step: integer, hidden: flag, lasting: flag, leftOver: integer },
      nothing,
      ({ world }, { spawn, questId, step, hidden, lasting, leftOver }) => {
        if (questId > 0) gateSpawn(world, spawn, questId, step, { isHidden: hidden, staysOpen: lasting, leftOver });
      },
    ),
    OfferQuest: define(
      "Offers a quest whatever it requires, unless it is held, or done and not repeatable. `forced` does not ask.",
      { giver: optional(spawn), ...ofQuest, forced: flag },
      nothing,
      ({ world }, { giver = 0, player, questId, forced }) =>
        (forced ? assignQuest : offerQuest)(world, player, questId, templateIdOf(world, giver)),
    ),
    DeleteQuest: define(
      "Drops a quest from the journal; with `forced`, even one that players cannot delete.",
      { ...ofQuest, forced: flag },
      nothing,
      ({ world }, { player, questId, forced }) => deleteQuest(world, player, questId, forced),
    ),

    CanReceiveQuest: question("Whether the player meets all that the quest requires.", boolean, canReceive),
    GetQuest: question("The player's copy of a quest in progress.", optional(quest), activeQuest),
    GetQuestCompleteCount: question("How often the player has completed it.", integer, timesCompleted),
    HasQuest: question("Whether it is in progress.", boolean, (...asked) => activeQuest(...asked) !== undefined),
    HasCompletedQuest: question("Whether it has been completed.", boolean, (...asked) => timesCompleted(...asked) > 0),
    HasPendingQuest: question("Whether it is on offer.", boolean, (world, player, questId) =>
      logOf(world, player).offered.has(questId),
    ),
    QuestIsComplete: question("Whether it is in progress with no step left.", boolean, (...asked) =>
      activeQuest(...asked)?.steps.every(isDone),
    ),
    GetQuestStep: question("The first unfinished step, or 0.", integer, (...asked) =>
      currentStep(activeQuest(...asked)),
    ),
    QuestStepIsComplete: define(
      "Whether that step of a quest in progress is complete.",
      ofStep,
      boolean,
      ({ world }, { player, questId, step }) => isDone(stepOf(activeQuest(world, player, questId), step)),
    ),
    GetQuestStepProgress: define(
      "How far the step has got.",
      ofStep,
      integer,
      ({ world }, { player, questId, step }) => stepOf(activeQuest(world, player, questId), step)?.progress ?? 0,
    ),

    SetStepComplete: define(
      "Completes a step, after the running script has returned.",
      ofStep,
      nothing,
      ({ world }, { player, questId, step }) =>
        queueChange(world, player, { kind: "completeStep", questId, stepId: step }),
    ),
    AddStepProgress: define(
      "Advances a step, subject to its chance, after the running script has returned.",
      { ...ofStep, amount: integer },
      nothing,
      ({ world }, { player, questId, step, amount }) => {
        if (amount > 0) queueChange(world, player, { kind: "advance", questId, stepId: step, amount });
      },
    ),
    SetStepFailed: define(
      "Calls the step's failure action.",
      ofStep,
      nothing,
      ({ world }, { player, questId, step }) => {
        const quest = activeQuest(world, player, questId);
        const action = stepOf(quest, step)?.actions.failed;
        if (quest && action) emit(world, actionDue, { player, quest, action });
      },
    ),

    GetTutorialStep: define(
      "The number that `SetTutorialStep` stored.",
      { player },
      integer,
      ({ world }, { player }) => logOf(world, player).tutorialStep,
    ),
    SetTutorialStep: define(
      "Stores how far the player is through the tutorial.",
      { player, step: integer },
      nothing,
      ({ world }, { player, step }) => {
        logOf(world, player).tutorialStep = step >>> 0;
        commitLog(world, player);
      },
    ),
  },
};

export const questLibraries: readonly Library[] = [standing, questSteps, questTerms];
