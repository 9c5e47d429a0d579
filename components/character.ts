import type { StatValues } from "@shardwright/schema/messages/character";
import type { HeldTitle, Progress, QuickbarButton, SkillRank } from "@shardwright/schema/saves/character";
import { table } from "./table.ts";

export const createCharacterComponents = () => ({
  Progress: table<Progress>(),
  /** In copper. */
  Coin: table<number>(),
  /** `total` includes gear and effects. Both are replaced, never changed. */
  Stats: table<{ base: StatValues; total: StatValues }>(),
  Skills: table<Map<number, SkillRank>>(),
  Titles: table<readonly HeldTitle[]>(),
  Quickbar: table<readonly QuickbarButton[]>(),
  /** The last sheet sent, as JSON. */
  SheetSent: table<string>(),
});

export const createCharacterResources = () => ({
  /** How often each class has been taken since the server started, by class id (CL-13). */
  classUses: new Map<number, number>(),
});
