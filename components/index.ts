import { createCoreComponents } from "./core.ts";
import { createCoreResources } from "./core-resources.ts";
import { createLoadingComponents } from "./loading.ts";
import { createSpawningComponents, createSpawningResources } from "./spawning.ts";

/** State kept per entity. */
export const createComponents = () => ({
  ...createCoreComponents(),
  ...createSpawningComponents(),
  ...createLoadingComponents(),
});

/** State kept once per world. */
export const createResources = () => ({
  ...createCoreResources(),
  ...createSpawningResources(),
});

export type Components = ReturnType<typeof createComponents>;
export type Resources = ReturnType<typeof createResources>;
