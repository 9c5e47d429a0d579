import { createCoreComponents } from "./core.ts";
import { createCoreResources } from "./core-resources.ts";
import { createLoadingComponents } from "./loading.ts";

/** State kept per entity. */
export const createComponents = () => ({
  ...createCoreComponents(),
  ...createLoadingComponents(),
});

/** State kept once per world. */
export const createResources = () => ({
  ...createCoreResources(),
});

export type Components = ReturnType<typeof createComponents>;
export type Resources = ReturnType<typeof createResources>;
