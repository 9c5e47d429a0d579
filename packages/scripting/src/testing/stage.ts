import { createScenario } from "@shardwright/systems/testing/scenario";
import { createScripting } from "../scripting.ts";

export const withScripts = (pack, lua) => ({
  ...pack,
  scripts: Object.entries(lua).map(([path, source]) => ({ path, source })),
});

/** Definitions of spawns that stand beside a new character, with ids from 1. */
export function standing(templates, placement = {}) {
  const spawns = [templates].flat().map((template, at) => ({ id: at + 1, ...template }));
  const placements = spawns.map(({ id }) => ({ id, zone: 1, spawns: [{ spawn: id }], x: 1, y: 0, z: 0, ...placement }));
  return { spawns, placements };
}

/** A scenario with Lua. `lua` holds sources by path; the other options are those of `createScenario`. */
export async function createStage({ lua = {}, pack = {}, ...options } = {}) {
  const { features, scripts } = await createScripting();
  const scenario = createScenario({ ...options, pack: withScripts(pack, lua), scripts: features });
  const lines = (type) =>
    scenario.logged.filter((entry) => entry.category === "LUA" && entry.type === type).map(({ text }) => text);
  const printed = () => lines("info").map((line) => line.replace(/^.*?: /, ""));
  return {
    ...scenario,
    scripts,
    call: (path, name, ...args) => scripts.call(scenario.world, path, name, args),
    errors: () => lines("error"),
    warnings: () => lines("warning"),
    /** What scripts have printed, without their paths. */
    printed,
    takePrinted() {
      const all = printed();
      scenario.logged.splice(0, Number.POSITIVE_INFINITY, ...scenario.logged.filter(({ type }) => type !== "info"));
      return all;
    },
  };
}
