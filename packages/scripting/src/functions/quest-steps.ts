import type { QuestStep, StepKind } from "@shardwright/components/quests";
import { stepOf } from "@shardwright/systems/quests/log";
import { addStep, questEdited, resetStep, withdrawStep } from "@shardwright/systems/quests/steps";
import { setTimer } from "@shardwright/systems/quests/timers";
import { define, type Library } from "../define.ts";
import { flag, integer, nothing, number, player, several, text } from "../types.ts";
import { quest } from "./quest-handle.ts";

const opening = { quest, step: integer, text };
const heading = { group: text, icon: integer };
const counted = { ...opening, count: integer, percent: number, ...heading };

const named = (ids: number[]) => ids.filter((id) => id > 0);

const countedStep = (kind: StepKind, summary: string) =>
  define(
    summary,
    { ...counted, ids: several(integer) },
    nothing,
    ({ world }, { quest, step, count, percent, ids, ...shown }) =>
      addStep(world, quest, { ...shown, kind, id: step, needed: count, chance: percent, targets: named(ids) }),
  );

/** Each place is `width` numbers: x, y, z, and perhaps a zone's id. */
const placeStep = (width: 3 | 4, summary: string) =>
  define(
    summary,
    { ...opening, radius: number, ...heading, places: several(number) },
    nothing,
    ({ world }, { quest, step, radius, places: figures, ...shown }) => {
      const places = Array.from({ length: Math.ceil(figures.length / width) }, (_, index) => {
        const [x = 0, y = 0, z = 0, zoneId = 0] = figures.slice(index * width, (index + 1) * width);
        return { x, y, z, zoneId, radius };
      }).filter(({ x, y, z }) => x !== 0 || y !== 0 || z !== 0);
      addStep(world, quest, { ...shown, kind: "place", id: step, places });
    },
  );

const stepAction = (when: keyof QuestStep["actions"], summary: string) =>
  define(summary, { quest, step: integer, action: text }, nothing, (_, { quest, step, action }) => {
    const actions = stepOf(quest, step)?.actions;
    if (actions && action) actions[when] = action;
  });

export const questSteps: Library = {
  title: "Quest steps",
  functions: {
    AddQuestStep: define(
      "Adds a step that only a script advances. `item` is offered in the quest helper, and the spawns are marked.",
      { ...counted, item: integer, spawnIds: several(integer) },
      nothing,
      ({ world }, { quest, step, count, percent, item, spawnIds, ...shown }) =>
        addStep(world, quest, {
          ...{ ...shown, kind: "scripted", id: step, needed: count, chance: percent },
          ...{ tool: item, targets: named(spawnIds) },
        }),
    ),
    AddQuestStepChat: define(
      "Adds a step that marks the spawns to talk to. Their script completes it.",
      { ...opening, count: integer, ...heading, spawnIds: several(integer) },
      nothing,
      ({ world }, { quest, step, count, spawnIds, ...shown }) =>
        addStep(world, quest, { ...shown, kind: "talk", id: step, needed: count, targets: named(spawnIds) }),
    ),
    AddQuestStepKill: countedStep("kill", "Adds a step to kill spawns with these ids; `percent` of the kills count."),
    AddQuestStepKillByRace: countedStep("killRace", "Adds a step to kill spawns of these races or race types."),
    AddQuestStepObtainItem: countedStep("item", "Adds a step to come by these items."),
    AddQuestStepCraft: countedStep("item", "Adds a step to make these items. Coming by them in any way counts."),
    AddQuestStepHarvest: countedStep("harvest", "Adds a step to harvest these items."),
    AddQuestStepSpell: countedStep("spell", "Adds a step to use these abilities."),
    AddQuestStepLocation: placeStep(3, "Adds a step to come within `radius` of any x, y, z listed, in any zone."),
    AddQuestStepZoneLoc: placeStep(4, "Adds a step to come within `radius` of any x, y, z, zone id listed."),
    AddQuestStepCompleteAction: stepAction("completed", "Names the function to call when the step is complete."),
    AddQuestStepProgressAction: stepAction("progressed", "Names the function to call, with the amount, on progress."),
    AddQuestStepFailureAction: stepAction("failed", "Names the function that `SetStepFailed` calls."),
    UpdateQuestStepDescription: define(
      "Changes a step's text.",
      opening,
      nothing,
      ({ world }, { quest, step, text }) => {
        const found = stepOf(quest, step);
        if (!found || !text) return;
        found.text = text;
        questEdited(world, quest);
      },
    ),
    UpdateQuestTaskGroupDescription: define(
      "Changes a heading, counted from 1. Its finished steps are hidden unless `keepSteps` is set.",
      { quest, group: integer, text, keepSteps: flag },
      nothing,
      ({ world }, { quest, group, text, keepSteps }) => {
        const found = quest.groups[group - 1];
        if (!found || !text) return;
        Object.assign(found, { text, isCollapsed: !keepSteps });
        questEdited(world, quest);
      },
    ),
    ResetQuestStep: define(
      "Takes a step's progress back to none, with a new text if one is given.",
      opening,
      nothing,
      ({ world }, { quest, step, text }) => {
        const found = stepOf(quest, step);
        if (found && text) found.text = text;
        resetStep(world, quest, step);
      },
    ),
    RemoveQuestStep: define(
      "Removes a step, and resets the one before it.",
      { player, quest, step: integer },
      nothing,
      ({ world }, { quest, step }) => withdrawStep(world, quest, step),
    ),
    SetQuestTimer: define(
      "Calls the function after this many seconds, unless the timer is stopped. It runs on through a logout.",
      { quest, player, step: integer, seconds: number, action: text },
      nothing,
      ({ world }, { quest, step, seconds, action }) => {
        if (seconds <= 0 || !action) return;
        const actions = stepOf(quest, step)?.actions;
        if (actions) actions.failed = action;
        setTimer(world, quest, { endsAtMs: world.clock.nowMs + seconds * 1000, action });
      },
    ),
    SetQuestTimerComplete: define("Stops the quest's timer.", { quest, player }, nothing, ({ world }, { quest }) =>
      setTimer(world, quest, undefined),
    ),
  },
};
