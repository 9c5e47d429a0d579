import type { World } from "@shardwright/systems/core/world";
import { historyOf, setHistory } from "@shardwright/systems/variables/history";
import {
  SCOPES,
  type Scope,
  setVariable,
  type VariableValue,
  variableOf,
} from "@shardwright/systems/variables/variables";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { Handle, type Value } from "../values.ts";

const scope: t.Type<Scope> = {
  lua: SCOPES.map((name) => `"${name}"`).join("|"),
  from(_, value) {
    const found = SCOPES.find((name) => name === value);
    if (!found) throw new RangeError(`a variable's scope is one of ${SCOPES.join(", ")}`);
    return found;
  },
  to: (_, name) => name,
};

const owner: t.Type<number> = {
  ...t.optional(t.spawn),
  lua: "Spawn|Zone|nil",
  from: (world, value) => t.spawn.from(world, value) ?? t.zone.from(world, value) ?? 0,
};

const kept = (value: Value): VariableValue | undefined =>
  typeof value === "object" && !(value instanceof Handle) ? undefined : value;

function recalled(world: World, value: VariableValue | undefined): Value {
  if (typeof value !== "object") return value;
  const handle = new Handle(value.kind, value.id, value.owner);
  return value.kind === "Spawn" && !t.spawn.from(world, handle) ? undefined : handle;
}

const variable = { scope, owner, name: t.text };
const reading = <Is>(summary: string, type: t.Type<Is>) =>
  define(summary, variable, type, ({ world }, { scope, owner, name }) =>
    type.from(world, recalled(world, variableOf(world, scope, owner, name))),
  );

export const variables: Library = {
  title: "Variables",
  functions: {
    SetTempVariable: define(
      'Keeps a text or a handle on the spawn. A number is kept as text, and nil or `""` unsets it.',
      { spawn: t.spawn, name: t.text, value: t.anything },
      t.nothing,
      ({ world }, { spawn, name, value }) =>
        setVariable(
          world,
          "spawn",
          spawn,
          name,
          value instanceof Handle ? value : t.text.from(world, value) || undefined,
        ),
    ),
    GetTempVariable: define(
      "What SetTempVariable kept; nil if that is unset or gone.",
      { spawn: t.spawn, name: t.text },
      t.anything,
      ({ world }, { spawn, name }) => recalled(world, variableOf(world, "spawn", spawn, name)),
    ),
    SetVariable: define(
      "Sets a variable; nil unsets it. The scopes `character`, `account` and `world` are saved.",
      { ...variable, value: t.anything },
      t.nothing,
      ({ world }, { scope, owner, name, value }) => setVariable(world, scope, owner, name, kept(value)),
    ),
    GetVariable: reading("A variable as text; empty if it is unset.", t.text),
    GetVariableNumber: reading("A variable as a number; 0 if it is unset.", t.number),
    GetVariableFlag: reading("Whether a variable is true, or a number other than 0.", t.flag),
    GetVariableValue: define(
      "A saved variable of the world, or else that of the packs; nil if there is none.",
      { name: t.text },
      t.anything,
      ({ world }, { name }) => recalled(world, variableOf(world, "world", 0, name)),
    ),
    SetPlayerHistory: define(
      "Saves two numbers about an event in the character's life.",
      { player: t.player, eventId: t.integer, value1: t.integer, value2: t.integer },
      t.nothing,
      ({ world }, { player, eventId, value1, value2 }) => setHistory(world, player, eventId, [value1, value2]),
    ),
    GetPlayerHistory: define(
      "The event's two numbers; 0 and 0 if it never happened.",
      { player: t.player, eventId: t.integer },
      t.several(t.integer),
      ({ world }, { player, eventId }) => [...historyOf(world, player, eventId)],
    ),
  },
};
