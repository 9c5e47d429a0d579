import { createCharacterComponents, createCharacterResources } from "./character.ts";
import { createCollectionComponents, createCollectionResources } from "./collections.ts";
import { createCoreComponents } from "./core.ts";
import { createCoreResources } from "./core-resources.ts";
import { createDialogueComponents, createDialogueResources } from "./dialogue.ts";
import { createItemComponents, createItemResources } from "./items.ts";
import { createLoadingComponents } from "./loading.ts";
import { createSpawningComponents, createSpawningResources } from "./spawning.ts";

/** State kept per entity. */
export const createComponents = () => ({
  ...createCoreComponents(),
  ...createCharacterComponents(),
  ...createItemComponents(),
  ...createCollectionComponents(),
  ...createDialogueComponents(),
  ...createSpawningComponents(),
  ...createLoadingComponents(),
});

/** State kept once per world. */
export const createResources = () => ({
  ...createCoreResources(),
  ...createCharacterResources(),
  ...createItemResources(),
  ...createCollectionResources(),
  ...createDialogueResources(),
  ...createSpawningResources(),
});

export type Components = ReturnType<typeof createComponents>;
export type Resources = ReturnType<typeof createResources>;
