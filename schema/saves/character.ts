import { z } from "zod";
import { definePart } from "./part.ts";

const whole = z.int().min(0);

/** Class and level are on the character's card. A character without this part is new, and is outfitted. */
export const progressPart = definePart(
  "progress",
  z.object({
    /** Earned towards the next level. */
    experience: whole.default(0),
    /** 45 to 57, or 0 for none. */
    tradeskillClassId: whole.default(0),
    tradeskillLevel: whole.default(1),
    tradeskillExperience: whole.default(0),
    statusPoints: whole.default(0),
    /** Before gear and effects, by stat name: `str`, `heat`. */
    baseStats: z.record(z.string(), z.number()).default({}),
  }),
);

/** In copper. */
export const coinPart = definePart("coin", whole);

export const skillsPart = definePart("skills", z.array(z.object({ id: whole, value: whole, max: whole })));

export const titlesPart = definePart(
  "titles",
  z.array(z.object({ text: z.string(), isPrefix: z.boolean(), shown: z.boolean().default(false) })),
);

const quickbarButton = z.object({
  bar: whole,
  slot: whole,
  /** The client's number: 1 an ability, 2 a bag slot, 3 a macro, 4 a command, 6 an item. */
  kind: whole,
  id: whole.default(0),
  tier: whole.default(0),
  icon: whole.default(0),
  backdrop: whole.default(0),
  text: z.string().default(""),
});
export const quickbarPart = definePart("quickbar", z.array(quickbarButton));

export type Progress = z.infer<typeof progressPart.shape>;
export type SkillRank = z.infer<typeof skillsPart.shape>[number];
export type HeldTitle = z.infer<typeof titlesPart.shape>[number];
export type QuickbarButton = z.infer<typeof quickbarButton>;
