import { createAbilityComponents } from "./abilities.ts";
import { createBrainComponents } from "./brains.ts";
import { createCalendarResources } from "./calendar.ts";
import { createCharacterComponents, createCharacterResources } from "./character.ts";
import { createChatComponents, createChatResources } from "./chat.ts";
import { createClusterResources } from "./cluster.ts";
import { createCollectionComponents, createCollectionResources } from "./collections.ts";
import { createCombatComponents } from "./combat.ts";
import { createCoreComponents } from "./core.ts";
import { createCoreResources } from "./core-resources.ts";
import { createDialogueComponents, createDialogueResources } from "./dialogue.ts";
import { createGroupComponents, createGroupResources } from "./groups.ts";
import { createItemComponents, createItemResources } from "./items.ts";
import { createLoadingComponents } from "./loading.ts";
import { createQuestComponents, createQuestResources } from "./quests.ts";
import { createScriptComponents, createScriptResources } from "./scripts.ts";
import { createSpawningComponents, createSpawningResources } from "./spawning.ts";

/** State kept per entity. */
export const createComponents = () => ({
  ...createCoreComponents(),
  ...createChatComponents(),
  ...createCharacterComponents(),
  ...createItemComponents(),
  ...createCollectionComponents(),
  ...createDialogueComponents(),
  ...createSpawningComponents(),
  ...createLoadingComponents(),
  ...createScriptComponents(),
  ...createCombatComponents(),
  ...createBrainComponents(),
  ...createAbilityComponents(),
  ...createGroupComponents(),
  ...createQuestComponents(),
});

/** State kept once per world. */
export const createResources = () => ({
  ...createCoreResources(),
  ...createCalendarResources(),
  ...createChatResources(),
  ...createCharacterResources(),
  ...createItemResources(),
  ...createCollectionResources(),
  ...createDialogueResources(),
  ...createSpawningResources(),
  ...createScriptResources(),
  ...createGroupResources(),
  ...createQuestResources(),
  ...createClusterResources(),
});

export type Components = ReturnType<typeof createComponents>;
export type Resources = ReturnType<typeof createResources>;
