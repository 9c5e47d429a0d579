// The variables of the world and of accounts are the same in every process of a cluster: the latest change wins.
import type { VariableChange } from "@shardwright/components/scripts";
import { defineTopic } from "@shardwright/engine";
import { variablesPart } from "@shardwright/schema/saves/variables";
import { on } from "../core/feature.ts";
import { commitRecord } from "../core/saving.ts";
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

function store(world: World, { owner, name, value, isSaved }: Setting, actor?: Entity): void {
  const data = value === undefined ? null : { value };
  if (isSaved) commitRecord(world, { kind: variablesPart.name, key: JSON.stringify([owner, name]), data }, actor);
}

export function changeVariable(world: World, setting: Setting, actor: Entity): void {
  const { variables, cluster } = world.resources;
  const atMs = Math.max(world.clock.nowMs, (variables.changes.get(keyOf(setting))?.atMs ?? 0) + 1);
  share(world, variableChanged, { ...setting, atMs, node: cluster.node });
  store(world, setting, actor);
}

export const sharingListeners = [
  on(variableChanged, (world, change) => {
    const { saved, temporary, changes } = world.resources.variables;
    const { node } = world.resources.cluster;
    const [key, { owner, name, value, isSaved, atMs }] = [keyOf(change), change];
    const last = changes.get(key);
    const wins = !last || atMs > last.atMs || (atMs === last.atMs && change.node > last.node);
    // Two processes' saves can commit in either order, so the one that was overtaken, or overtook, writes the winner.
    if (last?.node === node && change.node !== node) store(world, wins ? change : last);
    if (!wins) return;
    changes.delete(key);
    changes.set(key, change);
    if (changes.size > KEPT_CHANGES) changes.delete(changes.keys().next().value ?? "");
    const variables = isSaved ? ownedBy(saved, owner) : ownedBy(temporary, owner);
    if (value === undefined) variables.delete(name);
    else variables.set(name, value);
  }),
  on(recapping, (world, { retell }) => {
    for (const change of world.resources.variables.changes.values()) retell(variableChanged, change);
  }),
];
