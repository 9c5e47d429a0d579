import type { Quest as Definition } from "@shardwright/schema/pack/quests";
import type { ActiveQuest, CompletedQuest, OwedReward } from "@shardwright/schema/saves/quests";
import type { Point } from "@shardwright/schema/spawn";
import { type Entity, table } from "./table.ts";

/** Only a script advances `talk` and `scripted`; their targets are there to be marked. */
export type StepKind = "talk" | "kill" | "killRace" | "place" | "item" | "harvest" | "spell" | "scripted";

export interface QuestStep {
  readonly id: number;
  readonly kind: StepKind;
  text: string;
  readonly icon: number;
  readonly needed: number;
  progress: number;
  /** The percentage of tries that count. */
  readonly chance: number;
  /** Ids of templates, races, items or abilities, as its kind says. */
  readonly targets: readonly number[];
  /** Zone 0 is any zone. */
  readonly places: readonly (Point & { zoneId: number; radius: number })[];
  /** The item that it is done with, or 0. */
  readonly tool: number;
  /** Labels that come back with the `actionDue` event. */
  readonly actions: { completed?: string; progressed?: string; failed?: string };
}

/** A heading of the journal. A collapsed one hides its steps once they are done. */
export interface TaskGroup {
  text: string;
  stepIds: number[];
  isCollapsed: boolean;
}

/** A definition as its script has filled it in: a plan, or one character's copy of that. */
export interface Quest extends Definition {
  /** 0 for the plan. */
  characterId: number;
  /** The colour of the marker that offers it. */
  feather: number;
  /** Set by its script, for the journal to flag it while steps are left. */
  flagged?: boolean;
  steps: QuestStep[];
  readonly groups: TaskGroup[];
  /** All that is stored of it. The rest is rebuilt from this at login. */
  record: ActiveQuest;
}

export interface StepNews {
  readonly stepId: number;
  /** Shown in place of the step's text. */
  readonly subject?: string | undefined;
  readonly missed?: boolean;
}

export type QuestChange =
  | { kind: "advance"; questId: number; stepId: number; amount: number; subject?: string | undefined }
  | { kind: "completeStep"; questId: number; stepId: number }
  | { kind: "finish"; questId: number };

/** The targets of a character's unfinished steps, so that a marker costs one look-up. */
export interface Sought {
  readonly talk: ReadonlySet<number>;
  readonly prey: ReadonlySet<number>;
  readonly races: ReadonlySet<number>;
  readonly hasPlaces: boolean;
}

/** Maps are by quest id. */
export interface QuestLog {
  readonly active: Map<number, Quest>;
  /** Those not resumed yet, and those whose definition or script is missing. */
  readonly dormant: Map<number, ActiveQuest>;
  readonly completed: Map<number, CompletedQuest>;
  readonly offered: Map<number, Quest>;
  readonly owed: OwedReward[];
  tutorialStep: number;
  /** Applied late in the tick. */
  readonly changes: QuestChange[];
  /** What the client is yet to be shown. */
  readonly unshown: Map<number, StepNews | undefined>;
  sought: Sought;
  areMarkersStale: boolean;
  lastCastTick: number;
}

/** A spawn that is only for those on one of these steps. */
export interface QuestGate {
  readonly steps: { questId: number; stepId: number }[];
  /** Others do not see it at all. */
  isHidden: boolean;
  /** It stays open after the step. */
  staysOpen: boolean;
  /** What others may still do with it, as the client's bits. */
  leftOver: number;
}

export const createQuestComponents = () => ({
  QuestLog: table<QuestLog>(),
  /** The ids of the quests that a spawn is marked for. */
  QuestGiver: table<Set<number>>(),
  QuestGate: table<QuestGate>(),
});

export const createQuestResources = () => ({
  quests: {
    /** By quest id, from first use. Undefined for one that could not be planned. */
    plans: new Map<number, Quest | undefined>(),
    /** Players whose log has something to apply or show. */
    due: new Set<Entity>(),
    /** Finished steps are being gone over to rebuild a quest, so nothing may be given or taken a second time. */
    isReplaying: false,
  },
});
