import { createCoreComponents } from "./core.ts";
import { createCoreResources } from "./core-resources.ts";

/** State kept per entity. */
export const createComponents = () => ({
  ...createCoreComponents(),
});

/** State kept once per world. */
export const createResources = () => ({
  ...createCoreResources(),
});

export type Components = ReturnType<typeof createComponents>;
export type Resources = ReturnType<typeof createResources>;
