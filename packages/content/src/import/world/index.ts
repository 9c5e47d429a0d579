import { abilities, abilityLists } from "./abilities.ts";
import { collections } from "./collections.ts";
import { items, merchants } from "./items.ts";
import { groundTables, lootTables } from "./loot.ts";
import type { Mapping } from "./mapping.ts";
import { placements, spawnGroups } from "./placements.ts";
import { quests } from "./quests.ts";
import { animations, channels, factions, languages, levels, models, raceTypes, skills, titles } from "./reference.ts";
import { commands, ruleSets, variables } from "./settings.ts";
import { spawns } from "./spawns.ts";
import { STARTING } from "./starting.ts";
import { transporters, zones } from "./zones.ts";

/** A mapping comes after those whose entries it asks about. */
export const MAPPINGS: readonly Mapping[] = [
  ruleSets,
  zones,
  skills,
  abilities,
  abilityLists,
  items,
  spawns,
  placements,
  spawnGroups,
  collections,
  channels,
  languages,
  levels,
  titles,
  ...STARTING,
  lootTables,
  groundTables,
  factions,
  merchants,
  transporters,
  quests,
  models,
  animations,
  raceTypes,
  variables,
  commands,
];
