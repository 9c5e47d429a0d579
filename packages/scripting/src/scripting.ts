import { contentChanged } from "@shardwright/schema/services/content";
import { type Feature, on } from "@shardwright/systems/core/feature";
import { firstRuns } from "./events/first-run.ts";
import { hookListeners } from "./events/hooks.ts";
import { itemListeners } from "./events/items.ts";
import { playerListeners } from "./events/players.ts";
import { watchProximity } from "./events/proximity.ts";
import { spawnListeners } from "./events/spawns.ts";
import { zoneEvents } from "./events/zones.ts";
import { LIBRARIES } from "./functions/index.ts";
import { loadWasm } from "./lua/wasm.ts";
import { implementedFunctions, standIns } from "./missing.ts";
import { Runtime } from "./runtime.ts";
import { scriptCommands, upkeep } from "./upkeep.ts";

export interface Scripting {
  /** For `schedule`. They belong to one world. */
  readonly features: readonly Feature[];
  readonly scripts: Runtime;
}

export async function createScripting(): Promise<Scripting> {
  const scripts = new Runtime(await loadWasm(), { ...standIns(), ...implementedFunctions() });
  const feature: Feature = {
    name: "scripts",
    systems: [upkeep(scripts), watchProximity(scripts)],
    commands: scriptCommands(scripts),
    listeners: [
      on(contentChanged, (_, changes) => scripts.shelf.outdate(changes.scripts ?? [])),
      ...[hookListeners, spawnListeners, itemListeners, playerListeners].flatMap((listenersOf) => listenersOf(scripts)),
      ...LIBRARIES.flatMap((library) => library.listeners?.(scripts) ?? []),
    ],
  };
  return { features: [feature, firstRuns(scripts), zoneEvents(scripts)], scripts };
}
