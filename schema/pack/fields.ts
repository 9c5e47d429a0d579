import { z } from "zod";

const referredKinds = z.registry<{ kind: string }>();

/** Files may give an id or a name; a loaded definition always holds the id. The entry may be absent in imported packs. */
export const ref = (kind: string): z.ZodType<number, number | string> => z.int().register(referredKinds, { kind });

export const scriptRef = z
  .string()
  .register(referredKinds, { kind: "scripts" })
  .optional()
  .describe("A Lua file, by its path under `scripts/`.");

/** The kind that a field refers to, if it is a reference. */
export const referredKind = (schema: z.core.$ZodType): string | undefined => referredKinds.get(schema)?.kind;

export const id = z.int().min(0).describe("Unique within the kind. Players' data refers to it, so never reuse one.");
export const name = z.string().min(1).max(512).describe("References may use it in place of the id.");

export const whole = (description: string, fallback = 0) => z.int().default(fallback).describe(description);
export const count = (description: string, fallback = 0) => z.int().min(0).default(fallback).describe(description);
export const real = (description: string, fallback = 0) => z.number().default(fallback).describe(description);
export const measure = (description: string, fallback = 0) => z.number().min(0).default(fallback).describe(description);
export const flag = (description: string, fallback = false) => z.boolean().default(fallback).describe(description);
export const words = (description: string) => z.string().default("").describe(description);
export const listOf = <Item extends z.ZodType>(item: Item, description: string) =>
  z.array(item).default([]).describe(description);
export const oneOf = <const Choices extends readonly [string, ...string[]]>(choices: Choices, description: string) =>
  z
    .enum<readonly Choices[number][]>(choices)
    .default(choices[0] as never)
    .describe(description);

export const coordinates = {
  x: real("Metres, as the client's /loc gives them."),
  y: real("The height."),
  z: real("Metres."),
};
export const point = z.strictObject(coordinates);
export const position = z.strictObject({ ...coordinates, heading: real("Degrees.") });
export type Position = z.output<typeof position>;

export const levelLimits = {
  minLevel: count("The lowest level admitted; 0 is no limit."),
  maxLevel: count("The highest level admitted; 0 is no limit."),
};

export const releaseFlags = {
  expansionFlag: count("Present only if the world has one of these expansions switched on; 0 is always."),
  holidayFlag: count("Present only during one of these holidays; 0 is always."),
};

export const ATTRIBUTES = ["str", "sta", "agi", "wis", "int"] as const;
export const RESISTS = [
  "heat",
  "cold",
  "magic",
  "mental",
  "divine",
  "disease",
  "poison",
  "elemental",
  "arcane",
  "noxious",
] as const;
export const STATS = [...ATTRIBUTES, ...RESISTS, "health", "power", "mitigation", "damage", "haste", "speed"] as const;
export type Stat = (typeof STATS)[number];
export const stats = z.partialRecord(z.enum(STATS), z.number());
export type Stats = z.output<typeof stats>;

/** In the order of the client's numbers. */
export const DAMAGE_TYPES = [
  "slashing",
  "crushing",
  "piercing",
  "heat",
  "cold",
  "magic",
  "mental",
  "divine",
  "disease",
  "poison",
] as const;

export const itemStack = z.strictObject({ item: ref("items").describe("The item."), count: count("How many.", 1) });
export const rewards = z.strictObject({
  coin: count("Copper: 100 to a silver, 10,000 to a gold."),
  xp: count("Adventure experience."),
  items: listOf(itemStack, "All are given."),
  choices: listOf(itemStack, "The player picks one."),
});
export type ItemStack = z.output<typeof itemStack>;
export type Rewards = z.output<typeof rewards>;
