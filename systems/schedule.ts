import { abilities } from "./abilities/index.ts";
import { brains } from "./brains/index.ts";
import { calendar } from "./calendar/index.ts";
import { channels } from "./channels/index.ts";
import { character } from "./character/index.ts";
import { chat } from "./chat/index.ts";
import { collections } from "./collections/index.ts";
import { combat } from "./combat/index.ts";
import type { Feature } from "./core/feature.ts";
import { dialogue } from "./dialogue/index.ts";
import { effects } from "./effects/index.ts";
import { factions } from "./factions/index.ts";
import { groups } from "./groups/index.ts";
import { harvesting } from "./harvesting/index.ts";
import { items } from "./items/index.ts";
import { languages } from "./languages/index.ts";
import { loading } from "./loading/index.ts";
import { logging } from "./logging/index.ts";
import { loot } from "./loot/index.ts";
import { merchants } from "./merchants/index.ts";
import { movement } from "./movement/index.ts";
import { objects } from "./objects/index.ts";
import { operator } from "./operator/index.ts";
import { pets } from "./pets/index.ts";
import { quests } from "./quests/index.ts";
import { reload } from "./reload/index.ts";
import { rewards } from "./rewards/index.ts";
import { delivery } from "./sessions/delivery.ts";
import { sessions } from "./sessions/index.ts";
import { saves } from "./sessions/saves.ts";
import { social } from "./social/index.ts";
import { spawning } from "./spawning/index.ts";
import { templates } from "./templates/index.ts";
import { variables } from "./variables/index.ts";
import { views } from "./views/index.ts";
import { zones } from "./zones/index.ts";

/** The whole tick, top to bottom. Listeners hear events in this order too. `scripts` come from `packages/scripting`. */
export const schedule = (scripts: readonly Feature[] = []): readonly Feature[] => [
  sessions, // Input, players' requests and timers.
  ...scripts, // Early, so that a script answers a hail or a verb before the built-in rule does.
  calendar,
  spawning,
  zones,
  objects,
  templates,
  logging,
  loading,
  character, // Before the features that read a character's stats.
  items,
  dialogue,
  rewards,
  harvesting,
  collections,
  merchants,
  groups,
  factions,
  brains,
  pets,
  abilities,
  loot, // After brains, which say whose a kill is.
  combat, // After everything that changes health.
  social,
  languages,
  chat,
  channels,
  variables,
  effects,
  quests,
  reload,
  operator,
  movement,
  views, // After everything that moves or changes a spawn.
  saves, // After everything that commits.
  delivery,
];
