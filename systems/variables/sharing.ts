// The variables of the world and of accounts are the same in every process of a cluster: the latest change wins.
import type { VariableChange } from "@shardwright/components/scripts";
import { defineTopic } from "@shardwright/engine";
import { variablesPart } from "@shardwright/schema/saves/variables";
import type { WorldRecord } from "@shardwright/schema/services/storage";
import { emit } from "../core/emit.ts";
import { on } from "../core/feature.ts";
import { commitJointly } from "../core/saving.ts";
import { recapping, share } from "../core/sharing.ts";
import type { Entity, World } from "../core/world.ts";

/** The latest changes are kept to judge others by, and for a process that joins. */
const KEPT_CHANGES = 10_000;

type Setting = Omit<VariableChange, "atMs" | "node">;

const variableChanged = defineTopic<VariableChange>("variableChanged");
const keyOf = ({ owner, name, isSaved }: Setting) => JSON.stringify([owner, name, isSaved]);

export function ownedBy<Value>(owners: Map<string, Map<string, Value>>, owner: string): Map<string, Value> {
  const variables = owners.get(owner) ?? new Map<string, Value>();
  owners.set(owner, variables);
  return variables;
}

const recordOf = ({ owner, name, value }: Setting): WorldRecord => ({
  kind: variablesPart.name,
  key: JSON.stringify([owner, name]),
  data: value === undefined ? null : { value },
});

function assign(world: World, { owner, name, value, isSaved }: Setting): void {
  const { saved, temporary } = world.resources.variables;
  const variables = isSaved ? ownedBy(saved, owner) : ownedBy(temporary, owner);
  if (value === undefined) variables.delete(name);
  else variables.set(name, value);
}

/** The other processes hear of it only once it is stored, or they would keep what a crash took back. */
function store(world: World, change: VariableChange, actor?: Entity, undo?: () => void): void {
  const stored = () => change.node === world.resources.cluster.node && share(world, variableChanged, change);
  commitJointly(world, { record: recordOf(change), stored, undo }, actor);
}

export function changeVariable(world: World, setting: Setting, actor: Entity): void {
  const { saved, changes } = world.resources.variables;
  const { node } = world.resources.cluster;
  const key = keyOf(setting);
  const last = changes.get(key);
  const change = { ...setting, atMs: Math.max(world.clock.nowMs, (last?.atMs ?? 0) + 1), node };
  if (!setting.isSaved) return share(world, variableChanged, change);

  const value = saved.get(setting.owner)?.get(setting.name);
  function undo(): void {
    if (changes.get(key)?.node !== node) return;
    assign(world, { ...setting, value });
    if (last) changes.set(key, last);
    else changes.delete(key);
  }
  emit(world, variableChanged, change);
  store(world, change, actor, undo);
}

export const sharingListeners = [
  on(variableChanged, (world, change) => {
    const { changes } = world.resources.variables;
    const { node } = world.resources.cluster;
    const key = keyOf(change);
    const last = changes.get(key);
    const wins = !last || change.atMs > last.atMs || (change.atMs === last.atMs && change.node > last.node);
    // Two processes' saves can commit in either order, so the one that was overtaken, or overtook, writes the winner.
    if (change.isSaved && last?.node === node && change.node !== node) {
      store(world, wins ? change : last);
    }
    if (!wins) return;
    changes.delete(key);
    changes.set(key, change);
    if (changes.size > KEPT_CHANGES) changes.delete(changes.keys().next().value ?? "");
    assign(world, change);
  }),
  on(recapping, (world, { retell }) => {
    for (const change of world.resources.variables.changes.values()) retell(variableChanged, change);
  }),
];
