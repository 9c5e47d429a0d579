import { z } from "zod";
import { definePart } from "./part.ts";

const activeQuest = z.object({
  id: z.int(),
  /** The template of the spawn that gave it, or 0. */
  giver: z.int().default(0),
  acceptedAtMs: z.number().default(0),
  /** Progress by step id. A step that is not listed has none. */
  steps: z.record(z.string(), z.int()).default({}),
  /** Bits that the quest's script keeps for itself. */
  flags: z.int().default(0),
  tracked: z.boolean().default(true),
  hidden: z.boolean().default(false),
});

const completedQuest = z.object({ id: z.int(), count: z.int(), completedAtMs: z.number().default(0) });

const quests = z.object({ active: z.array(activeQuest), completed: z.array(completedQuest) });

export type QuestsSave = z.infer<typeof quests>;
export const questsPart = definePart("quests", quests);
