import { Refusal } from "@shardwright/systems/core/faults";
import type { Call, ScriptFunction } from "../define.ts";
import type { Value } from "../values.ts";
import type { Native } from "./machine.ts";

/** About as long as a plain function of the game takes, in Lua instructions. */
const STEPS_PER_FUNCTION = 100;

export function bind({ args, returns, cost = STEPS_PER_FUNCTION, run }: ScriptFunction, current: () => Call): Native {
  const parameters = Object.entries(args);
  const spread = (value: Value): readonly Value[] => (returns.isSpread && Array.isArray(value) ? value : [value]);
  return {
    cost,
    run(given) {
      const call = current();
      const values: Record<string, unknown> = {};
      for (const [index, [name, type]] of parameters.entries()) {
        values[name] = type.from(call.world, type.isSpread ? given.slice(index) : given[index]);
        if (type.isNeeded && values[name] === undefined) return spread(returns.zero);
      }
      try {
        const result = run(call, values);
        return spread(result === undefined ? returns.zero : returns.to(call.world, result));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        call.world.logs("LUA").debug(() => `${call.script} was refused: ${error.message}`);
        return spread(returns.zero);
      }
    },
  };
}
