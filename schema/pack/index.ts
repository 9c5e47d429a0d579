import type { z } from "zod";
import { abilities, abilityLists } from "./abilities.ts";
import { animations } from "./animations.ts";
import { channels, languages } from "./chat.ts";
import { classes, levels, races, skills, titles } from "./classes.ts";
import { collections } from "./collections.ts";
import { events } from "./events.ts";
import { factions } from "./factions.ts";
import { items } from "./items.ts";
import { groundTables, lootTables } from "./loot.ts";
import { merchants } from "./merchants.ts";
import { models, raceTypes } from "./models.ts";
import { placements, spawnGroups } from "./placements.ts";
import { quests } from "./quests.ts";
import { scripts } from "./scripts.ts";
import { clientVersions, commands, ruleSets, tunables, variables } from "./settings.ts";
import { spawns } from "./spawns.ts";
import * as starting from "./starting.ts";
import { transporters } from "./transporters.ts";
import { zones } from "./zones.ts";

/** Loading, checking, editor completion and the reference all follow from this table. */
export const KINDS = {
  zones,
  spawns,
  placements,
  spawnGroups,
  items,
  collections,
  channels,
  languages,
  classes,
  races,
  levels,
  skills,
  titles,
  ...starting,
  abilities,
  abilityLists,
  lootTables,
  groundTables,
  factions,
  merchants,
  transporters,
  quests,
  models,
  animations,
  raceTypes,
  events,
  tunables,
  ruleSets,
  variables,
  commands,
  scripts,
  clientVersions,
};

export type KindName = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** An entry as the game reads it: defaults filled in, and references as ids. */
export type Definition<Name extends KindName> = z.output<(typeof KINDS)[Name]["schema"]>;
/** An entry as a file gives it. */
export type Written<Name extends KindName> = z.input<(typeof KINDS)[Name]["schema"]>;
