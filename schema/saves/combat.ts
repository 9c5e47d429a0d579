import { z } from "zod";
import { definePart } from "./part.ts";

const whole = z.int().min(0);

/** No health means dead. A character without this part is at full health and power. */
export const vitalsPart = definePart("vitals", z.object({ health: whole, power: whole }));

/** Standing by faction id. A faction that is not listed has its pack's starting standing. */
export const factionsPart = definePart("factions", z.record(z.string(), z.int()));

const knownAbility = z.object({
  id: whole,
  tier: whole.default(1),
  /** Its place on its page of the knowledge book. */
  slot: whole.default(0),
  /** The time from which it can be used again. */
  readyAtMs: z.number().default(0),
});
export const abilitiesPart = definePart("abilities", z.array(knownAbility));

const storedEffect = z.object({
  abilityId: whole,
  tier: whole.default(1),
  casterLevel: whole.default(1),
  /** Left out if it lasts until cancelled. */
  endsAtMs: z.number().optional(),
});
/** The helpful effects on a character. */
export const effectsPart = definePart("effects", z.array(storedEffect));
