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
  /** It runs on while the character is away. */
  timer: z.object({ endsAtMs: z.number(), action: z.string() }).optional(),
});

const completedQuest = z.object({
  id: z.int(),
  count: z.int(),
  completedAtMs: z.number().default(0),
  /** These two are kept where the script had changed them. */
  category: z.string().optional(),
  description: z.string().optional(),
});

const stacks = z.array(z.object({ item: z.int(), count: z.int() }));

/** Earned, and not yet taken from the reward window. It outlives the quest's definition. */
const owedReward = z.object({
  name: z.string(),
  description: z.string(),
  level: z.int(),
  coin: z.int(),
  items: stacks,
  choices: stacks,
});

const quests = z.object({
  active: z.array(activeQuest),
  completed: z.array(completedQuest),
  owed: z.array(owedReward).optional(),
  tutorialStep: z.int().optional(),
});

export type ActiveQuest = z.infer<typeof activeQuest>;
export type CompletedQuest = z.infer<typeof completedQuest>;
export type OwedReward = z.infer<typeof owedReward>;
export type QuestsSave = z.infer<typeof quests>;
export const questsPart = definePart("quests", quests);
