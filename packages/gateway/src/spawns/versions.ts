/** What a client takes for "nobody" where it expects a spawn's id. */
export const NO_SPAWN = 0xffffffff;

/** Desert of Flames and Kingdom of Sky. Their spawns carry their names in the info block, and have no footer. */
export const isClassic = (version: number): boolean => version <= 561;

/** Desert of Flames, which has a byte for each thing that later clients keep as a bit. */
export const hasFlagBytes = (version: number): boolean => version < 561;
