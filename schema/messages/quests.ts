import type { Con } from "../spawn.ts";
import type { ItemDescription } from "./items.ts";

/** `done` has no step left, but its script has not ended it. */
export type QuestStanding = "active" | "done" | "completed" | "removed";

export interface QuestHeading {
  id: number;
  name: string;
  type: string;
  category: string;
  level: number;
  difficulty: number;
  con: Con;
}

export interface JournalLine extends QuestHeading {
  standing: QuestStanding;
  /** When it was accepted, or else completed. */
  sinceMs: number;
  repeatable: boolean;
  shareable: boolean;
  tracked: boolean;
  hidden: boolean;
  /** Carries the journal's "complete" flag, in place of the one for repeating. */
  flagged?: boolean | undefined;
}

export interface RewardPreview {
  coin: number;
  maxCoin: number;
  status: number;
  items: readonly ItemDescription[];
  choices: readonly ItemDescription[];
  factions: readonly { name: string; amount: number }[];
}

export interface JournalTask {
  text: string;
  icon: number;
  progress: number;
  needed: number;
}

export interface QuestDetails extends JournalLine {
  description: string;
  completedText: string;
  deletable: boolean;
  /** Finished groups come first. */
  groups: readonly { text: string; isDone: boolean; tasks: readonly JournalTask[] }[];
  rewards: RewardPreview;
  endsAtMs?: number | undefined;
  /** What the quest helper offers to use. */
  tool?: ItemDescription | undefined;
  /** The task to flash on the screen. `missed` is a try that chance turned down. */
  news?: { group: number; task: number; text: string; icon: number; missed: boolean } | undefined;
}

export type QuestsRequest =
  | { type: "inspectQuest"; questId: number }
  | { type: "hideQuest"; questId: number; hidden: boolean }
  /** One without `tracked` is switched over. */
  | { type: "trackQuests"; quests: readonly { questId: number; tracked?: boolean }[] };

export type QuestsMessage =
  /** Adds, changes or removes these lines. `held` counts the quests in progress. */
  | {
      type: "journal";
      characterName: string;
      lines: readonly JournalLine[];
      cause: "loading" | "accepted" | "changed";
      held: number;
      capacity: number;
    }
  | { type: "questDetails"; characterName: string; quest: QuestDetails }
  | { type: "questOffer"; quest: QuestHeading; description: string; rewards: RewardPreview };
