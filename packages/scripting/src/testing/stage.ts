import { createScenario } from "@shardwright/systems/testing/scenario";
import { createScripting } from "../scripting.ts";

export const withScripts = (pack, lua) => ({
  ...pack,
  scripts: Object.entries(lua).map(([path, source]) => ({ path, source })),
});

/** A scenario with Lua. `lua` holds sources by path; the other options are those of `createScenario`. */
export async function createStage({ lua = {}, pack = {}, ...options } = {}) {
  const { features, scripts } = await createScripting();
  const scenario = createScenario({ ...options, pack: withScripts(pack, lua), scripts: features });
  const lines = (type) =>
    scenario.logged.filter((entry) => entry.category === "LUA" && entry.type === type).map(({ text }) => text);
  return {
    ...scenario,
    scripts,
    call: (path, name, ...args) => scripts.call(scenario.world, path, name, args),
    errors: () => lines("error"),
    warnings: () => lines("warning"),
    /** What scripts have printed, without their paths. */
    printed: () => lines("info").map((line) => line.replace(/^.*?: /, "")),
  };
}
